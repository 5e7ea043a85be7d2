//! A triangle as one run of pixels on each row.

use std::ops::Range;

use common::Span;
use common::math::Vec3;

/// The rows of `triangle` on a `width` by `height` canvas, from the top down. Each corner holds
/// a position in x and y, and an attribute in z that varies linearly across the triangle.
///
/// There is one [`Span`] for each row in which some pixel of the canvas has its centre inside
/// the triangle, and it holds just those pixels: `start..end`, never empty. Its `value` is the
/// attribute at the *centre of pixel* `start`, and its `step` is what the attribute gains from
/// one pixel to the next on the right. Both may be off by 1e-6.
///
/// No input has a centre on an edge, but a corner may be level with a row of centres, and an
/// edge may be horizontal. The corners come in any order, and a triangle with no area has no
/// spans. Coordinates are between -1000 and 1000.
pub fn triangle_spans(triangle: [Vec3; 3], width: i32, height: i32) -> Vec<Span> {
    let mut corners = triangle;
    corners.sort_by(|a, b| a.y.total_cmp(&b.y));
    let [top, middle, bottom] = corners;

    // The long edge bounds every row. The other bound changes edge at the middle corner.
    let mut spans = Vec::new();
    for (from, to) in [(top, middle), (middle, bottom)] {
        let rows = centers_between(from.y, to.y, height);
        let first = f64::from(rows.start) + 0.5;
        let sides = walk(top, bottom, first).zip(walk(from, to, first));
        for (y, (long, short)) in rows.zip(sides) {
            spans.extend(span(y, long, short, width));
        }
    }
    spans
}

/// The points of an edge at height `y`, `y + 1` and so on, each found from the last by adding.
fn walk(from: Vec3, to: Vec3, y: f64) -> impl Iterator<Item = Vec3> {
    let per_row = (to - from) * (1.0 / (to.y - from.y));
    let first = from + per_row * (y - from.y);
    std::iter::successors(Some(first), move |&point| Some(point + per_row))
}

fn span(y: i32, a: Vec3, b: Vec3, width: i32) -> Option<Span> {
    let columns = centers_between(a.x.min(b.x), a.x.max(b.x), width);
    if columns.is_empty() {
        return None;
    }
    let step = (b.z - a.z) / (b.x - a.x);
    let value = a.z + step * (f64::from(columns.start) + 0.5 - a.x);
    Some(Span::new(y, columns.start, columns.end, value, step))
}

/// The pixels, of the `size` that there are, with `low <= centre < high`.
pub(crate) fn centers_between(low: f64, high: f64, size: i32) -> Range<i32> {
    let first_from = |position: f64| ((position - 0.5).ceil() as i32).clamp(0, size);
    first_from(low)..first_from(high)
}
