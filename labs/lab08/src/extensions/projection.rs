//! Two more projections.

use common::math::Mat4;

/// The matrix that stretches and moves a box on to the cube from -1 to 1, with no perspective.
///
/// x = `left` goes to -1 and `right` to +1; y = `bottom` goes to -1 and `top` to +1; z = `near`
/// goes to **+1** and `far` to **-1**. The last row is (0, 0, 0, 1).
///
/// All six are coordinates, of either sign, with `left < right`, `bottom < top` and
/// `far < near`. The box need not be centred on the z axis.
pub fn orthographic_matrix(
    left: f64,
    right: f64,
    bottom: f64,
    top: f64,
    near: f64,
    far: f64,
) -> Mat4 {
    todo!("orthographic_matrix")
}

/// OpenGL's perspective matrix, that of `glFrustum`. Mind that its depths differ from the rest
/// of the course.
///
/// `near` and `far` are *distances*, with `0 < near < far`, so the planes are at z = `-near` and
/// z = `-far`. The camera looks through a window in the near plane, from x = `left` to `right`
/// and y = `bottom` to `top`, with `left < right` and `bottom < top`. The window need not be
/// centred on the z axis.
///
/// The last row is (0, 0, -1, 0). After the divide by w, `left` and `bottom` are at -1, `right`
/// and `top` at +1, the near plane at z = **-1** and the far plane at z = **+1**.
pub fn frustum_matrix(left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> Mat4 {
    todo!("frustum_matrix")
}
