//! Facts about a closed list of corners.

use common::math::Vec2;

/// Each corner with the next, and the last with the first.
pub(crate) fn edges<T: Copy>(polygon: &[T]) -> impl Iterator<Item = (T, T)> {
    (0..polygon.len()).map(|i| (polygon[i], polygon[(i + 1) % polygon.len()]))
}

/// Positive if `b` points clockwise of `a` on screen.
pub(crate) fn cross(a: Vec2, b: Vec2) -> f64 {
    a.x * b.y - a.y * b.x
}

/// The same polygon, running clockwise on screen.
pub(crate) fn clockwise(polygon: &[Vec2]) -> Vec<Vec2> {
    let twice_area: f64 = edges(polygon).map(|(p, q)| cross(p, q)).sum();
    let mut corners = polygon.to_vec();
    if twice_area.is_sign_negative() {
        corners.reverse();
    }
    corners
}

/// Whether a ray from `point` towards +x crosses the outline an odd number of times.
pub(crate) fn surrounds(polygon: &[Vec2], point: Vec2) -> bool {
    let crossings = edges(polygon)
        .filter(|(p, q)| (p.y > point.y) != (q.y > point.y))
        .filter(|(p, q)| p.x + (q.x - p.x) * (point.y - p.y) / (q.y - p.y) > point.x);
    crossings.count() % 2 == 1
}
