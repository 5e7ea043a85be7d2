//! Straight lines.

use common::{Canvas, Color, Point};

/// The eighth of the compass that the line from `from` to `to` points into, or `None` if the
/// two points are the same.
///
/// Octant 1 is shallow, to the right and *up the screen*, where y gets smaller. The numbers
/// then run anticlockwise as you look at the screen:
///
/// ```text
///     \ 3 | 2 /
///    4  \ | /  1
///    -----+-----> x
///    5  / | \  8
///     / 6 | 7 \
///         v y
/// ```
///
/// A horizontal, vertical or diagonal line lies between two octants, and either is right.
/// Coordinates are between -10 000 and 10 000.
pub fn octant(from: Point, to: Point) -> Option<u8> {
    todo!("octant")
}

/// Sets the pixels of the line from `from` to `to` to `color`, and no others.
///
/// A shallow line has one pixel in each column from `from.x` to `to.x`: the one nearest the
/// true line between the two points. A steep line has one in each row. Where two pixels are
/// equally near, light either, but not both.
///
/// Both ends are lit, so a line from a point to itself is one pixel. The line may point in any
/// direction and may leave the canvas, which ignores a `set` outside it. Coordinates are
/// between -10 000 and 10 000.
pub fn draw_line(canvas: &mut Canvas, from: Point, to: Point, color: Color) {
    todo!("draw_line")
}
