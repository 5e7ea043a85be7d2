//! Transformations of the plane, cut from those of space.

use common::math::{Mat3, Mat4};

use crate::{rotate_z, scale_3d, translate_3d};

/// The move in space, without z.
pub fn translate_2d(x: f64, y: f64) -> Mat3 {
    without_z(translate_3d(x, y, 0.0))
}

/// The scaling in space, without z.
pub fn scale_2d(x: f64, y: f64) -> Mat3 {
    without_z(scale_3d(x, y, 1.0))
}

/// The turn about z, without z.
pub fn rotate_2d(degrees: f64) -> Mat3 {
    without_z(rotate_z(degrees))
}

fn without_z(matrix: Mat4) -> Mat3 {
    const KEPT: [usize; 3] = [0, 1, 3];
    Mat3::from_rows(KEPT.map(|row| KEPT.map(|col| matrix.at(row, col))))
}
