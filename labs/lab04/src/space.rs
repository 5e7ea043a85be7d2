//! Transformations of space. The point (x, y, z) is the column (x, y, z, 1), so the bottom row of
//! each matrix is 0, 0, 0, 1.

use common::math::Mat4;

/// The matrix that moves every point by `x`, `y` and `z` along the three axes.
///
/// A direction, which is a column that ends in 0, is left as it is.
pub fn translate_3d(x: f64, y: f64, z: f64) -> Mat4 {
    todo!("translate_3d")
}

/// The matrix that multiplies every point's three coordinates by `x`, `y` and `z`.
///
/// The origin stays where it is. A factor may be negative, which mirrors, or zero.
pub fn scale_3d(x: f64, y: f64, z: f64) -> Mat4 {
    todo!("scale_3d")
}

/// The matrix that turns every point about the x axis by `degrees`.
///
/// A positive angle turns +y towards +z: 90 takes (0, 1, 0) to (0, 0, 1). The angle is between
/// -720 and 720. An entry may be off by 0.00001.
pub fn rotate_x(degrees: f64) -> Mat4 {
    todo!("rotate_x")
}

/// The matrix that turns every point about the y axis by `degrees`.
///
/// A positive angle turns +z towards +x: 90 takes (0, 0, 1) to (1, 0, 0). The angle is between
/// -720 and 720. An entry may be off by 0.00001.
pub fn rotate_y(degrees: f64) -> Mat4 {
    todo!("rotate_y")
}

/// The matrix that turns every point about the z axis by `degrees`.
///
/// A positive angle turns +x towards +y: 90 takes (1, 0, 0) to (0, 1, 0). The angle is between
/// -720 and 720. An entry may be off by 0.00001.
pub fn rotate_z(degrees: f64) -> Mat4 {
    todo!("rotate_z")
}
