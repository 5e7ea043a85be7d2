//! Turn and scale a rectangle with the arrow keys.

#[cfg(feature = "extensions")]
mod arm;

use std::process::ExitCode;

use common::demo::{self, Demo, Screen, palette, task};
use common::math::{Mat3, Vec2};
use common::{Color, Event, Key, MouseButton};

const START: [Vec2; 4] = [
    Vec2::new(100.0, 100.0),
    Vec2::new(400.0, 100.0),
    Vec2::new(400.0, 200.0),
    Vec2::new(100.0, 200.0),
];
const LONGEST_TRAIL: usize = 36;

/// The petal of the flower, measured from its pivot.
const PETAL: [[f64; 2]; 4] = [[22.0, 0.0], [58.0, -11.0], [76.0, 0.0], [58.0, 11.0]];

struct Turntable {
    corners: [Vec2; 4],
    /// Where the rectangle has been, oldest first.
    trail: Vec<[Vec2; 4]>,
    /// The pivot of the flower.
    pivot: Vec2,
    /// How long the arm has been moving, if it is shown.
    #[cfg(feature = "extensions")]
    arm_seconds: Option<f64>,
}

impl Turntable {
    fn new() -> Self {
        Self {
            corners: START,
            trail: Vec::new(),
            pivot: Vec2::new(530.0, 110.0),
            #[cfg(feature = "extensions")]
            arm_seconds: None,
        }
    }

    fn press(&mut self, key: Key) {
        let moved = task("apply_key", || lab05::apply_key(self.corners, key));
        if let Some(moved) = moved.filter(|&moved| moved != self.corners) {
            self.trail.push(self.corners);
            self.corners = moved;
        }
        if self.trail.len() > LONGEST_TRAIL {
            self.trail.remove(0);
        }
    }

    fn draw_rectangle(&self, screen: &mut Screen) {
        screen.fill_polygon(&self.corners, palette::tint(palette::BLUE));
        for (age, corners) in self.trail.iter().rev().enumerate().rev() {
            screen.polygon(
                corners,
                1,
                faded(palette::BLUE, 0.6 * 0.92_f64.powi(age as i32)),
            );
        }
        screen.polygon(&self.corners, 3, palette::BLUE);
        mark(screen, self.corners[0], "corners[0]", palette::GREEN);
        if let Some(center) = task("center", || lab05::center(self.corners)) {
            mark(screen, center, "center", palette::RED);
        }
    }

    /// One petal, copied by the two pivot tasks alone, so that they show before `apply_key` works.
    fn draw_flower(&self, screen: &mut Screen) {
        let pivot = self.pivot;
        let half = task("scale_about", || lab05::scale_about(pivot, 0.5));
        for (scale, color) in [
            (Some(Mat3::IDENTITY), palette::ORANGE),
            (half, palette::PURPLE),
        ] {
            let Some(scale) = scale else { continue };
            for degrees in (0..360).step_by(30) {
                let turn = task("rotate_about", || {
                    lab05::rotate_about(pivot, degrees.into())
                });
                let matrix = turn.unwrap_or_default() * scale;
                let petal = PETAL.map(|p| (matrix * (pivot + p.into()).extend(1.0)).truncate());
                screen.fill_polygon(&petal, palette::tint(color));
                screen.polygon(&petal, 1, color);
            }
        }
        screen.disc(pivot, 4.0, palette::INK);
    }
}

impl Demo for Turntable {
    const TITLE: &str = "Lab 5: applied transformations";
    const KEYS: &[(&str, &str)] = &[
        ("Left Right", "turn"),
        ("Up Down", "scale"),
        ("Click", "move the flower's pivot"),
        #[cfg(feature = "extensions")]
        ("E", "robot arm"),
        ("R", "reset"),
    ];

    fn event(&mut self, event: Event) {
        match event {
            Event::KeyDown(Key::R) => *self = Self::new(),
            #[cfg(feature = "extensions")]
            Event::KeyDown(Key::E) => self.arm_seconds = self.arm_seconds.xor(Some(0.0)),
            Event::KeyDown(key) => self.press(key),
            Event::MouseDown(MouseButton::Left, at) => self.pivot = at.into(),
            _ => {}
        }
    }

    #[cfg(feature = "extensions")]
    fn advance(&mut self, seconds: f64) {
        self.arm_seconds = self.arm_seconds.map(|before| before + seconds);
    }

    fn draw(&mut self, screen: &mut Screen) {
        self.draw_rectangle(screen);
        self.draw_flower(screen);
        #[cfg(feature = "extensions")]
        if let Some(seconds) = self.arm_seconds {
            arm::draw(screen, seconds);
        }
    }
}

fn mark(screen: &mut Screen, at: Vec2, name: &str, color: Color) {
    screen.disc(at, 5.0, color);
    screen.bold_text(at + Vec2::new(9.0, -16.0), name, color);
}

/// `color` at this strength, from 0 to 1, on the background.
fn faded(color: Color, strength: f64) -> Color {
    let (ink, paper) = (color.to_array(), palette::BACKGROUND.to_array());
    let mix = |i: usize| f64::from(ink[i]) * strength + f64::from(paper[i]) * (1.0 - strength);
    [0, 1, 2].map(|i| mix(i) as u8).into()
}

fn main() -> ExitCode {
    demo::run(Turntable::new())
}
