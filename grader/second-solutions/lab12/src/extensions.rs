//! Extra credit.

use std::f64::consts::TAU;

use common::math::Vec2;

use crate::cubic_bezier;

/// The same curve in Bézier form.
pub fn hermite(start: Vec2, end: Vec2, start_tangent: Vec2, end_tangent: Vec2, t: f64) -> Vec2 {
    let third = 1.0 / 3.0;
    cubic_bezier(
        [
            start,
            start + start_tangent * third,
            end - end_tangent * third,
            end,
        ],
        t,
    )
}

/// Turns one spoke again and again, so rounding builds up.
pub fn sample_circle(center: Vec2, radius: f64, segments: usize) -> Vec<Vec2> {
    let (sin, cos) = (TAU / segments as f64).sin_cos();
    let turn = |spoke: &Vec2| Some(*spoke * cos + Vec2::new(-spoke.y, spoke.x) * sin);
    std::iter::successors(Some(Vec2::new(radius, 0.0)), turn)
        .take(segments + 1)
        .map(|spoke| center + spoke)
        .collect()
}
