//! The dot product, and the length and direction that come from it.

use std::array;

use spec::prelude::*;

use super::inputs::{Pair, extreme, extreme_pairs, first, ordinary, pairs, simple_pair, without};
use crate::shared::method::Method;

const ROUNDING: f64 = 1e-9;
const SINGLE_PRECISION: f64 = 1e-6;

const FLAT: &str = "last component zero";
const EXTREMES: &str = "tiny and huge vectors";

pub fn dot<const N: usize>(method: Method<Pair<N>, f64>) -> Task {
    let property = "The dot product is the sum of the products of matching components.";
    let is_right = move |student: &mut Student, (a, b): Pair<N>| {
        let tolerance = ROUNDING * norm(a) * norm(b);
        expect("got").close((method.call)(student, (a, b))?, inner(a, b), tolerance)
    };
    Task::new(method.signature)
        .check(
            Check::that("any two vectors", property)
                .examples([simple_pair(), ([0.0; N], [1.0; N])])
                .generated(pairs())
                .cases(10)
                .weight(2)
                .holds(is_right),
        )
        .check(
            Check::that(FLAT, property)
                .generated((flat(), flat()))
                .cases(6)
                .holds(is_right),
        )
        .check(
            Check::that(EXTREMES, property)
                .generated(extreme_pairs())
                .cases(8)
                .holds(is_right),
        )
        .diagnosis(
            "term-missing",
            "One component's product is missing from the sum. There is a term for each, the last \
             included.",
            move |evidence| {
                (0..N)
                    .any(|k| method.acts_like(evidence, pairs(), |(a, b)| inner(without(a, k), b)))
            },
        )
        .diagnosis(
            "term-subtracted",
            "One component's product is subtracted. A dot product only adds: minus signs belong \
             to the cross product.",
            move |evidence| {
                (0..N).any(|k| {
                    method.acts_like(evidence, pairs(), |(a, b)| inner(a, b) - 2.0 * a[k] * b[k])
                })
            },
        )
}

pub fn length<const N: usize>(method: Method<[f64; N], f64>) -> Task {
    let property = "The length is the square root of the sum of the squares of all the components.";
    let is_right = move |student: &mut Student, a: [f64; N]| {
        expect("got").close(
            (method.call)(student, a)?,
            norm(a),
            SINGLE_PRECISION * norm(a),
        )
    };
    Task::new(method.signature)
        .check(
            Check::that("any vector", property)
                .examples([whole_length(), [0.0; N]])
                .generated(ordinary())
                .cases(10)
                .weight(3)
                .holds(is_right),
        )
        .check(
            Check::that(FLAT, property)
                .examples(signed_x())
                .generated(flat())
                .cases(4)
                .holds(is_right),
        )
        .check(
            Check::that(EXTREMES, property)
                .examples(limits())
                .generated(extreme())
                .cases(4)
                .holds(is_right),
        )
        .diagnosis(
            "squared",
            "This is the square of the length. Take the square root of the whole sum.",
            move |evidence| method.acts_like(evidence, ordinary(), |a| inner(a, a)),
        )
        .diagnosis(
            "component-missing",
            "One component is left out of the length. All of them count, the last included. If \
             you call `dot`, check that first.",
            move |evidence| {
                (0..N).any(|k| method.acts_like(evidence, ordinary(), |a| norm(without(a, k))))
            },
        )
        .diagnosis(
            "sizes-added",
            "This adds the sizes of the components, which is the way round the corners. Add their \
             squares, then take one root.",
            move |evidence| {
                method.acts_like(evidence, ordinary(), |a| a.map(f64::abs).iter().sum())
            },
        )
}

