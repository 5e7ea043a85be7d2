//! Setting pixels.

use common::{Canvas, Color, Point};

/// Asks of each pixel of the canvas whether it is inside.
pub fn draw_rectangle(canvas: &mut Canvas, a: Point, b: Point, color: Color) {
    shade_between(canvas, a, b, |_, _| color);
}

/// Colours the pixels between two corners, writing straight to the canvas's memory.
pub(crate) fn shade_between(
    canvas: &mut Canvas,
    a: Point,
    b: Point,
    shade: impl Fn(i32, i32) -> Color,
) {
    for ((x, y), pixel) in canvas.coordinates().zip(canvas.pixels_mut()) {
        if (x - a.x) * (x - b.x) <= 0 && (y - a.y) * (y - b.y) <= 0 {
            *pixel = shade(x, y);
        }
    }
}
