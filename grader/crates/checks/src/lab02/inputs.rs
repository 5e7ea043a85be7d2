//! Vectors to try, of any size.

use std::array;

use spec::prelude::*;

use crate::shared::numbers::times_ten_to;

pub type Pair<const N: usize> = ([f64; N], [f64; N]);

/// Whole numbers to follow by hand. No two are alike, nor are their sums or differences.
pub fn simple_pair<const N: usize>() -> Pair<N> {
    (
        first([1.0, 2.0, 3.0, 4.0]),
        first([10.0, 30.0, 70.0, 200.0]),
    )
}

pub fn first<const N: usize>(components: [f64; 4]) -> [f64; N] {
    array::from_fn(|index| components[index])
}

pub fn ordinary<const N: usize>() -> impl Strategy<Value = [f64; N]> + Clone {
    prop::array::uniform(generate::number(-9..=9)).prop_filter("zero", |v| *v != [0.0; N])
}

pub fn pairs<const N: usize>() -> impl Strategy<Value = Pair<N>> + Clone {
    (ordinary(), ordinary())
}

/// A power of ten that takes an ordinary vector near either limit of the contract.
pub fn extreme_power() -> impl Strategy<Value = i32> + Clone {
    prop_oneof![Just(-9), Just(11)]
}

pub fn scaled<const N: usize>(v: [f64; N], power: i32) -> [f64; N] {
    v.map(|component| times_ten_to(component, power))
}

pub fn extreme<const N: usize>() -> impl Strategy<Value = [f64; N]> + Clone {
    (ordinary(), extreme_power()).prop_map(|(v, power)| scaled(v, power))
}

pub fn extreme_pairs<const N: usize>() -> impl Strategy<Value = Pair<N>> + Clone {
    (pairs(), extreme_power()).prop_map(|((a, b), power)| (scaled(a, power), scaled(b, power)))
}

/// `v` with one component set to 0.
pub fn without<const N: usize>(v: [f64; N], gone: usize) -> [f64; N] {
    array::from_fn(|index| if index == gone { 0.0 } else { v[index] })
}
