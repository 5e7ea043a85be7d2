//! Triangles that hide one another.

use common::{Canvas, DepthBuffer, Vertex};

/// Draws those pixels of the triangle that are nearer than what is there already.
///
/// **Which pixels.** As in lab 9, the triangle covers pixel (x, y) when the pixel's centre,
/// (x + 0.5, y + 0.5), is inside it, going by the x and y of its corners. They may run either
/// way round. A centre exactly on an edge may count or not, but when two triangles lie on either
/// side of a shared edge, at least one of them must cover it. A triangle with no area covers
/// nothing.
///
/// **What happens there.** The corners' z values are blended with the barycentric weights of the
/// pixel's centre. If the result is *strictly greater* than what `depth` holds, it is stored, and
/// the pixel gets the corners' colours blended in the same way, to within 1 in each channel.
/// Otherwise neither buffer changes.
///
/// `canvas` and `depth` have the same size. x and y are between -1 000 000 and 1 000 000, so
/// visit only pixels that are on the canvas. z is any finite number.
pub fn fill_triangle_depth(canvas: &mut Canvas, depth: &mut DepthBuffer, triangle: [Vertex; 3]) {
    todo!("fill_triangle_depth")
}
