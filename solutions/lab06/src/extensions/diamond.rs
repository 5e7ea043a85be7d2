//! Lines whose ends are not whole pixels.

use common::math::Vec2;
use common::{Canvas, Color};

/// Sets the pixels that the diamond-exit rule gives for the line from `from` to `to` to `color`,
/// and no others.
///
/// The centre of pixel (x, y) is at (x + 0.5, y + 0.5). Its *diamond* is the points whose
/// distances from the centre in x and in y add up to less than 0.5. The pixel is lit if some
/// point of the line is in its diamond and `to` is not: the line must come out again. So a line
/// of no length lights nothing, unless it is on a border.
///
/// Where the line only touches a diamond's border, or has an end exactly on it, that pixel may
/// be lit or not. Coordinates are between -100 and 100, and the line may leave the canvas.
pub fn draw_diamond_line(canvas: &mut Canvas, from: Vec2, to: Vec2, color: Color) {
    for (column, row) in canvas.coordinates() {
        let middle = Vec2::new(f64::from(column) + 0.5, f64::from(row) + 0.5);
        let (start, end) = (from - middle, to - middle);
        if meets_diamond(start, end) && !is_in_diamond(end) {
            canvas.set(column, row, color);
        }
    }
}

/// For a point measured from the diamond's centre.
fn is_in_diamond(p: Vec2) -> bool {
    p.x.abs() + p.y.abs() < 0.5
}

/// Along a line, |x| + |y| is least at an end or where the line crosses an axis.
fn meets_diamond(start: Vec2, end: Vec2) -> bool {
    let crossing = |a: f64, b: f64| a / (a - b);
    [0.0, 1.0, crossing(start.x, end.x), crossing(start.y, end.y)]
        .into_iter()
        // A line that is parallel to an axis gives infinity or NaN, and neither is in range.
        .filter(|t| (0.0..=1.0).contains(t))
        .any(|t| is_in_diamond(start + (end - start) * t))
}
