//! Rotation about any axis.

use common::math::Vec3;

/// `v` turned by `degrees` about the line through the origin along `axis`, or `None` if `axis`
/// is the zero vector.
///
/// A positive angle follows the right-hand rule: about (0, 0, 1), 90 takes (1, 0, 0) to
/// (0, 1, 0). Only the direction of `axis` matters, and its length, unless zero, is anything from
/// 1e-9 to 1e9. `v` is any vector, zero too. The angle is between -720 and 720. A component may
/// be off by 0.00001 times the length of `v`.
pub fn rotate_vector(v: Vec3, axis: Vec3, degrees: f64) -> Option<Vec3> {
    todo!("rotate_vector")
}
