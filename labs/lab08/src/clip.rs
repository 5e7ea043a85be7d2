//! What lies outside the view, judged in clip coordinates: before the divide by w.

use common::math::Vec4;

/// Whether `p` is *outside* the view volume.
///
/// The volume is where all six of these hold, so its border is inside it:
///
/// ```text
/// -w <= x    x <= w    -w <= y    y <= w    -w <= z    z <= w
/// ```
///
/// w may be anything. A point behind the camera has a negative w, and is always outside.
pub fn is_point_clipped(p: Vec4) -> bool {
    todo!("is_point_clipped")
}

/// Whether the triangle can be thrown away because all three corners are outside *the same* one
/// of the view volume's six planes.
///
/// A corner is outside a plane when it breaks that plane's inequality, as [`is_point_clipped`]
/// lists them, whatever the sign of its w. If no one plane has all three corners outside it,
/// the answer is `false`, even when the triangle misses the volume.
pub fn is_triangle_clipped(triangle: [Vec4; 3]) -> bool {
    todo!("is_triangle_clipped")
}
