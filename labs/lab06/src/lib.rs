//! Lab 6: lines and circles from whole pixels, by Bresenham's algorithms.

// A stub does not use its parameters. Delete this when none is left.
#![allow(unused_variables)]

mod circle;
mod line;

pub use circle::draw_circle;
pub use line::{draw_line, octant};
