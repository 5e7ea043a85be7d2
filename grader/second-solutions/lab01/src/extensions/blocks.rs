//! Filling and moving blocks of pixels.

use common::{Canvas, Point};

use crate::rectangle::shade_between;

/// Looks up each pixel of the canvas in the pattern, with a doubled remainder.
pub fn fill_pattern(canvas: &mut Canvas, a: Point, b: Point, pattern: &Canvas, origin: Point) {
    let wrap = |offset: i32, size: i32| (offset % size + size) % size;
    shade_between(canvas, a, b, |x, y| {
        let column = wrap(x - origin.x, pattern.width());
        let row = wrap(y - origin.y, pattern.height());
        pattern.pixels()[(row * pattern.width() + column) as usize]
    });
}

/// In place, visiting the pixels in the order that reads each before it is overwritten.
pub fn copy_block(canvas: &mut Canvas, from: Point, to: Point, width: i32, height: i32) {
    let mut targets: Vec<_> = canvas
        .coordinates()
        .filter(|(x, y)| (0..width).contains(&(x - to.x)) && (0..height).contains(&(y - to.y)))
        .collect();
    if (to.y, to.x) > (from.y, from.x) {
        targets.reverse();
    }
    for (x, y) in targets {
        if let Some(color) = canvas.get(x - to.x + from.x, y - to.y + from.y) {
            canvas.set(x, y, color);
        }
    }
}
