//! A matrix times a vector, and times a matrix.

use spec::prelude::*;

use super::entries::with_loop_slips;
use super::inputs::{EXTREMES, counting, extreme, masked, ordinary, simple, vector};
use super::matrix::{Matrix, ROUNDING, expect_matrix};
use crate::shared::method::Method;
use crate::shared::numbers::largest;

type Applied<const N: usize> = (Matrix<N>, [f64; N]);
type Pair<const N: usize> = (Matrix<N>, Matrix<N>);

pub fn mul_vector<const N: usize>(method: Method<Applied<N>, [f64; N]>) -> Task {
    let property = "Each component of the answer is one row of the matrix dotted with the vector.";
    let is_right = move |student: &mut Student, (a, v): Applied<N>| {
        let tolerance = ROUNDING * a.largest() * largest(&v);
        expect("got").close((method.call)(student, (a, v))?, a.apply(v), tolerance)
    };
    let inputs = || (ordinary(), vector());
    // Each digit of the answer shows which entry it came from.
    let powers_of_ten = std::array::from_fn(|index| 10_f64.powi((N - 1 - index) as i32));
    Task::new(method.signature)
        .check(
            Check::that("any matrix", property)
                .examples([(simple(), powers_of_ten), (simple(), [0.0; N])])
                .generated(inputs())
                .cases(10)
                .weight(4)
                .holds(is_right),
        )
        .check(
            Check::that("diagonal matrices", property)
                .generated((diagonal(), vector()))
                .cases(4)
                .holds(is_right),
        )
        .check(
            Check::that(EXTREMES, property)
                .generated((extreme(ordinary()), vector()))
                .cases(6)
                .holds(is_right),
        )
        .diagnosis(
            "columns-dotted",
            "Each column is dotted with the vector, which multiplies by the transpose. Use the \
             rows, and check `at` if you call it.",
            move |evidence| method.acts_like(evidence, inputs(), |(a, v)| a.transposed().apply(v)),
        )
        .diagnosis(
            "last-component-assumed",
            "The vector's last component is never read: it is taken for 0 or 1. Here it can be \
             any number.",
            move |evidence| {
                [0.0, 1.0].into_iter().any(|assumed| {
                    method.acts_like(evidence, inputs(), |(a, mut v)| {
                        v[N - 1] = assumed;
                        a.apply(v)
                    })
                })
            },
        )
}

pub fn mul<const N: usize>(method: Method<Pair<N>, Matrix<N>>) -> Task {
    let property =
        "The entry in row i and column j of a * b is row i of a dotted with column j of b.";
    let is_right = move |student: &mut Student, (a, b): Pair<N>| {
        let tolerance = ROUNDING * a.largest() * b.largest();
        expect_matrix(
            "got",
            (method.call)(student, (a, b))?,
            a.times(b),
            tolerance,
        )
    };
    let pairs = || (ordinary::<N>(), ordinary::<N>());
    let task = Task::new(method.signature)
        .check(
            Check::that("any two matrices", property)
                .examples([(counting(), simple()), (counting(), Matrix::identity())])
                .generated(pairs())
                .cases(8)
                .weight(5)
                .holds(is_right),
        )
        .check(
            Check::that("diagonal matrices", property)
                .generated((diagonal(), diagonal()))
                .cases(4)
                .holds(is_right),
        )
        .check(
            Check::that(EXTREMES, property)
                .generated((extreme(ordinary()), extreme(ordinary())))
                .cases(6)
                .holds(is_right),
        )
        .diagnosis(
            "reversed",
            "This is b * a. Either the factors are swapped, or rows and columns are swapped \
             throughout, which comes to the same thing.",
            move |evidence| method.acts_like(evidence, pairs(), |(a, b)| b.times(a)),
        )
        .diagnosis(
            "factors-transposed",
            "Both factors are read transposed, as if `data` held rows. It holds columns: check \
             your indices, and `at` if you call it.",
            move |evidence| method.acts_like(evidence, pairs(), |(a, b)| b.times(a).transposed()),
        )
        .diagnosis(
            "one-factor-transposed",
            "One factor is read transposed, so rows meet rows or columns meet columns. A row of \
             the left factor must meet a column of the right one.",
            move |evidence| {
                method.acts_like(evidence, pairs(), |(a, b)| a.times(b.transposed()))
                    || method.acts_like(evidence, pairs(), |(a, b)| a.transposed().times(b))
            },
        )
        .diagnosis(
            "entry-by-entry",
            "The matrices are multiplied entry by entry. Each entry of a product is a whole row \
             dotted with a whole column.",
            move |evidence| {
                method.acts_like(evidence, pairs(), |(a, b)| {
                    Matrix::from_fn(|i, j| a.0[i][j] * b.0[i][j])
                })
            },
        )
        .diagnosis(
            "last-term-only",
            "Each entry holds only the last term of its sum. Look for an = that should be +=.",
            move |evidence| {
                method.acts_like(evidence, pairs(), |(a, b)| {
                    Matrix::from_fn(|i, j| a.0[i][N - 1] * b.0[N - 1][j])
                })
            },
        )
        .diagnosis(
            "columns-alike",
            "Every column holds the diagonal of the right answer. The right factor's column is \
             being chosen by the row's index.",
            move |evidence| {
                method.acts_like(evidence, pairs(), |(a, b)| {
                    let product = a.times(b);
                    Matrix::from_fn(|i, _| product.0[i][i])
                })
            },
        );
    with_loop_slips(task, method, pairs(), |(a, b)| a.times(b))
}

fn diagonal<const N: usize>() -> impl Strategy<Value = Matrix<N>> {
    masked(|row, col| row == col)
}
