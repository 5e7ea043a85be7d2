//! Transformations of the plane. The point (x, y) is the column (x, y, 1), so the bottom row of
//! each matrix is 0, 0, 1.

use common::math::Mat3;

/// The matrix that moves every point by `x` along the x axis and by `y` along the y axis.
///
/// A direction, which is a column that ends in 0, is left as it is.
pub fn translate_2d(x: f64, y: f64) -> Mat3 {
    todo!("translate_2d")
}

/// The matrix that multiplies every point's first coordinate by `x` and its second by `y`.
///
/// The origin stays where it is. A factor may be negative, which mirrors, or zero.
pub fn scale_2d(x: f64, y: f64) -> Mat3 {
    todo!("scale_2d")
}

/// The matrix that turns every point about the origin by `degrees`.
///
/// A positive angle turns +x towards +y: 90 takes (1, 0) to (0, 1). The angle is between -720
/// and 720. An entry may be off by 0.00001, so the cosine of 90 need not be exactly 0.
pub fn rotate_2d(degrees: f64) -> Mat3 {
    todo!("rotate_2d")
}
