//! Extra credit.

mod subpixel;
mod whole;

pub use subpixel::{draw_antialiased_line, draw_diamond_line};
pub use whole::{assemble_lines, dda_line, draw_arc};
