//! Angles.

use crate::Vec3;

/// The angle between `a` and `b` in degrees, from 0 to 180, or `None` if either is the zero
/// vector.
///
/// They may have any other lengths. Vectors that point the same way give 0 and opposite ones
/// 180, never NaN. The angle must be right to within 0.1 degrees.
pub fn angle_between(a: Vec3, b: Vec3) -> Option<f64> {
    let cosine = a.normalize()?.dot(b.normalize()?);
    // Rounding can push the cosine just past 1 or -1, where `acos` has no answer.
    Some(cosine.clamp(-1.0, 1.0).acos().to_degrees())
}
