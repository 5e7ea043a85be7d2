//! Shear.

use common::math::Mat3;

/// The matrix that slants the plane: a point's x grows by `x_per_y` times its y, and its y grows
/// by `y_per_x` times its x.
///
/// Both changes are worked out from the point as it was before either. The origin stays where it
/// is, and the bottom row is 0, 0, 1.
pub fn shear_2d(x_per_y: f64, y_per_x: f64) -> Mat3 {
    todo!("shear_2d")
}
