//! Circles.

use common::{Canvas, Color, Point};

/// Integer square roots, a quarter at a time, turned four times.
pub fn draw_circle(canvas: &mut Canvas, center: Point, radius: i32, color: Color) {
    for mut x in -radius..=radius {
        // The whole number nearest to a root is half of twice that root, rounded up.
        let mut y = ((4 * (radius * radius - x * x)).isqrt() + 1) / 2;
        if x.abs() <= y {
            for _ in 0..4 {
                canvas.set(center.x + x, center.y + y, color);
                (x, y) = (-y, x);
            }
        }
    }
}
