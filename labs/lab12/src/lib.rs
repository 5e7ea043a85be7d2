//! Lab 12: Bézier curves, from one blend to any degree.

// A stub does not use its parameters. Delete this when none is left.
#![allow(unused_variables)]

mod blend;
mod casteljau;
#[cfg(feature = "extensions")]
mod extensions;

pub use blend::{cubic_bezier, lerp};
pub use casteljau::{bezier, casteljau_step, sample_bezier};
#[cfg(feature = "extensions")]
pub use extensions::*;
