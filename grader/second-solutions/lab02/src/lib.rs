//! Lab 2, solved a second way (model-written): one macro makes all three types.

#[cfg(feature = "extensions")]
mod extensions;
mod vector;

#[cfg(feature = "extensions")]
pub use extensions::{angle_between, project, reflect};
pub use vector::{Vec2, Vec3, Vec4};
