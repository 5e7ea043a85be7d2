//! A second solution of lab 7, model-written from the stubs' doc comments alone.

mod convex;
mod upright;

pub use convex::*;
pub use upright::*;
