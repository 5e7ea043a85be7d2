//! Hermite curves.

use common::math::Vec2;

/// The point at `t` on the cubic curve that is at `start` when t is 0 and at `end` when t is 1,
/// and whose velocity, the derivative by t, is `start_tangent` and `end_tangent` there.
///
/// The tangents are vectors, not positions. Both point the way the curve is travelling, their
/// length matters, and they may be zero. `t` is from 0 to 1.
pub fn hermite(start: Vec2, end: Vec2, start_tangent: Vec2, end_tangent: Vec2, t: f64) -> Vec2 {
    todo!("hermite")
}
