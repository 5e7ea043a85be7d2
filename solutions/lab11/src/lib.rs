//! Lab 11: cutting a polygon down to the part that is inside a window.

mod border;
#[cfg(feature = "extensions")]
mod extensions;
mod outline;
mod runs;
mod sutherland_hodgman;
mod weiler_atherton;

#[cfg(feature = "extensions")]
pub use extensions::*;
pub use sutherland_hodgman::{clip_to_side, sutherland_hodgman};
pub use weiler_atherton::weiler_atherton;
