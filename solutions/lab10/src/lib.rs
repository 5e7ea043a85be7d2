//! Lab 10: the z-buffer, which lets near surfaces hide far ones in whatever order they are drawn.

mod depth;
mod fill;

pub use depth::{clear_depth, depth_gray};
pub use fill::fill_triangle_depth;

#[cfg(feature = "extensions")]
mod extensions;
#[cfg(feature = "extensions")]
pub use extensions::*;
