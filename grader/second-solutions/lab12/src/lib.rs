//! Lab 12, solved a second way (model-written): recursion, powers and running sums.

mod curves;
#[cfg(feature = "extensions")]
mod extensions;

pub use curves::{bezier, casteljau_step, cubic_bezier, lerp, sample_bezier};
#[cfg(feature = "extensions")]
pub use extensions::{hermite, sample_circle};
