//! Transformations that hold one point still. As in lab 4, the point (x, y) is the column
//! (x, y, 1), the matrix goes on its left, and the bottom row is 0, 0, 1.

use common::math::{Mat3, Vec2};

/// The matrix that turns every point about `pivot` by `degrees`.
///
/// A positive angle turns +x towards +y, which is clockwise on the screen: about (5, 5), 90
/// takes (6, 5) to (5, 6). The angle is between -720 and 720.
pub fn rotate_about(pivot: Vec2, degrees: f64) -> Mat3 {
    todo!("rotate_about")
}

/// The matrix that leaves `pivot` where it is, and multiplies every point's offset from it by
/// `factor`.
///
/// The factor may be less than 1, zero or negative.
pub fn scale_about(pivot: Vec2, factor: f64) -> Mat3 {
    todo!("scale_about")
}
