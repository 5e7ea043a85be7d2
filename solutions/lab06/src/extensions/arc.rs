//! Arcs.

use common::{Canvas, Color, Point};

/// Sets those pixels of [`draw_circle`](crate::draw_circle)'s outline to `color` whose direction
/// from `center` is between `start` and `start + sweep` degrees, and no others.
///
/// 0 is +x, and angles grow towards +y, which is clockwise on the screen. `start` is between
/// -720 and 720, and angles that differ by 360 are the same direction. `sweep` is from 0 to 360,
/// and 360 is the whole circle. Otherwise a pixel that is exactly in the direction of an end may
/// be lit or not.
///
/// `radius` is from 1 to 10 000, and the arc may leave the canvas.
pub fn draw_arc(
    canvas: &mut Canvas,
    center: Point,
    radius: i32,
    start: f64,
    sweep: f64,
    color: Color,
) {
    for (right, down) in outline(radius) {
        let direction = f64::from(down).atan2(f64::from(right)).to_degrees();
        if (direction - start).rem_euclid(360.0) <= sweep {
            canvas.set(center.x + right, center.y + down, color);
        }
    }
}

/// The pixels of a circle, measured from its centre.
fn outline(radius: i32) -> impl Iterator<Item = (i32, i32)> {
    let height = move |a: i32| f64::from(radius * radius - a * a).sqrt().round() as i32;
    (0..radius)
        .map(move |a| (a, height(a)))
        .take_while(|(a, b)| a <= b)
        .flat_map(|(a, b)| [(a, b), (b, a)])
        .flat_map(|(a, b)| [(a, b), (-a, b), (a, -b), (-a, -b)])
}
