//! A stack of coordinate systems, for things that hang on other things.
//!
//! The top of the stack is the last element. It takes points from the current coordinate system
//! to the world's. A stack is never empty.

use common::math::Mat4;

/// Saves the current coordinate system, by adding a copy of the top matrix to the stack.
///
/// The top is the last element, and `stack` is never empty.
pub fn push_transform(stack: &mut Vec<Mat4>) {
    todo!("push_transform")
}

/// Goes back to the coordinate system that was last saved: removes the top matrix, which is the
/// last element, and returns `true`.
///
/// `stack` is never empty and must not become so. If only one matrix is left, it stays as it is
/// and the answer is `false`.
pub fn pop_transform(stack: &mut Vec<Mat4>) -> bool {
    todo!("pop_transform")
}

/// Changes the top matrix, which is the last element, so that it does `transform` to a point
/// *first* and then whatever it did before.
///
/// The other matrices stay as they are. `stack` is never empty.
pub fn apply_transform(stack: &mut [Mat4], transform: Mat4) {
    todo!("apply_transform")
}
