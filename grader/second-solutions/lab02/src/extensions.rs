//! Extra credit, by way of unit vectors and cross products.

use crate::Vec3;

/// Kahan's formula, from the diagonals of a rhombus.
pub fn angle_between(a: Vec3, b: Vec3) -> Option<f64> {
    let (a, b) = (a.normalize()?, b.normalize()?);
    Some(2.0 * (a - b).length().atan2((a + b).length()).to_degrees())
}

/// Takes away the part across `onto`.
pub fn project(v: Vec3, onto: Vec3) -> Option<Vec3> {
    Some(v - across(v, onto)?)
}

/// Reverses the whole vector, then restores the part in the mirror.
pub fn reflect(v: Vec3, normal: Vec3) -> Option<Vec3> {
    Some(across(v, normal)? * 2.0 - v)
}

fn across(v: Vec3, direction: Vec3) -> Option<Vec3> {
    let unit = direction.normalize()?;
    Some(unit.cross(v).cross(unit))
}
