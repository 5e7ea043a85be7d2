//! Lab 11: cutting a polygon down to the part that is inside a window.

// A stub does not use its parameters. Delete this when none is left.
#![allow(unused_variables)]
#[cfg(feature = "extensions")]
mod extensions;
mod sutherland_hodgman;
mod weiler_atherton;

#[cfg(feature = "extensions")]
pub use extensions::*;
pub use sutherland_hodgman::{clip_to_side, sutherland_hodgman};
pub use weiler_atherton::weiler_atherton;
