//! The window's border, as a path that runs clockwise on screen.

use common::math::Vec2;
use common::{Rect, Side};

/// A place on the border is a number from 0 to this. Each whole number is a corner.
pub(crate) const LAP: f64 = 4.0;

/// How far `p` is on the window's side of `side`. It is negative beyond it.
pub(crate) fn clearance(p: Vec2, window: Rect, side: Side) -> f64 {
    match side {
        Side::MinX => p.x - window.min.x,
        Side::MaxX => window.max.x - p.x,
        Side::MinY => p.y - window.min.y,
        Side::MaxY => window.max.y - p.y,
    }
}

/// The corners at the places 0, 1, 2 and 3.
pub(crate) fn corners(Rect { min, max }: Rect) -> [Vec2; 4] {
    [min, Vec2::new(max.x, min.y), max, Vec2::new(min.x, max.y)]
}

/// The place of a point on the border.
pub(crate) fn place(p: Vec2, window: Rect) -> f64 {
    let (offset, size) = (p - window.min, window.max - window.min);
    let (across, down) = (offset.x / size.x, offset.y / size.y);
    // The diagonal from `min` to `max` parts the top and right sides from the other two.
    if across >= down {
        across + down
    } else {
        LAP - across - down
    }
}

/// The corners passed on a walk of `distance` from the place `start`.
pub(crate) fn corners_passed(
    start: f64,
    distance: f64,
    window: Rect,
) -> impl Iterator<Item = Vec2> {
    (start.ceil() as usize..=(start + distance) as usize).map(move |i| corners(window)[i % 4])
}
