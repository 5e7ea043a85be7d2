//! The digital differential analyser.

use common::Point;

/// The pixels of the line from `from` to `to`, in order from `from`, with both ends.
///
/// Walk the true line in equal steps that each move one pixel along its longer axis, and take
/// the nearest pixel at each stop. Where two are equally near, take either. A line from a point
/// to itself is one pixel. Coordinates are between -10 000 and 10 000.
pub fn dda_line(from: Point, to: Point) -> Vec<Point> {
    let (run, rise) = (to.x - from.x, to.y - from.y);
    let steps = run.abs().max(rise.abs());
    let [per_x, per_y] = [run, rise].map(|total| f64::from(total) / f64::from(steps.max(1)));

    let (mut true_x, mut true_y) = (f64::from(from.x), f64::from(from.y));
    let mut pixels = Vec::new();
    for _ in 0..=steps {
        pixels.push(Point::new(true_x.round() as i32, true_y.round() as i32));
        true_x += per_x;
        true_y += per_y;
    }
    pixels
}
