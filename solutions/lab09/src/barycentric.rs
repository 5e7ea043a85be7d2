//! Saying where a point is in terms of a triangle's corners.

use common::math::{Vec2, Vec3};

/// The barycentric weights of `p`: the three numbers that add up to 1 and give
/// `p = triangle[0] * x + triangle[1] * y + triangle[2] * z`. Each may be off by 1e-6.
///
/// The corners may run either way round. `p` may be outside the triangle, and then some weight
/// is negative.
///
/// A triangle whose corners are in line has no area, and gives `None`. Such inputs have small
/// whole coordinates, so their area comes out as exactly zero. Any other triangle has weights,
/// even a tiny one with an area of 1e-8. Coordinates are between -1e7 and 1e7.
pub fn barycentric(triangle: [Vec2; 3], p: Vec2) -> Option<Vec3> {
    let [a, b, c] = triangle;
    let whole = edge_function(a, b, c);
    if whole == 0.0 {
        return None;
    }
    // A corner's weight is the share of the area that lies between `p` and the opposite edge.
    Some(Vec3::new(
        edge_function(b, c, p) / whole,
        edge_function(c, a, p) / whole,
        edge_function(a, b, p) / whole,
    ))
}

/// Twice the area of the triangle `from`, `to`, `p`: positive if they run clockwise on screen.
pub(crate) fn edge_function(from: Vec2, to: Vec2, p: Vec2) -> f64 {
    (to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x)
}
