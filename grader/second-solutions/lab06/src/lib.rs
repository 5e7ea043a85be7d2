//! Lab 6, solved a second way (model-written): closed forms in place of error terms.

mod circle;
mod line;

pub use circle::draw_circle;
pub use line::{draw_line, octant};
