//! The paint bucket.

use common::{Canvas, Color, Point};

/// Sets to `color` every pixel that has the colour of pixel `seed` and can be reached from it
/// through pixels of that colour, by steps left, right, up and down but not diagonally.
///
/// Nothing changes if `seed` is off the canvas or already has `color`. The region may be all of
/// a 400 by 300 canvas, which is too deep for a function that calls itself for each pixel.
pub fn seed_fill(canvas: &mut Canvas, seed: Point, color: Color) {
    let old = canvas.get(seed.x, seed.y);
    if old.is_none() || old == Some(color) {
        return;
    }
    // A `Vec` grows on the heap, which has room that the call stack lacks.
    let mut pending = vec![(seed.x, seed.y)];
    canvas.set(seed.x, seed.y, color);
    while let Some((x, y)) = pending.pop() {
        for (x, y) in [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)] {
            if canvas.get(x, y) == old {
                canvas.set(x, y, color);
                pending.push((x, y));
            }
        }
    }
}
