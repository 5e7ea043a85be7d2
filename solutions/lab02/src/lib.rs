//! Lab 2: vectors of two, three and four components.
//!
//! In every task, each component and each factor is either 0 or from 1e-12 to 1e12 in size, and
//! may be negative. Rounding in the last digits costs nothing, and -0.0 counts as 0.0.
//!
//! This lab builds its own types, so it may use `std` only.

#[cfg(feature = "extensions")]
mod extensions;
mod vec2;
mod vec3;
mod vec4;

#[cfg(feature = "extensions")]
pub use extensions::*;
pub use vec2::Vec2;
pub use vec3::Vec3;
pub use vec4::Vec4;
