//! Clipping into separate pieces.

use common::Rect;
use common::math::Vec2;

/// The part of `polygon` that is inside `window`, as one outline for each separate piece, with
/// no bridges between them. A polygon that surrounds the window gives the window itself, and
/// one that misses it gives no pieces.
///
/// `polygon` lists the three or more corners of a simple polygon, which never crosses or
/// touches itself, and the last corner joins the first. It may be concave, start anywhere and
/// run *either way round*. None of its corners is within 0.001 of the window's border, and none
/// of its edges is within 0.001 of a corner of the window.
///
/// The pieces may come in any order. Each may start at any corner, run either way and repeat
/// corners. Positions are good to 1e-6, and a piece with no area is ignored.
///
/// Coordinates are between -10 000 and 10 000, and need not be whole. `window.min` is less than
/// `window.max` in both x and y.
pub fn weiler_atherton(polygon: &[Vec2], window: Rect) -> Vec<Vec<Vec2>> {
    todo!("weiler_atherton")
}
