//! Triangles that hide one another.

use std::ops::Range;

use common::math::{Vec2, Vec3};
use common::{Canvas, Color, DepthBuffer, Vertex};

/// Draws those pixels of the triangle that are nearer than what is there already.
///
/// **Which pixels.** As in lab 9, the triangle covers pixel (x, y) when the pixel's centre,
/// (x + 0.5, y + 0.5), is inside it, going by the x and y of its corners. They may run either
/// way round. A centre exactly on an edge may count or not, but when two triangles lie on either
/// side of a shared edge, at least one of them must cover it. A triangle with no area covers
/// nothing.
///
/// **What happens there.** The corners' z values are blended with the barycentric weights of the
/// pixel's centre. If the result is *strictly greater* than what `depth` holds, it is stored, and
/// the pixel gets the corners' colours blended in the same way, to within 1 in each channel.
/// Otherwise neither buffer changes.
///
/// `canvas` and `depth` have the same size. x and y are between -1 000 000 and 1 000 000, so
/// visit only pixels that are on the canvas. z is any finite number.
pub fn fill_triangle_depth(canvas: &mut Canvas, depth: &mut DepthBuffer, triangle: [Vertex; 3]) {
    let positions = triangle.map(|vertex| vertex.position);
    let colors = triangle.map(|vertex| channels(vertex.color));
    rasterize(canvas, depth, positions, |weights| {
        let Vec3 { x, y, z } = blend(colors, weights);
        // `as` cuts the fraction off, so adding a half first rounds.
        Color::new((x + 0.5) as u8, (y + 0.5) as u8, (z + 0.5) as u8)
    });
}

/// Runs the depth test over a triangle. `shade` turns the weights of a pixel that wins into its
/// colour, so nothing is spent on colouring hidden pixels.
pub(crate) fn rasterize(
    canvas: &mut Canvas,
    depth: &mut DepthBuffer,
    positions: [Vec3; 3],
    shade: impl Fn(Vec3) -> Color,
) {
    let [a, b, c] = positions.map(Vec3::truncate);
    let area = double_area(a, b, c);
    if area == 0.0 {
        return;
    }
    let depths = Vec3::from(positions.map(|position| position.z));
    let columns = pixels_between([a.x, b.x, c.x], canvas.width());
    for y in pixels_between([a.y, b.y, c.y], canvas.height()) {
        for x in columns.clone() {
            let p = Vec2::new(f64::from(x) + 0.5, f64::from(y) + 0.5);
            // Dividing by the signed area makes the weights positive inside, for either winding.
            let parts = Vec3::new(
                double_area(p, b, c),
                double_area(p, c, a),
                double_area(p, a, b),
            );
            let weights = parts * (1.0 / area);
            if weights.x >= 0.0 && weights.y >= 0.0 && weights.z >= 0.0 {
                let z = weights.dot(depths);
                if depth.get(x, y).is_some_and(|stored| z > stored) {
                    depth.set(x, y, z);
                    canvas.set(x, y, shade(weights));
                }
            }
        }
    }
}

/// The three values, each in the share that its weight gives it.
pub(crate) fn blend([a, b, c]: [Vec3; 3], weights: Vec3) -> Vec3 {
    a * weights.x + b * weights.y + c * weights.z
}

/// Twice the signed area of a triangle. Exchanging `from` and `to` changes the sign and nothing
/// else, rounding included, so two neighbours never both disown a point on their shared edge.
fn double_area(apex: Vec2, from: Vec2, to: Vec2) -> f64 {
    let (u, v) = (from - apex, to - apex);
    u.x * v.y - u.y * v.x
}

/// The pixels, out of `count`, whose centres lie between the least and greatest of the values.
fn pixels_between([a, b, c]: [f64; 3], count: i32) -> Range<i32> {
    let first = (a.min(b).min(c) - 0.5).ceil() as i32;
    let end = (a.max(b).max(c) + 0.5).floor() as i32;
    first.max(0)..end.min(count)
}

fn channels(color: Color) -> Vec3 {
    Vec3::from(color.to_array().map(f64::from))
}
