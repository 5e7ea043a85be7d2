//! Smooth lines.

use common::math::Vec2;
use common::{Canvas, Color};

const SAMPLES_PER_SIDE: i32 = 16;

/// Paints a line that is `width` wide, giving each pixel as much of `color` as the line covers
/// of it.
///
/// The line is a rectangle that reaches `width / 2` to each side and is cut off square at `from`
/// and `to`. Pixel (x, y) is the square from (x, y) to (x + 1, y + 1). If the share `c` of its
/// area is covered, each channel goes from what it was, `old`, to `old + (color - old) * c`,
/// rounded either way.
///
/// `c` may be off by 0.07, so testing the centres of a 16 by 16 grid of cells in each pixel is
/// enough. A pixel that the line does not touch must not change at all.
///
/// `width` is from 1 to 10. The line is at least 2 long, or else `from` is `to` and nothing is
/// painted. Coordinates are between -100 and 100, and the line may leave the canvas.
pub fn draw_antialiased_line(canvas: &mut Canvas, from: Vec2, to: Vec2, width: f64, color: Color) {
    let Some(forwards) = (to - from).normalize() else {
        return;
    };
    let sideways = Vec2::new(-forwards.y, forwards.x);
    let (middle, length) = ((from + to) * 0.5, (to - from).length());
    // How far a point is beyond the rectangle's ends or sides. It is negative inside.
    let beyond = |point: Vec2| {
        let past_end = (point - middle).dot(forwards).abs() - length / 2.0;
        let past_side = (point - middle).dot(sideways).abs() - width / 2.0;
        past_end.max(past_side)
    };

    for ((column, row), pixel) in canvas.coordinates().zip(canvas.pixels_mut()) {
        let corner = Vec2::new(f64::from(column), f64::from(row));
        // No part of a pixel is 1.5 from its corner, so most pixels need no samples.
        if beyond(corner) < 1.5 {
            let covered = coverage(|offset| beyond(corner + offset) < 0.0);
            *pixel = blend(*pixel, color, covered);
        }
    }
}

/// The share of a grid of points in the unit square for which `is_inside` holds.
fn coverage(is_inside: impl Fn(Vec2) -> bool) -> f64 {
    let places = (0..SAMPLES_PER_SIDE).map(|i| (f64::from(i) + 0.5) / f64::from(SAMPLES_PER_SIDE));
    let mut hits = 0;
    for v in places.clone() {
        hits += places
            .clone()
            .filter(|&u| is_inside(Vec2::new(u, v)))
            .count();
    }
    hits as f64 / f64::from(SAMPLES_PER_SIDE.pow(2))
}

fn blend(old: Color, new: Color, share: f64) -> Color {
    let mix = |old: u8, new: u8| {
        let (old, new) = (f64::from(old), f64::from(new));
        (old + (new - old) * share).round() as u8
    };
    Color::new(mix(old.r, new.r), mix(old.g, new.g), mix(old.b, new.b))
}
