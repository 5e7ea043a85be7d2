//! Clipping one side at a time, to a single outline.

use common::math::Vec2;
use common::{Rect, Side};

/// One outline round the part of `polygon` that is on the window's side of `side`. The side
/// counts as an endless line, and the window's other three sides play no part: `Side::MinX`
/// keeps everything with `x >= window.min.x`.
///
/// `polygon` lists the corners of a simple polygon, which never crosses or touches itself, and
/// the last corner joins the first. It may be concave, run either way round and have corners or
/// edges on the line. It may also be empty.
///
/// Only the area that the outline encloses is graded, with positions good to 1e-6. It may start
/// at any corner, run either way and repeat corners. Separate parts are joined by bridges of no
/// width along the line, and no corner is beyond the line. If the whole polygon is beyond it,
/// the list is empty.
///
/// Coordinates are between -10 000 and 10 000, and need not be whole. `window.min` is less than
/// `window.max` in both x and y.
pub fn clip_to_side(polygon: &[Vec2], window: Rect, side: Side) -> Vec<Vec2> {
    todo!("clip_to_side")
}

/// One outline round the part of `polygon` that is inside `window`.
///
/// The inputs are those of [`clip_to_side`], and again only the enclosed area is graded.
/// Separate parts are joined by bridges of no width along the border, and no corner is outside
/// the window. If nothing is inside, the list is empty or encloses no area.
pub fn sutherland_hodgman(polygon: &[Vec2], window: Rect) -> Vec<Vec2> {
    todo!("sutherland_hodgman")
}
