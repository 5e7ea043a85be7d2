//! Curves as weighted sums of points.

use common::math::Vec2;

/// The point that is the share `t` of the way along the straight line from `a` to `b`.
///
/// `t` is from 0, which gives `a`, to 1, which gives `b`.
pub fn lerp(a: Vec2, b: Vec2, t: f64) -> Vec2 {
    todo!("lerp")
}

/// The point at `t` on the cubic Bézier curve with these four control points.
///
/// `t` is from 0, which gives `points[0]`, to 1, which gives `points[3]`. The weight of each
/// point is its Bernstein polynomial of degree 3. Points may coincide.
pub fn cubic_bezier(points: [Vec2; 4], t: f64) -> Vec2 {
    todo!("cubic_bezier")
}
