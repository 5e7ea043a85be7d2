//! The span z-buffer.

use common::math::Vec3;
use common::{Canvas, Color, DepthBuffer, ViewBox};

/// Converts the corners to pixels first, and steps the depth along each span.
pub fn fill_span_depth(
    canvas: &mut Canvas,
    depth: &mut DepthBuffer,
    triangle: [Vec3; 3],
    color: Color,
    view: ViewBox,
) {
    let (width, height) = (canvas.width(), canvas.height());
    let dx = -2.0 * view.left / f64::from(width);
    let dy = -2.0 * view.bottom / f64::from(height);
    let corners = triangle.map(|p| {
        let x = (p.x - view.left) / dx;
        let y = (-view.bottom - p.y) / dy;
        Vec3::new(x, y, p.z)
    });
    for row in 0..height {
        let Some((a, b)) = span_ends(corners, f64::from(row) + 0.5) else {
            continue;
        };
        let step = if a.x == b.x {
            0.0
        } else {
            (b.z - a.z) / (b.x - a.x)
        };
        let first = (a.x.floor() as i32).max(0);
        let mut z = a.z + (f64::from(first) + 0.5 - a.x) * step;
        for column in first..=(b.x.floor() as i32).min(width - 1) {
            if z >= view.front && Some(z) < depth.get(column, row) {
                depth.set(column, row, z);
                canvas.set(column, row, color);
            }
            z += step;
        }
    }
}

fn span_ends([a, b, c]: [Vec3; 3], y: f64) -> Option<(Vec3, Vec3)> {
    let mut meetings: Vec<Vec3> = [(b, a), (c, b), (a, c)]
        .into_iter()
        .filter(|(p, q)| p.y != q.y && (p.y - y) * (q.y - y) <= 0.0)
        .map(|(p, q)| p + (q - p) * ((y - p.y) / (q.y - p.y)))
        .collect();
    meetings.sort_by(|p, q| p.x.total_cmp(&q.x));
    Some((*meetings.first()?, *meetings.last()?))
}
