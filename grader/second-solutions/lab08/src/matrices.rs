//! Matrices as products and inverses of simpler ones.

use common::Camera;
use common::math::{Mat4, Vec3, Vec4};

/// The matrix that takes each axis's -1 and +1 to the given pair.
fn from_cube(ranges: [(f64, f64); 3]) -> Mat4 {
    let mut matrix = Mat4::IDENTITY;
    for (axis, (low, high)) in ranges.into_iter().enumerate() {
        *matrix.at_mut(axis, axis) = (high - low) / 2.0;
        *matrix.at_mut(axis, 3) = low.midpoint(high);
    }
    matrix
}

/// The matrix that takes each axis's pair to -1 and +1.
pub fn to_cube(ranges: [(f64, f64); 3]) -> Mat4 {
    from_cube(ranges).inverse().expect("no range is empty")
}

/// Squeezes a frustum into the box behind its near face. `near` and `far` are z values.
pub fn squeeze(near: f64, far: f64) -> Mat4 {
    Mat4::from_rows([
        [-near, 0.0, 0.0, 0.0],
        [0.0, -near, 0.0, 0.0],
        [0.0, 0.0, -near - far, near * far],
        [0.0, 0.0, -1.0, 0.0],
    ])
}

/// One range for each axis.
pub fn viewport_matrix(x: i32, y: i32, width: i32, height: i32) -> Mat4 {
    let [left, right, bottom, top] = [x, x + width, y + height, y].map(f64::from);
    from_cube([(left, right), (bottom, top), (-1.0, 1.0)])
}

/// Gram-Schmidt, then the inverse of the camera's own placement.
pub fn camera_matrix(camera: Camera) -> Mat4 {
    let unit = |v: Vec3| v.normalize().expect("the camera has a gaze and an up");
    let back = unit(camera.position - camera.target);
    let up = unit(camera.up - back * camera.up.dot(back));
    let columns = [
        up.cross(back).extend(0.0),
        up.extend(0.0),
        back.extend(0.0),
        camera.position.extend(1.0),
    ];
    let placement = Mat4::from_rows(columns.map(Vec4::to_array)).transpose();
    placement.inverse().expect("the axes are at right angles")
}

/// A squeeze, then an orthographic projection.
pub fn perspective_matrix(fov_y: f64, aspect: f64, near: f64, far: f64) -> Mat4 {
    let top = -near * (fov_y.to_radians() / 2.0).tan();
    let right = top * aspect;
    to_cube([(-right, right), (-top, top), (far, near)]) * squeeze(near, far)
}

/// A product with the reciprocal.
pub fn perspective_divide(p: Vec4) -> Vec3 {
    p.truncate() * p.w.recip()
}
