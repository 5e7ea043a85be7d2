//! Lab 1, solved a second way (model-written).

#[cfg(feature = "extensions")]
mod extensions;
mod input;
mod rectangle;

#[cfg(feature = "extensions")]
pub use extensions::*;
pub use input::{adjust_color, drag, select_channel};
pub use rectangle::draw_rectangle;
