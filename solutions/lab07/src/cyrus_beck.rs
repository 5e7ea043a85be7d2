//! Clipping to any convex polygon.

use common::Segment;
use common::math::Vec2;

/// The least and the greatest t from 0 to 1 for which `line.a + (line.b - line.a) * t` is
/// inside `window`, or `None` if there is no such t. Each may be off by 1e-6.
///
/// `window` lists the corners of a convex polygon, at least three and no three in line. It may
/// start at any corner and run *either way round*, and the last corner joins the first.
///
/// The border counts as inside, so a line that runs along an edge is kept, and one that only
/// reaches an edge gives two equal numbers. A line of no length gives (0, 1) if its point is
/// inside. For a line that touches the window at one corner and nowhere else, two equal numbers
/// and `None` are both right.
///
/// Coordinates are between -10 000 and 10 000, and need not be whole. Edges, and lines that
/// have a length, are at least 0.01 long. Where a line ends on an edge or runs along one, all
/// coordinates are small whole numbers, so that sums and products of them are exact.
pub fn clip_parameters(line: Segment, window: &[Vec2]) -> Option<(f64, f64)> {
    let direction = line.b - line.a;
    let winding = twice_signed_area(window).signum();
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for (start, end) in edges(window) {
        let outward = Vec2::new(end.y - start.y, start.x - end.x) * winding;
        // At t, the line is outside this edge by `beyond + t * speed`.
        let beyond = outward.dot(line.a - start);
        let speed = outward.dot(direction);
        if speed == 0.0 {
            if beyond > 0.0 {
                return None;
            }
        } else if speed < 0.0 {
            enter = enter.max(-beyond / speed);
        } else {
            leave = leave.min(-beyond / speed);
        }
    }
    (enter <= leave).then_some((enter, leave))
}

/// The part of `line` that is inside the convex polygon `window`, or `None` if there is none.
///
/// It points the same way as `line`: its `a` is the end nearer to `line.a`. Each coordinate may
/// be off by 1e-6. The inputs, and the rules for borders, corners and lines of no length, are
/// those of [`clip_parameters`].
pub fn cyrus_beck(line: Segment, window: &[Vec2]) -> Option<Segment> {
    let (enter, leave) = clip_parameters(line, window)?;
    let at = |t: f64| line.a + (line.b - line.a) * t;
    Some(Segment::new(at(enter), at(leave)))
}

/// Each corner with the next, and the last with the first.
fn edges(polygon: &[Vec2]) -> impl Iterator<Item = (Vec2, Vec2)> {
    (0..polygon.len()).map(|i| (polygon[i], polygon[(i + 1) % polygon.len()]))
}

/// Positive if the corners run the way that turns +x towards +y.
fn twice_signed_area(polygon: &[Vec2]) -> f64 {
    edges(polygon).map(|(p, q)| p.x * q.y - q.x * p.y).sum()
}
