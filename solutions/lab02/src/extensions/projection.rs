//! Splitting a vector into a part along a direction and a part across it.

use crate::Vec3;

/// The part of `v` that lies along `onto`: the multiple of `onto` that is nearest to `v`. It is
/// `None` if `onto` is the zero vector.
///
/// `onto` may have any other length, however short, and its length makes no difference. Each
/// component must be right to within 1e-5 times the length of `v`.
pub fn project(v: Vec3, onto: Vec3) -> Option<Vec3> {
    let unit = onto.normalize()?;
    Some(unit * v.dot(unit))
}

/// The direction in which `v` bounces off a mirror that is perpendicular to `normal`: the part
/// of `v` along `normal` is reversed, and the rest is kept. It is `None` if `normal` is the zero
/// vector.
///
/// So (1, -1, 0), falling on a floor with normal (0, 1, 0), leaves as (1, 1, 0). `normal` may have
/// any other length, and may point to either side of the mirror. The result is as long as `v`.
/// Each component must be right to within 1e-5 times that length.
pub fn reflect(v: Vec3, normal: Vec3) -> Option<Vec3> {
    let unit = normal.normalize()?;
    Some(v - unit * (2.0 * v.dot(unit)))
}
