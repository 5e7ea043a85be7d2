//! The sizes of numbers, for tolerances and for extreme inputs.

use common::math::Vec2;

/// The size of the largest of `numbers`.
pub fn largest(numbers: &[f64]) -> f64 {
    numbers
        .iter()
        .fold(0.0, |most, number| number.abs().max(most))
}

/// The greatest distance of any of these points from the origin.
pub fn reach(points: &[Vec2]) -> f64 {
    points.iter().map(|p| p.length()).fold(0.0, f64::max)
}

/// `number` with its decimal point moved. Multiplying would add digits of noise to read past.
pub fn times_ten_to(number: f64, power: i32) -> f64 {
    format!("{number}e{power}")
        .parse()
        .expect("a finite number prints as digits")
}
