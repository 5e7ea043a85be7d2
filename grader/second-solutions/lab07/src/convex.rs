//! Clipping to a convex polygon without normals or a winding direction.

use common::Segment;
use common::math::Vec2;

/// Compares each end's area against an edge with that of the corner after the edge.
pub fn clip_parameters(line: Segment, window: &[Vec2]) -> Option<(f64, f64)> {
    let (mut first, mut last) = (0.0_f64, 1.0_f64);
    for index in (0..window.len()).rev() {
        let [p, q, next] = [0, 1, 2].map(|step| window[(index + step) % window.len()]);
        let area = |r: Vec2| (p.x - r.x) * (q.y - r.y) - (p.y - r.y) * (q.x - r.x);
        let [a, b] = [line.a, line.b].map(|end| area(end) * area(next).signum());
        match (a < 0.0, b < 0.0) {
            (true, true) => return None,
            (true, false) => first = first.max(a / (a - b)),
            (false, true) => last = last.min(a / (a - b)),
            (false, false) => {}
        }
    }
    (first <= last).then_some((first, last))
}

/// Weighted means of the two ends.
pub fn cyrus_beck(line: Segment, window: &[Vec2]) -> Option<Segment> {
    let at = |t: f64| line.a * (1.0 - t) + line.b * t;
    clip_parameters(line, window).map(|(first, last)| Segment::new(at(first), at(last)))
}
