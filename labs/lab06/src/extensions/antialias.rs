//! Smooth lines.

use common::math::Vec2;
use common::{Canvas, Color};

/// Paints a line that is `width` wide, giving each pixel as much of `color` as the line covers
/// of it.
///
/// The line is a rectangle that reaches `width / 2` to each side and is cut off square at `from`
/// and `to`. Pixel (x, y) is the square from (x, y) to (x + 1, y + 1). If the share `c` of its
/// area is covered, each channel goes from what it was, `old`, to `old + (color - old) * c`,
/// rounded either way.
///
/// `c` may be off by 0.07, so testing an evenly spread grid of 16 by 16 points in each pixel is
/// enough. A pixel that the line does not touch must not change at all.
///
/// `width` is from 1 to 10. The line is at least 2 long, or else `from` is `to` and nothing is
/// painted. Coordinates are between -100 and 100, and the line may leave the canvas.
pub fn draw_antialiased_line(canvas: &mut Canvas, from: Vec2, to: Vec2, width: f64, color: Color) {
    todo!("draw_antialiased_line")
}
