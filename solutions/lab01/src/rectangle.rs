//! Setting pixels.

use common::{Canvas, Color, Point};

/// Fills the upright rectangle with opposite corners `a` and `b` with `color`, and sets no
/// other pixel.
///
/// Either point may be any of the four corners. Both are part of the rectangle, so if they are
/// the same it is one pixel. The rectangle may leave the canvas, which ignores a `set` outside
/// it. Coordinates are between -1000 and 1000.
pub fn draw_rectangle(canvas: &mut Canvas, a: Point, b: Point, color: Color) {
    let (left, right) = (a.x.min(b.x), a.x.max(b.x));
    let (top, bottom) = (a.y.min(b.y), a.y.max(b.y));
    for y in top..=bottom {
        for x in left..=right {
            canvas.set(x, y, color);
        }
    }
}
