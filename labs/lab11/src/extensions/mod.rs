//! Extension tasks, for extra credit. The end of the lab text has their theory.

mod homogeneous;
mod touching;

pub use homogeneous::clip_triangle;
pub use touching::weiler_atherton_touching;
