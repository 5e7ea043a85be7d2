//! A canvas with its depths, and what one draw may do to them.

use common::testing::Close;
use common::{Canvas, Color, DepthBuffer};
use spec::generate::blank;
use spec::prelude::*;

#[derive(Clone, Debug, PartialEq)]
pub struct Buffers {
    pub canvas: Canvas,
    pub depth: DepthBuffer,
}

/// What a draw does to one pixel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fate {
    /// The triangle does not cover it.
    Missed,
    /// The triangle covers it at this depth, and loses.
    Hidden(f64),
    /// It gets this colour and depth.
    Drawn(Color, f64),
    /// It gets both or neither, because rounding or a free choice decides.
    Either(Color, f64),
}

impl Buffers {
    /// A blank canvas, with `stored` as every depth.
    pub fn new((width, height): (i32, i32), stored: f64) -> Self {
        Self {
            canvas: blank(width, height),
            depth: DepthBuffer::filled(width, height, stored),
        }
    }

    pub fn stored(&self, x: i32, y: i32) -> f64 {
        self.depth
            .get(x, y)
            .expect("only pixels of the canvas have a fate")
    }

    /// The colours must be those of `before` after each pixel's `fate`.
    pub fn has_colors(
        &self,
        before: &Self,
        fate: &impl Fn(i32, i32) -> Fate,
        tolerance: u8,
    ) -> Outcome {
        let expected = self.expected(before, fate).canvas;
        let is_wrong = |&(x, y): &_| {
            !self
                .canvas
                .get(x, y)
                .is_close(&expected.get(x, y), tolerance.into())
        };
        expect("canvas")
            .pixels(&self.canvas, tolerance, |x, y| expected.get(x, y))
            .note(|| before.explain(expected.coordinates().find(is_wrong), fate))
    }

    /// So must the depths.
    pub fn has_depths(
        &self,
        before: &Self,
        fate: &impl Fn(i32, i32) -> Fate,
        tolerance: f64,
    ) -> Outcome {
        let expected = self.expected(before, fate).depth;
        let is_wrong = |&(x, y): &_| {
            !self
                .depth
                .get(x, y)
                .is_close(&expected.get(x, y), tolerance)
        };
        expect("depth")
            .depths(&self.depth, tolerance, |x, y| expected.get(x, y))
            .note(|| before.explain(expected.coordinates().find(is_wrong), fate))
    }

    /// The right outcome that is nearest to this one.
    fn expected(&self, before: &Self, fate: &impl Fn(i32, i32) -> Fate) -> Self {
        let mut expected = before.clone();
        for (x, y) in before.canvas.coordinates() {
            let is_touched = self.canvas.get(x, y) != before.canvas.get(x, y)
                || self.depth.get(x, y) != before.depth.get(x, y);
            if let (Fate::Drawn(color, z), _) | (Fate::Either(color, z), true) =
                (fate(x, y), is_touched)
            {
                expected.canvas.set(x, y, color);
                expected.depth.set(x, y, z);
            }
        }
        expected
    }

    fn explain(&self, pixel: Option<(i32, i32)>, fate: &impl Fn(i32, i32) -> Fate) -> String {
        let Some((x, y)) = pixel else {
            return String::new();
        };
        let depths = |z: f64| {
            format!(
                "The triangle's depth there is {}, and the buffer held {}",
                brief(z),
                brief(self.stored(x, y))
            )
        };
        match fate(x, y) {
            Fate::Missed => "The triangle does not cover that pixel.".to_owned(),
            Fate::Hidden(z) => format!("{}, so nothing should change.", depths(z)),
            Fate::Drawn(_, z) => format!("{}, so the triangle wins.", depths(z)),
            Fate::Either(_, z) => format!(
                "{}. You may leave this pixel alone, but otherwise it needs both its colour and \
                 its depth.",
                depths(z)
            ),
        }
    }
}

fn brief(z: f64) -> String {
    show(&z, 1e-4 * z.abs().min(1.0))
}
