//! Filling any polygon, one row at a time.

use std::ops::Range;

use common::math::Vec2;
use common::{Canvas, Color};

use super::scanline::centers_between;

/// Sets the pixels whose centres are inside `polygon` to `color`, and no others.
///
/// Inside means **odd parity**: a ray from the centre crosses the outline an odd number of
/// times. The polygon may be concave, run either way round and cross itself, so the middle of a
/// five-pointed star stays empty. The last corner joins the first.
///
/// A centre within 1e-6 of the outline may be set or not. Corners may be level with a row of
/// centres, edges may be horizontal, and the polygon may leave the canvas. With fewer than
/// three corners nothing is inside. Coordinates are between -1000 and 1000.
pub fn fill_polygon(canvas: &mut Canvas, polygon: &[Vec2], color: Color) {
    let mut waiting: Vec<Edge> = (0..polygon.len())
        .map(|i| (polygon[i], polygon[(i + 1) % polygon.len()]))
        .map(|(a, b)| Edge::new(a, b, canvas.height()))
        .collect();
    let mut active: Vec<Edge> = Vec::new();
    for y in 0..canvas.height() {
        active.extend(waiting.extract_if(.., |edge| edge.rows.start == y));
        active.retain(|edge| edge.rows.contains(&y));
        active.sort_by(|a, b| a.x.total_cmp(&b.x));
        for [left, right] in active.as_chunks().0 {
            for x in centers_between(left.x, right.x, canvas.width()) {
                canvas.set(x, y, color);
            }
        }
        for edge in &mut active {
            edge.x += edge.x_per_row;
        }
    }
}

struct Edge {
    /// The rows that it crosses. Its top end counts and its bottom end does not, which keeps
    /// the parity right at a corner and leaves a horizontal edge with no rows.
    rows: Range<i32>,
    /// Where it crosses the current row.
    x: f64,
    x_per_row: f64,
}

impl Edge {
    fn new(a: Vec2, b: Vec2, height: i32) -> Self {
        let rows = centers_between(a.y.min(b.y), a.y.max(b.y), height);
        let x_per_row = (b.x - a.x) / (b.y - a.y);
        let x = a.x + x_per_row * (f64::from(rows.start) + 0.5 - a.y);
        Self { rows, x, x_per_row }
    }
}