pub fn normalize<const N: usize>(method: Method<[f64; N], Option<[f64; N]>>) -> Task {
    let property = "The answer points the same way as the vector, and its length is 1.";
    let is_right = move |student: &mut Student, a: [f64; N]| {
        expect("got").close(
            (method.call)(student, a)?,
            divided(a, norm(a)),
            SINGLE_PRECISION,
        )
    };
    Task::new(method.signature)
        .check(
            Check::that("any vector", property)
                .examples([whole_length()])
                .generated(ordinary())
                .cases(10)
                .weight(3)
                .holds(is_right),
        )
        .check(
            Check::that(FLAT, property)
                .examples(signed_x())
                .generated(flat())
                .cases(4)
                .holds(is_right),
        )
        .check(
            Check::that(EXTREMES, property)
                .examples(limits())
                .generated(extreme())
                .cases(4)
                .holds(is_right),
        )
        .check(
            Check::that("the zero vector", "The zero vector has no direction.")
                .examples([[0.0; N], [-0.0; N]])
                .edge_case()
                .holds(move |student, a| expect("got").equal((method.call)(student, a)?, None)),
        )
        .diagnosis(
            "zero-has-direction",
            "Only the zero vector is wrong. Dividing an `f64` by zero gives NaN or infinity, not \
             a panic, so test for it first and return `None`.",
            |evidence| evidence.failed_only(&["the zero vector"]),
        )
        .diagnosis(
            "short-is-zero",
            "A very short vector is taken for zero. Only a length of exactly 0 has no direction, \
             so use no threshold.",
            move |evidence| {
                evidence.failed_only(&[EXTREMES])
                    && evidence.once(|student| Ok((method.call)(student, limits()[0])?.is_none()))
            },
        )
        .diagnosis(
            "by-squared-length",
            "The vector is divided by the square of its length. A square root is missing, here or \
             in `length`.",
            move |evidence| method.acts_like(evidence, ordinary(), |a| divided(a, inner(a, a))),
        )
        .diagnosis(
            "length-changes",
            "x is right, but the length is then measured again on the half-changed vector. \
             Measure it once, before dividing anything.",
            move |evidence| method.acts_like(evidence, ordinary(), |a| Some(divided_in_turn(a))),
        )
        .diagnosis(
            "component-missing",
            "The vector is divided by a length that leaves out one component. Check `length` \
             first.",
            move |evidence| {
                let no_zeros =
                    || ordinary().prop_filter("a zero", |a: &[f64; N]| !a.contains(&0.0));
                (0..N).any(|k| {
                    method.acts_like(evidence, no_zeros(), |a| divided(a, norm(without(a, k))))
                })
            },
        )
}

fn inner<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn norm<const N: usize>(a: [f64; N]) -> f64 {
    a.into_iter().fold(0.0, f64::hypot)
}

fn divided<const N: usize>(a: [f64; N], by: f64) -> Option<[f64; N]> {
    Some(a.map(|component| component / by))
}

fn divided_in_turn<const N: usize>(mut a: [f64; N]) -> [f64; N] {
    for index in 0..N {
        a[index] /= norm(a);
    }
    a
}

/// A vector whose length is a whole number.
fn whole_length<const N: usize>() -> [f64; N] {
    first(match N {
        2 => [3.0, 4.0, 0.0, 0.0],
        3 => [2.0, 3.0, 6.0, 0.0],
        _ => [1.0, 2.0, 2.0, 4.0],
    })
}

fn signed_x<const N: usize>() -> [[f64; N]; 2] {
    [2.0, -2.0].map(|x| first([x, 0.0, 0.0, 0.0]))
}

/// The shortest vector that the contract allows, the longest, and one with both sizes.
fn limits<const N: usize>() -> [[f64; N]; 3] {
    let shortest = array::from_fn(|index| if index == N - 1 { 1e-12 } else { 0.0 });
    [shortest, [-1e12; N], first([1e-12, 1e12, 0.0, 1.0])]
}

fn flat<const N: usize>() -> impl Strategy<Value = [f64; N]> {
    ordinary()
        .prop_map(|a| without(a, N - 1))
        .prop_filter("zero", |a| *a != [0.0; N])
}
