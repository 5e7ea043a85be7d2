//! Lines whose ends are not whole pixels.

use common::math::Vec2;
use common::{Canvas, Color};

/// Sets the pixels that the diamond-exit rule gives for the line from `from` to `to` to `color`,
/// and no others.
///
/// The centre of pixel (x, y) is at (x + 0.5, y + 0.5). Its *diamond* is the points whose
/// distances from the centre in x and in y add up to less than 0.5. The pixel is lit if some
/// point of the line is in its diamond and `to` is not: the line must come out again. So a line
/// of no length lights nothing.
///
/// Where the line only touches a diamond's border, or has an end exactly on it, that pixel may
/// be lit or not. Coordinates are between -100 and 100, and the line may leave the canvas.
pub fn draw_diamond_line(canvas: &mut Canvas, from: Vec2, to: Vec2, color: Color) {
    todo!("draw_diamond_line")
}
