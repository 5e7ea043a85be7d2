//! Lab 6: lines and circles from whole pixels, by Bresenham's algorithms.

mod circle;
#[cfg(feature = "extensions")]
mod extensions;
mod line;

pub use circle::draw_circle;
#[cfg(feature = "extensions")]
pub use extensions::*;
pub use line::{draw_line, octant};
