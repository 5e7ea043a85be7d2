//! The paint bucket.

use common::{Canvas, Color, Point};

/// Sets to `color` every pixel that has the colour of pixel `seed` and can be reached from it
/// through pixels of that colour, by steps left, right, up and down but not diagonally.
///
/// Nothing changes if `seed` is off the canvas or already has `color`. The region may be all of
/// a 400 by 300 canvas, which is too deep for a function that calls itself for each pixel.
pub fn seed_fill(canvas: &mut Canvas, seed: Point, color: Color) {
    todo!("seed_fill")
}
