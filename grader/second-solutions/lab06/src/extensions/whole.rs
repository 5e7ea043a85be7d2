//! Lines and arcs between whole pixels.

use common::{Canvas, Color, LineMode, Point};

use crate::draw_circle;

/// Fixed point with 32 bits of fraction, in which an exact tie goes to the lesser pixel.
pub fn dda_line(from: Point, to: Point) -> Vec<Point> {
    let steps = (to.x - from.x).abs().max((to.y - from.y).abs());
    let walk = |start: i32, end: i32| {
        let stride = (i64::from(end - start) << 32) / i64::from(steps.max(1));
        let first = (i64::from(start) << 32) + (1 << 31) - 1;
        (0..=i64::from(steps)).map(move |step| ((first + step * stride) >> 32) as i32)
    };
    walk(from.x, to.x)
        .zip(walk(from.y, to.y))
        .map(|(x, y)| Point::new(x, y))
        .collect()
}

/// Filters the lines of the loop.
pub fn assemble_lines(count: usize, mode: LineMode) -> Vec<[usize; 2]> {
    (0..count)
        .map(|start| [start, (start + 1) % count])
        .filter(|&[start, end]| match mode {
            LineMode::List => start < end && start % 2 == 0,
            LineMode::Strip => start < end,
            LineMode::Loop => start != end,
        })
        .collect()
}

/// Draws the circle on a stencil, and keeps what is strictly within half a sweep of the middle.
pub fn draw_arc(
    canvas: &mut Canvas,
    center: Point,
    radius: i32,
    start: f64,
    sweep: f64,
    color: Color,
) {
    let mut stencil = Canvas::new(canvas.width(), canvas.height());
    draw_circle(&mut stencil, center, radius, Color::WHITE);
    let (sin, cos) = (start + sweep / 2.0).to_radians().sin_cos();
    for (x, y) in stencil
        .coordinates()
        .filter(|&(x, y)| stencil.get(x, y) == Some(Color::WHITE))
    {
        let (dx, dy) = (f64::from(x - center.x), f64::from(y - center.y));
        let from_middle = (dy * cos - dx * sin).atan2(dx * cos + dy * sin);
        if sweep == 360.0 || from_middle.to_degrees().abs() < sweep / 2.0 {
            canvas.set(x, y, color);
        }
    }
}
