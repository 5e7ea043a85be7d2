//! Transformations that hold one point still.

use common::math::{Mat3, Vec2};

/// Reads the columns off where the axes and the origin go.
pub fn rotate_about(pivot: Vec2, degrees: f64) -> Mat3 {
    let x = turn(Vec2::new(1.0, 0.0), Vec2::ZERO, degrees);
    let y = turn(Vec2::new(0.0, 1.0), Vec2::ZERO, degrees);
    let origin = turn(Vec2::ZERO, pivot, degrees);
    Mat3::new([x.x, x.y, 0.0, y.x, y.y, 0.0, origin.x, origin.y, 1.0])
}

/// A blend of the identity and the matrix that sends everything to the pivot.
pub fn scale_about(pivot: Vec2, factor: f64) -> Mat3 {
    let collapse = Mat3::from_rows([[0.0, 0.0, pivot.x], [0.0, 0.0, pivot.y], [0.0, 0.0, 1.0]]);
    Mat3::IDENTITY * factor + collapse * (1.0 - factor)
}

/// Adds `degrees` to the bearing of `point` from `pivot`.
pub(crate) fn turn(point: Vec2, pivot: Vec2, degrees: f64) -> Vec2 {
    let offset = point - pivot;
    let bearing = offset.y.atan2(offset.x) + degrees.rem_euclid(360.0).to_radians();
    pivot + Vec2::new(bearing.cos(), bearing.sin()) * offset.length()
}
