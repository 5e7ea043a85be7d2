//! Bézier curves.

use common::math::Vec2;

/// Walks back from `b`.
pub fn lerp(a: Vec2, b: Vec2, t: f64) -> Vec2 {
    b - (b - a) * (1.0 - t)
}

/// Horner's rule on the coefficients of the powers of `t`.
pub fn cubic_bezier([a, b, c, d]: [Vec2; 4], t: f64) -> Vec2 {
    [
        d - a + (b - c) * 3.0,
        (a + c - b * 2.0) * 3.0,
        (b - a) * 3.0,
        a,
    ]
    .into_iter()
    .fold(Vec2::ZERO, |sum, coefficient| sum * t + coefficient)
}

/// Overwrites a copy, then drops its last point.
pub fn casteljau_step(points: &[Vec2], t: f64) -> Vec<Vec2> {
    let mut next = points.to_vec();
    for index in 1..next.len() {
        next[index - 1] = lerp(next[index - 1], next[index], t);
    }
    next.pop();
    next
}

/// The two-branch recursion, whose time doubles with each control point.
pub fn bezier(points: &[Vec2], t: f64) -> Option<Vec2> {
    match points.len() {
        0 | 1 => points.first().copied(),
        count => Some(lerp(
            bezier(&points[..count - 1], t)?,
            bezier(&points[1..], t)?,
            t,
        )),
    }
}

/// Keeps `t` as a running sum, which may end a little off 1.
pub fn sample_bezier(points: &[Vec2], segments: usize) -> Vec<Vec2> {
    let step = (segments as f64).recip();
    std::iter::successors(Some(0.0), |t| Some(t + step))
        .take(segments + 1)
        .map_while(|t| bezier(points, t))
        .collect()
}
