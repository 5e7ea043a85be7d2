//! Filling and moving blocks of pixels.

use common::{Canvas, Point};

/// Fills the rectangle with opposite corners `a` and `b` with tiles of `pattern`, and sets no
/// other pixel.
///
/// Picture the whole plane tiled with the pattern, in every direction, so that one tile has its
/// top left pixel at `origin`. Each pixel of the rectangle gets the colour that lies over it.
///
/// The corners are as for [`draw_rectangle`](crate::draw_rectangle): any two opposite ones, both
/// included, on the canvas or off it. `origin` may be anywhere too. Coordinates are between
/// -1000 and 1000, and the pattern has at least one pixel.
pub fn fill_pattern(canvas: &mut Canvas, a: Point, b: Point, pattern: &Canvas, origin: Point) {
    todo!("fill_pattern")
}

/// Copies the block of `width` by `height` pixels whose top left pixel is `from`, so that the
/// copy's top left pixel is `to`. No other pixel changes.
///
/// The two blocks may overlap, in any direction. The copy shows what the source held *before*
/// the call. Either block may leave the canvas: a pixel whose source is outside it stays as it
/// was. `width` and `height` are from 0 to 1000, and coordinates between -1000 and 1000.
pub fn copy_block(canvas: &mut Canvas, from: Point, to: Point, width: i32, height: i32) {
    todo!("copy_block")
}
