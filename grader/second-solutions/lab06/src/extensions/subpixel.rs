//! Lines whose ends are not whole pixels.

use common::math::Vec2;
use common::{Canvas, Color};

/// How many level slices of each pixel are measured.
const SLICES: i32 = 10;

/// The least taxicab distance from each centre. Touching a border, or ending on one, lights it.
pub fn draw_diamond_line(canvas: &mut Canvas, from: Vec2, to: Vec2, color: Color) {
    if from == to {
        return;
    }
    let along = to - from;
    let taxicab = |offset: Vec2| offset.x.abs() + offset.y.abs();
    for (x, y) in canvas.coordinates() {
        let center = Vec2::new(f64::from(x) + 0.5, f64::from(y) + 0.5);
        let offset = center - from;
        // The distance is least at an end, or where the line is level with the centre.
        let meets = [0.0, 1.0, offset.x / along.x, offset.y / along.y]
            .into_iter()
            .any(|t| (0.0..=1.0).contains(&t) && taxicab(offset - along * t) <= 0.5);
        if meets && taxicab(center - to) >= 0.5 {
            canvas.set(x, y, color);
        }
    }
}

/// Exact spans on a few slices of each row, with the blend truncated.
pub fn draw_antialiased_line(canvas: &mut Canvas, from: Vec2, to: Vec2, width: f64, color: Color) {
    let Some(along) = (to - from).normalize() else {
        return;
    };
    let across = Vec2::new(-along.y, along.x) * (width / 2.0);
    let corners = [from + across, to + across, to - across, from - across];
    for y in 0..canvas.height() {
        let spans: Vec<_> = (0..SLICES)
            .filter_map(|slice| {
                span(
                    corners,
                    f64::from(y) + (f64::from(slice) + 0.5) / f64::from(SLICES),
                )
            })
            .collect();
        for x in 0..canvas.width() {
            let within = |edge: f64| (edge - f64::from(x)).clamp(0.0, 1.0);
            let covered: f64 = spans
                .iter()
                .map(|&(left, right)| within(right) - within(left))
                .sum();
            if let Some(old) = canvas.get(x, y) {
                canvas.set(x, y, blend(old, color, covered / f64::from(SLICES)));
            }
        }
    }
}

/// Where the level line at `y` enters and leaves a convex outline.
fn span(corners: [Vec2; 4], y: f64) -> Option<(f64, f64)> {
    let mut crossings = (0..4)
        .map(|index| (corners[index], corners[(index + 1) % 4]))
        .filter(|(a, b)| (a.y < y) != (b.y < y))
        .map(|(a, b)| a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y));
    let (first, second) = (crossings.next()?, crossings.next()?);
    Some((first.min(second), first.max(second)))
}

fn blend(old: Color, new: Color, share: f64) -> Color {
    let mix = |old: u8, new: u8| (f64::from(old) + (f64::from(new) - f64::from(old)) * share) as u8;
    Color::new(mix(old.r, new.r), mix(old.g, new.g), mix(old.b, new.b))
}
