//! Edge functions with the top-left rule, and a closure for the colour.

use std::ops::Range;

use common::math::Vec3;
use common::{Canvas, Color, DepthBuffer};

pub fn blend(values: [Vec3; 3], weights: Vec3) -> Vec3 {
    values[0] * weights.x + values[1] * weights.y + values[2] * weights.z
}

pub fn to_color(light: Vec3) -> Color {
    light.to_array().map(|channel| channel as u8).into()
}

pub fn draw(
    canvas: &mut Canvas,
    depth: &mut DepthBuffer,
    corners: [Vec3; 3],
    shade: impl Fn(Vec3) -> Color,
) {
    let [a, b, c] = corners.map(|corner| corner.truncate().extend(1.0));
    let area = (b - a).cross(c - a).z;
    if area == 0.0 {
        return;
    }
    // The product of two homogeneous points is the line through them.
    let edges = [b.cross(c), c.cross(a), a.cross(b)].map(|line| line * area.signum());
    let rows = extent(corners.map(|corner| corner.y), canvas.height());
    for x in extent(corners.map(|corner| corner.x), canvas.width()) {
        for y in rows.clone() {
            let center = Vec3::new(f64::from(x) + 0.5, f64::from(y) + 0.5, 1.0);
            // A tie goes to the edge that has the inside on its right, or else below it.
            if !edges
                .iter()
                .all(|edge| (edge.dot(center), edge.x, edge.y) > (0.0, 0.0, 0.0))
            {
                continue;
            }
            let weights = Vec3::from(edges.map(|edge| edge.dot(center))) * area.abs().recip();
            let z = blend(corners, weights).z;
            if depth.get(x, y) < Some(z) {
                depth.set(x, y, z);
                canvas.set(x, y, shade(weights));
            }
        }
    }
}

fn extent([a, b, c]: [f64; 3], size: i32) -> Range<i32> {
    (a.min(b).min(c) as i32).max(0)..(a.max(b).max(c) as i32 + 1).min(size)
}
