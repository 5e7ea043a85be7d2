//! Angles.

use crate::Vec3;

/// The angle between `a` and `b` in degrees, from 0 to 180, or `None` if either is the zero
/// vector.
///
/// They may have any other lengths. Vectors that point the same way give 0 and opposite ones
/// 180, never NaN. The angle must be right to within 0.1 degrees.
pub fn angle_between(a: Vec3, b: Vec3) -> Option<f64> {
    todo!("angle_between")
}
