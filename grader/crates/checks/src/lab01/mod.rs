//! Lab 1: windows and events.

mod blocks;
mod events;
mod keyboard;
mod mouse;
mod ppm;
mod rectangles;
mod rop;
mod run_length;
mod text;

use common::{Canvas, Color};
use spec::Lab;

pub fn lab() -> Lab {
    Lab::new(
        "lab01",
        [
            keyboard::selecting(),
            keyboard::adjusting(),
            mouse::task(),
            rectangles::solid(),
            ppm::task(),
            run_length::encoding(),
            run_length::decoding(),
            rectangles::patterned(),
            blocks::task(),
            rop::task(),
            text::measuring(),
            text::drawing(),
        ],
    )
}

/// `canvas`, with a new colour wherever `paint` gives one.
fn painted(mut canvas: Canvas, paint: impl Fn(i32, i32) -> Option<Color>) -> Canvas {
    for (x, y) in canvas.coordinates() {
        if let Some(color) = paint(x, y) {
            canvas.set(x, y, color);
        }
    }
    canvas
}

/// A canvas on which each pixel's colour tells where it started: red is x, and green is y.
fn labelled(width: i32, height: i32) -> Canvas {
    painted(Canvas::new(width, height), |x, y| {
        Some(Color::new(x as u8, y as u8, 200))
    })
}
