//! Facing and clipping.

use common::Segment;
use common::math::{Mat4, Vec3, Vec4};

use crate::perspective_divide;

/// The product of the two edges that meet at the last corner.
pub fn triangle_normal([a, b, c]: [Vec3; 3]) -> Option<Vec3> {
    (a - c).cross(b - c).normalize()
}

/// Two thirds of the way along a median.
pub fn triangle_center([a, b, c]: [Vec3; 3]) -> Vec3 {
    a + ((b + c) * 0.5 - a) * (2.0 / 3.0)
}

/// Compares heights along the normal. An eye in the plane counts as in front.
pub fn is_front_facing(triangle: [Vec3; 3], eye: Vec3) -> bool {
    triangle_normal(triangle).is_some_and(|normal| normal.dot(eye) >= normal.dot(triangle[2]))
}

/// Transforms the normal as a direction, and adds it in clip coordinates.
pub fn normal_segment(triangle: [Vec3; 3], length: f64, to_screen: Mat4) -> Option<Segment> {
    let start = to_screen * triangle_center(triangle).extend(1.0);
    let tip = start + to_screen * triangle_normal(triangle)?.extend(0.0) * length;
    let project = |p: Vec4| (p.w > 0.0).then(|| perspective_divide(p).truncate());
    Some(Segment::new(project(start)?, project(tip)?))
}

/// The greatest magnitude against w.
pub fn is_point_clipped(p: Vec4) -> bool {
    p.x.abs().max(p.y.abs()).max(p.z.abs()) > p.w
}

/// A loop over the axes and their two signs.
pub fn is_triangle_clipped(triangle: [Vec4; 3]) -> bool {
    let all_beyond = |axis: usize, sign: f64| {
        triangle
            .iter()
            .all(|p| p.w + sign * p.to_array()[axis] < 0.0)
    };
    (0..3).any(|axis| all_beyond(axis, 1.0) || all_beyond(axis, -1.0))
}
