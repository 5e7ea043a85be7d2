//! Extra credit.

use common::math::{Mat3, Vec3};

/// A unit quaternion, with its sines in single precision.
pub fn rotate_vector(v: Vec3, axis: Vec3, degrees: f64) -> Option<Vec3> {
    let (sin, cos) = (degrees as f32 / 2.0).to_radians().sin_cos();
    let imaginary = axis.normalize()? * f64::from(sin);
    Some(v + imaginary.cross(imaginary.cross(v) + v * f64::from(cos)) * 2.0)
}

/// The identity plus the two slants.
pub fn shear_2d(x_per_y: f64, y_per_x: f64) -> Mat3 {
    Mat3::IDENTITY + Mat3::new([0.0, y_per_x, 0.0, x_per_y, 0.0, 0.0, 0.0, 0.0, 0.0])
}
