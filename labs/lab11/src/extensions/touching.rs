//! Weiler-Atherton for polygons that touch the border.

use common::Rect;
use common::math::Vec2;

/// Like [`weiler_atherton`](crate::weiler_atherton()), for any simple polygon: its corners may
/// be on the window's border, and its edges may run along the border or through the window's
/// corners.
///
/// Parts that meet only at a point, or only by a stretch of the border, are separate pieces. A
/// polygon that only touches the window gives no pieces, or pieces with no area.
///
/// All coordinates are whole numbers between -100 and 100, so sums and products of them are
/// exact.
pub fn weiler_atherton_touching(polygon: &[Vec2], window: Rect) -> Vec<Vec<Vec2>> {
    todo!("weiler_atherton_touching")
}
