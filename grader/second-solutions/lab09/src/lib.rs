//! A second solution of lab 9, model-written from the stubs' doc comments alone.

#[cfg(feature = "extensions")]
mod extensions;
mod rows;

use common::math::{Vec2, Vec3};
use common::{Canvas, Vertex};

#[cfg(feature = "extensions")]
pub use extensions::*;

/// Gaussian elimination with a pivot, measured from the last corner.
pub fn barycentric([a, b, c]: [Vec2; 3], p: Vec2) -> Option<Vec3> {
    let (u, v, w) = (a - c, b - c, p - c);
    let Vec2 { x, y } = solve(Vec3::new(u.x, v.x, w.x), Vec3::new(u.y, v.y, w.y))?;
    Some(Vec3::new(x, y, 1.0 - x - y))
}

/// Solves two equations, each given as its two coefficients and its right-hand side.
fn solve(first: Vec3, second: Vec3) -> Option<Vec2> {
    if first.x * second.y == first.y * second.x {
        return None;
    }
    if first.x.abs() < second.x.abs() {
        return solve(second, first);
    }
    let reduced = second - first * (second.x / first.x);
    let y = reduced.z / reduced.y;
    Some(Vec2::new((first.z - first.y * y) / first.x, y))
}

/// Scanlines that keep their bottom and right edges, with truncated colours.
pub fn fill_triangle(canvas: &mut Canvas, triangle: [Vertex; 3]) {
    let corners = triangle.map(|vertex| vertex.position.truncate());
    let channels =
        [0, 1, 2].map(|i| Vec3::from(triangle.map(|v| f64::from(v.color.to_array()[i]))));
    for (y, columns) in rows::runs(&corners, canvas.width(), canvas.height()) {
        for x in columns {
            if let Some(weights) = barycentric(corners, rows::center(x, y)) {
                canvas.set(
                    x,
                    y,
                    channels.map(|channel| channel.dot(weights) as u8).into(),
                );
            }
        }
    }
}
