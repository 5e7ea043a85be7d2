//! An attribute as a formula in x and y.

use common::math::Vec3;

/// The plane equation of an attribute, such as depth or one channel of a colour. Each corner of
/// `triangle` holds a position in x and y, and the attribute's value there in z.
///
/// The answer is the (A, B, C) for which `A * x + B * y + C` is the right value at all three
/// corners. Each may be off by 1e-6. The corners may run either way round.
///
/// If the positions are in line, the answer is `None`. Such inputs have small whole
/// coordinates. Any other triangle has an answer, even one with an area of 1e-6.
pub fn attribute_plane(triangle: [Vec3; 3]) -> Option<Vec3> {
    let [a, b, c] = triangle;
    let normal = (b - a).cross(c - a);
    if normal.z == 0.0 {
        return None;
    }
    // Solve `normal . (x, y, z) = normal . a` for z.
    Some(Vec3::new(-normal.x, -normal.y, normal.dot(a)) * (1.0 / normal.z))
}
