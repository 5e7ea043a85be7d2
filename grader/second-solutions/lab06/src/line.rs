//! Straight lines.

use common::{Canvas, Color, Point};

/// From the angle. A line between two octants goes to the clockwise one.
pub fn octant(from: Point, to: Point) -> Option<u8> {
    let angle = f64::from(from.y - to.y).atan2(f64::from(to.x - from.x));
    let eighths = (angle.to_degrees() / 45.0).ceil() as i32;
    (from != to).then_some((eighths + 7) as u8 % 8 + 1)
}

/// Rounds exact fractions, from the far end. Ties go up and down by turns.
pub fn draw_line(canvas: &mut Canvas, from: Point, to: Point, color: Color) {
    let (dx, dy) = (from.x - to.x, from.y - to.y);
    let steps = dx.abs().max(dy.abs());
    canvas.set(to.x, to.y, color);
    for step in 1..=steps {
        let nearest = |delta: i32| (2 * delta * step + steps - step % 2).div_euclid(2 * steps);
        canvas.set(to.x + nearest(dx), to.y + nearest(dy), color);
    }
}
