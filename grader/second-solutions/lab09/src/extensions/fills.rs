//! Filling areas in one colour.

use std::collections::VecDeque;

use common::math::Vec2;
use common::{Canvas, Color, Point};

use crate::rows::runs;

/// Pairs of crossings, found afresh for each row.
pub fn fill_polygon(canvas: &mut Canvas, polygon: &[Vec2], color: Color) {
    for (y, columns) in runs(polygon, canvas.width(), canvas.height()) {
        columns.for_each(|x| canvas.set(x, y, color));
    }
}

/// Breadth first, a run of pixels at a time.
pub fn seed_fill(canvas: &mut Canvas, seed: Point, color: Color) {
    let old = canvas.get(seed.x, seed.y);
    if old.is_none_or(|old| old == color) {
        return;
    }
    let mut queue = VecDeque::from([(seed.x, seed.y)]);
    while let Some((mut x, y)) = queue.pop_front() {
        if canvas.get(x, y) != old {
            continue;
        }
        while canvas.get(x + 1, y) == old {
            x += 1;
        }
        while canvas.get(x, y) == old {
            canvas.set(x, y, color);
            queue.extend([(x, y - 1), (x, y + 1)]);
            x -= 1;
        }
    }
}
