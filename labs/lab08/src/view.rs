//! The changes of coordinates between the world and the screen.

use common::Camera;
use common::math::{Mat4, Vec3, Vec4};

/// The matrix that stretches the square from -1 to 1 in x and y over a rectangle of pixels.
///
/// The rectangle's top left corner is (`x`, `y`). In the square y points up, and on the screen
/// it points down, so (-1, 1) goes to (`x`, `y`) and (1, -1) goes to (`x + width`,
/// `y + height`). z and w are left as they are.
///
/// `width` and `height` are from 1 to 10 000, and may be odd. `x` and `y` are between -10 000
/// and 10 000.
pub fn viewport_matrix(x: i32, y: i32, width: i32, height: i32) -> Mat4 {
    todo!("viewport_matrix")
}

/// The matrix from world coordinates to the camera's own.
///
/// It turns and moves the world, without stretching or mirroring it, so that `camera.position`
/// lands on the origin, `camera.target` lands on the *negative* z axis, and the direction
/// `camera.up` ends with x = 0 and y > 0. Its last row is (0, 0, 0, 1).
///
/// `camera.up` may have any length, and need not be at right angles to the gaze. The target is
/// never the position, and `up` is never zero or parallel to the gaze.
pub fn camera_matrix(camera: Camera) -> Mat4 {
    todo!("camera_matrix")
}

/// The matrix from the camera's coordinates to clip coordinates, with perspective.
///
/// `fov_y` is the whole angle from the bottom of the view to its top, in degrees, from 1 to
/// 179. `aspect` is the view's width divided by its height. `near` and `far` are z values in
/// front of the camera, so `far < near < 0`.
///
/// The last row is (0, 0, -1, 0), so that w = -z, which is positive for what the camera sees.
/// After the divide by w, the view's left and right edges are at x = -1 and +1, its bottom and
/// top at y = -1 and +1, the plane `near` at z = **+1** and the plane `far` at z = **-1**.
pub fn perspective_matrix(fov_y: f64, aspect: f64, near: f64, far: f64) -> Mat4 {
    todo!("perspective_matrix")
}

/// The ordinary point that the homogeneous point `p` stands for: x, y and z, each divided by w.
///
/// `p.w` is never zero, but it may be negative or very small.
pub fn perspective_divide(p: Vec4) -> Vec3 {
    todo!("perspective_divide")
}
