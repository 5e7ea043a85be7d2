//! Extension tasks.

mod fills;
mod samples;
mod triangles;

pub use fills::*;
pub use samples::*;
pub use triangles::*;
