//! Texture coordinates that stay straight in perspective.

use common::math::{Vec2, Vec3};

/// The texture coordinates of the point of a triangle that is seen at some pixel.
///
/// `uvs` are the corners' texture coordinates, and `w` their w before the perspective divide,
/// each from 0.01 to 1000. `weights` are the pixel's barycentric weights *on the screen*: none
/// is negative, and they add up to 1.
///
/// On the screen it is u/w, v/w and 1/w that vary linearly, not u and v. The answer is not
/// wrapped or clamped, and may be off by 1e-6.
pub fn perspective_uv(uvs: [Vec2; 3], w: [f64; 3], weights: Vec3) -> Vec2 {
    todo!("perspective_uv")
}
