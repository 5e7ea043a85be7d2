//! Vectors and matrices: the operations of labs 2 and 3, ready-made for the later labs.

mod matrix;
mod vector;

pub use matrix::{Mat3, Mat4};
pub use vector::{Vec2, Vec3, Vec4};
