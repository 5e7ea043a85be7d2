//! What a Bézier curve is, and some to try.

use std::ops::RangeInclusive;

use common::math::Vec2;
use spec::prelude::*;

use crate::shared::numbers::reach;

pub const ARCH: [Vec2; 4] = [
    Vec2::new(16.0, 0.0),
    Vec2::new(32.0, 64.0),
    Vec2::new(96.0, 128.0),
    Vec2::new(128.0, 32.0),
];

pub const BACKWARDS: &str = "It runs backwards, from the last point towards the first. The \
                             weights t and 1 - t have changed places.";

/// The sum of the points, each times its Bernstein polynomial.
pub fn bernstein(points: &[Vec2], t: f64) -> Vec2 {
    weighted(points, t, |n, i| {
        (0..i)
            .map(|k| f64::from(n - k) / f64::from(k + 1))
            .product()
    })
}

/// That sum with `coefficient(n, i)` in place of "n choose i".
pub fn weighted(points: &[Vec2], t: f64, coefficient: fn(i32, i32) -> f64) -> Vec2 {
    let n = points.len() as i32 - 1;
    (0..).zip(points).fold(Vec2::ZERO, |sum, (i, &point)| {
        sum + point * (coefficient(n, i) * t.powi(i) * (1.0 - t).powi(n - i))
    })
}

/// It allows for expanding into powers of t, which loses digits at a high degree.
pub fn tolerance(points: &[Vec2]) -> f64 {
    1e-7 * reach(points) + 1e-15
}

pub fn control_points(count: RangeInclusive<usize>) -> impl Strategy<Value = Vec<Vec2>> {
    prop::collection::vec(generate::vec2(-500..=500), count)
}

/// A t that is neither end.
pub fn inside() -> impl Strategy<Value = f64> {
    (1..100).prop_map(|hundredths| f64::from(hundredths) / 100.0)
}

/// Control points that follow no curve of a lower degree.
pub fn zigzag(count: u32) -> Vec<Vec2> {
    let point = |i: u32| Vec2::new(f64::from(10 * i), f64::from(i * i * 7 % 23));
    (0..count).map(point).collect()
}

/// A closed loop that stays on one of its points for a while.
pub fn with_repeats() -> [Vec2; 4] {
    [ARCH[0], ARCH[1], ARCH[1], ARCH[0]]
}
