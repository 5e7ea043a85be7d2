//! Lab 6, solved a second way (model-written): closed forms in place of error terms.

mod circle;
#[cfg(feature = "extensions")]
mod extensions;
mod line;

pub use circle::draw_circle;
#[cfg(feature = "extensions")]
pub use extensions::*;
pub use line::{draw_line, octant};
