//! Filling any polygon, one row at a time.

use common::math::Vec2;
use common::{Canvas, Color};

/// Sets the pixels whose centres are inside `polygon` to `color`, and no others.
///
/// Inside means **odd parity**: a ray from the centre crosses the outline an odd number of
/// times. The polygon may be concave, run either way round and cross itself, so the middle of a
/// five-pointed star stays empty. The last corner joins the first.
///
/// A centre within 1e-6 of the outline may be set or not. Corners may be level with a row of
/// centres, edges may be horizontal, and the polygon may leave the canvas. With fewer than
/// three corners nothing is inside. Coordinates are between -1000 and 1000.
pub fn fill_polygon(canvas: &mut Canvas, polygon: &[Vec2], color: Color) {
    todo!("fill_polygon")
}
