//! Generators that many labs use. Each shrinks towards values that are easy to read.

use std::ops::RangeInclusive;

use common::math::{Vec2, Vec3};
use common::{Canvas, Color, Point};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

/// What a check's canvas holds at first. It is not black, so that clearing it is noticed.
pub const BACKGROUND: Color = Color::new(12, 14, 20);

/// A canvas of [`BACKGROUND`].
pub fn blank(width: i32, height: i32) -> Canvas {
    Canvas::filled(width, height, BACKGROUND)
}

/// A number in the range, with up to two decimals. It shrinks to a whole number where it can.
pub fn number(range: RangeInclusive<i32>) -> impl Strategy<Value = f64> + Clone {
    let end = range.end() * 100;
    (0..100, range)
        .prop_map(move |(hundredths, whole)| f64::from(end.min(whole * 100 + hundredths)) / 100.0)
}

/// A vector whose components are each a [`number`].
pub fn vec2(range: RangeInclusive<i32>) -> impl Strategy<Value = Vec2> + Clone {
    prop::array::uniform2(number(range)).prop_map(Vec2::from)
}

/// A vector whose components are each a [`number`].
pub fn vec3(range: RangeInclusive<i32>) -> impl Strategy<Value = Vec3> + Clone {
    prop::array::uniform3(number(range)).prop_map(Vec3::from)
}

/// A pixel position.
pub fn point(
    x: RangeInclusive<i32>,
    y: RangeInclusive<i32>,
) -> impl Strategy<Value = Point> + Clone {
    (x, y).prop_map(|(x, y)| Point::new(x, y))
}

/// Any colour.
pub fn color() -> impl Strategy<Value = Color> + Clone {
    any::<[u8; 3]>().prop_map(Color::from)
}

/// A colour that stands out from [`BACKGROUND`]. It shrinks to white.
pub fn ink() -> impl Strategy<Value = Color> + Clone {
    prop::array::uniform3(0..200_u8).prop_map(|darker| Color::from(darker.map(|by| 255 - by)))
}

/// A source of inputs that depends on `seed` and `name` alone.
pub(crate) fn random(seed: u64, name: &str) -> TestRunner {
    let mut key = [0_u8; 32];
    key[..8].copy_from_slice(&seed.to_le_bytes());
    for (index, byte) in name.bytes().enumerate() {
        let slot = &mut key[8 + index % 24];
        *slot = slot.rotate_left(3) ^ byte;
    }
    // `Config::default` reads `PROPTEST_*` variables, so each setting that generation uses is set.
    let config = Config {
        cases: 32,
        max_local_rejects: 1 << 20,
        max_flat_map_regens: 1 << 10,
        max_default_size_range: 100,
        failure_persistence: None,
        verbose: 0,
        ..Config::default()
    };
    TestRunner::new_with_rng(config, TestRng::from_seed(RngAlgorithm::ChaCha, &key))
}
