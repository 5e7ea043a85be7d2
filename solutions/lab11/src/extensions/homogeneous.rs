//! Clipping to the view volume, before the perspective divide.

use common::math::Vec4;

use crate::outline::edges;

/// A point is inside the view volume if its dot product with each of these is at least zero.
const PLANES: [Vec4; 6] = [
    Vec4::new(1.0, 0.0, 0.0, 1.0),
    Vec4::new(-1.0, 0.0, 0.0, 1.0),
    Vec4::new(0.0, 1.0, 0.0, 1.0),
    Vec4::new(0.0, -1.0, 0.0, 1.0),
    Vec4::new(0.0, 0.0, 1.0, 1.0),
    Vec4::new(0.0, 0.0, -1.0, 1.0),
];

/// The corners of the convex polygon that is left of `triangle` inside the view volume, where
/// `-w <= x <= w`, `-w <= y <= w` and `-w <= z <= w`. If nothing is left, the list is empty.
///
/// The corners stay in homogeneous coordinates: nothing is divided by w. They run the same way
/// round as the triangle's, starting anywhere, and one may be repeated straight after itself.
/// Each component may be off by 1e-6.
///
/// A corner of the triangle may be on the volume's border, or behind the eye, where w is zero
/// or negative. The border is inside, so a triangle that lies in a face is kept. No input meets
/// the volume in just a point or a line. Components are between -1000 and 1000.
pub fn clip_triangle(triangle: [Vec4; 3]) -> Vec<Vec4> {
    let mut polygon = triangle.to_vec();
    for plane in PLANES {
        polygon = clip_to_plane(&polygon, plane);
    }
    polygon
}

fn clip_to_plane(polygon: &[Vec4], plane: Vec4) -> Vec<Vec4> {
    let mut kept = Vec::new();
    for (from, to) in edges(polygon) {
        let (start, end) = (plane.dot(from), plane.dot(to));
        if (start >= 0.0) != (end >= 0.0) {
            kept.push(from + (to - from) * (start / (start - end)));
        }
        if end >= 0.0 {
            kept.push(to);
        }
    }
    kept
}
