//! A triangle as one run of pixels on each row.

use common::Span;
use common::math::Vec3;

/// The rows of `triangle` on a `width` by `height` canvas, from the top down. Each corner holds
/// a position in x and y, and an attribute in z that varies linearly across the triangle.
///
/// There is one [`Span`] for each row in which some pixel of the canvas has its centre inside
/// the triangle, and it holds just those pixels: `start..end`, never empty. Its `value` is the
/// attribute at the *centre of pixel* `start`, and its `step` is what the attribute gains from
/// one pixel to the next on the right. Both may be off by 1e-6.
///
/// No input has a centre on an edge, but a corner may be level with a row of centres, and an
/// edge may be horizontal. The corners come in any order, and a triangle with no area has no
/// spans. Coordinates are between -1000 and 1000.
pub fn triangle_spans(triangle: [Vec3; 3], width: i32, height: i32) -> Vec<Span> {
    todo!("triangle_spans")
}
