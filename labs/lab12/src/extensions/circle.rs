//! Circles as parametric curves.

use common::math::Vec2;

/// The ends of `segments` equal straight pieces that go once round a circle: `segments + 1`
/// points on it, in order.
///
/// The first is `radius` from `center` in the direction of +x, and from there they turn towards
/// +y. The last is the first again, give or take rounding. `radius` is zero or more, and
/// `segments` is from 1 to 2000.
pub fn sample_circle(center: Vec2, radius: f64, segments: usize) -> Vec<Vec2> {
    todo!("sample_circle")
}
