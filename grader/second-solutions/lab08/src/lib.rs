//! A second solution of lab 8, model-written from the stubs' doc comments alone.

#[cfg(feature = "extensions")]
mod extensions;
mod matrices;
mod visibility;

#[cfg(feature = "extensions")]
pub use extensions::*;
pub use matrices::{camera_matrix, perspective_divide, perspective_matrix, viewport_matrix};
pub use visibility::*;
