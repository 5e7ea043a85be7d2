//! Lab 6: lines and circles from whole pixels, by Bresenham's algorithms.

mod circle;
mod line;

pub use circle::draw_circle;
pub use line::{draw_line, octant};
