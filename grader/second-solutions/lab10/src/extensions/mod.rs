//! Extension tasks.

mod light;
mod shade;
mod span;

pub use light::{ambient_term, diffuse_term, illuminate, specular_term};
pub use shade::*;
pub use span::fill_span_depth;
