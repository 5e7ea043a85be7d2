//! A z-buffer that fills a triangle row by row, as the scene files of the renderer expect.

use common::math::Vec3;
use common::{Canvas, Color, DepthBuffer, ViewBox};

/// Draws a triangle in one colour, a horizontal span at a time. Its conventions are its own:
/// the corners are in `view`'s coordinates, where y points *up* and *less* z is nearer.
///
/// With a canvas of W by H pixels:
///
/// 1. A pixel is `dx = -2 * view.left / W` wide and `dy = -2 * view.bottom / H` high. Column c
///    has its centre at `x = left_x + c * dx`, where `left_x = view.left + dx / 2`. Row r has its
///    centre at `y = top_y - r * dy`, where `top_y = -view.bottom - dy / 2`.
/// 2. In each row, find where the line at that y meets the edges. An edge PQ that is not
///    horizontal is met if y is between P.y and Q.y, ends included. With
///    `t = (y - P.y) / (Q.y - P.y)`, that is at `P.x + t * (Q.x - P.x)`, and likewise for z. The
///    meeting with the least x is (xa, za), and that with the greatest is (xb, zb). A row with no
///    meeting is left alone.
/// 3. The span is the columns from `column(xa)` to `column(xb)`, both included, that are on the
///    canvas, where `column(x) = floor((x - left_x) / dx + 0.5)`.
/// 4. At a column's centre x, `z = za + (x - xa) / (xb - xa) * (zb - za)`, or za if xa = xb. The
///    centre of an end column may lie outside xa..xb, and the formula holds there too.
/// 5. If `z >= view.front` and z is *less* than what `depth` holds, store z and set the pixel.
///
/// A row may pass through a corner, and a meeting may lie exactly between two columns. Use the
/// formulas as they are written: rearranged ones can round such a case the other way.
///
/// The caller has filled `depth`, which is the canvas's size, with `view.rear`. `view.left` and
/// `view.bottom` are negative. The corners may run either way round, and may be a million
/// pixels off the canvas, so visit only rows and columns that are on it.
pub fn fill_span_depth(
    canvas: &mut Canvas,
    depth: &mut DepthBuffer,
    triangle: [Vec3; 3],
    color: Color,
    view: ViewBox,
) {
    let dx = -2.0 * view.left / f64::from(canvas.width());
    let dy = -2.0 * view.bottom / f64::from(canvas.height());
    let (left_x, top_y) = (view.left + dx / 2.0, -view.bottom - dy / 2.0);
    let column_of = |x: f64| ((x - left_x) / dx + 0.5).floor() as i32;
    // Rounded outwards, these rows take in all that can meet the triangle.
    let [a, b, c] = triangle.map(|corner| (top_y - corner.y) / dy);
    let (top, bottom) = (a.min(b).min(c).floor(), a.max(b).max(c).ceil());

    for row in (top as i32).max(0)..=(bottom as i32).min(canvas.height() - 1) {
        let Some((start, end)) = span(triangle, top_y - f64::from(row) * dy) else {
            continue;
        };
        let first = column_of(start.x).max(0);
        let last = column_of(end.x).min(canvas.width() - 1);
        for column in first..=last {
            let z = depth_along(start, end, left_x + f64::from(column) * dx);
            if z >= view.front && depth.get(column, row).is_some_and(|stored| z < stored) {
                depth.set(column, row, z);
                canvas.set(column, row, color);
            }
        }
    }
}

/// The leftmost and rightmost points of the triangle at height `y`.
fn span([a, b, c]: [Vec3; 3], y: f64) -> Option<(Vec3, Vec3)> {
    let meetings = [(a, b), (b, c), (c, a)].map(|(p, q)| meeting(p, q, y));
    let meetings = meetings.into_iter().flatten();
    let by_x = |p: &Vec3, q: &Vec3| p.x.total_cmp(&q.x);
    Some((meetings.clone().min_by(by_x)?, meetings.max_by(by_x)?))
}

/// The point of the edge from `p` to `q` at height `y`.
fn meeting(p: Vec3, q: Vec3, y: f64) -> Option<Vec3> {
    let is_met = p.y != q.y && p.y.min(q.y) <= y && y <= p.y.max(q.y);
    is_met.then(|| p + (q - p) * ((y - p.y) / (q.y - p.y)))
}

fn depth_along(start: Vec3, end: Vec3, x: f64) -> f64 {
    if start.x == end.x {
        return start.z;
    }
    start.z + (x - start.x) / (end.x - start.x) * (end.z - start.z)
}
