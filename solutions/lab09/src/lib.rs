//! Lab 9: filling triangles, with colours blended from corner to corner.

mod barycentric;
#[cfg(feature = "extensions")]
mod extensions;
mod fill;

pub use barycentric::barycentric;
#[cfg(feature = "extensions")]
pub use extensions::*;
pub use fill::fill_triangle;
