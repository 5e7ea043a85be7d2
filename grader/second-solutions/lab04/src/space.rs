//! Transformations of space.

use std::array;

use common::math::Mat4;

/// Overwrites the identity's last column.
pub fn translate_3d(x: f64, y: f64, z: f64) -> Mat4 {
    let mut matrix = Mat4::default();
    matrix.data[12..15].copy_from_slice(&[x, y, z]);
    matrix
}

/// Scales the identity's columns.
pub fn scale_3d(x: f64, y: f64, z: f64) -> Mat4 {
    let factors = [x, y, z, 1.0];
    Mat4::new(array::from_fn(|index| {
        Mat4::IDENTITY.data[index] * factors[index / 4]
    }))
}

/// Two reflections in the yz plane.
pub fn rotate_x(degrees: f64) -> Mat4 {
    turn(1, 2, degrees)
}

/// Two reflections in the zx plane.
pub fn rotate_y(degrees: f64) -> Mat4 {
    turn(2, 0, degrees)
}

/// Two reflections in the xy plane.
pub fn rotate_z(degrees: f64) -> Mat4 {
    turn(0, 1, degrees)
}

/// Turns one axis towards another. The sines are in single precision, which is near enough.
fn turn(from: usize, towards: usize, degrees: f64) -> Mat4 {
    let mirror = |angle: f32| {
        let mut normal = [0.0; 4];
        (normal[towards], normal[from]) = angle.to_radians().sin_cos();
        let outer = array::from_fn(|index| f64::from(normal[index / 4] * normal[index % 4]));
        Mat4::IDENTITY + Mat4::new(outer) * -2.0
    };
    mirror(degrees as f32 / 2.0) * mirror(0.0)
}
