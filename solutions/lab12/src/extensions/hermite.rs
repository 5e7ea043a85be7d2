//! Hermite curves.

use common::math::Vec2;

/// The point at `t` on the cubic curve that is at `start` when t is 0 and at `end` when t is 1,
/// and whose velocity, the derivative by t, is `start_tangent` and `end_tangent` there.
///
/// The tangents are vectors, not positions. Both point the way the curve is travelling, their
/// length matters, and they may be zero. `t` is from 0 to 1.
pub fn hermite(start: Vec2, end: Vec2, start_tangent: Vec2, end_tangent: Vec2, t: f64) -> Vec2 {
    let (t2, t3) = (t * t, t * t * t);
    start * (2.0 * t3 - 3.0 * t2 + 1.0)
        + end * (3.0 * t2 - 2.0 * t3)
        + start_tangent * (t3 - 2.0 * t2 + t)
        + end_tangent * (t3 - t2)
}
