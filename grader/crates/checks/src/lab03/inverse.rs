//! Determinants and inverses.

use common::testing::Close;
use spec::prelude::*;

use super::inputs::{
    EXTREMES, counting, extreme, invertible, masked, ordinary, scaled, simple, singular,
    zero_pivots,
};
use super::matrix::{Matrix, ROUNDING, expect_option};
use crate::shared::method::Method;

const ANY: &str = "any matrix";
const ZEROS: &str = "zeros on the diagonal";
const SINGULAR: &str = "singular matrices";

const ZERO_PIVOT: &str = "Full matrices are right, but some with zeros are not. Elimination must \
                          swap in another row when a pivot is 0.";

pub fn determinant<const N: usize>(method: Method<Matrix<N>, f64>) -> Task {
    let property = "The determinant is the signed volume that the columns span.";
    let is_right = move |student: &mut Student, a: Matrix<N>| {
        let tolerance = ROUNDING * a.largest().powi(N as i32);
        expect("got").close((method.call)(student, a)?, a.determinant(), tolerance)
    };
    Task::new(method.signature)
        .check(
            Check::that(ANY, property)
                .examples([simple()])
                .generated(ordinary())
                .cases(12)
                .weight(4)
                .holds(is_right),
        )
        .check(
            Check::that(
                "triangular matrices",
                "The determinant of a triangular matrix is the product of its diagonal.",
            )
            .generated(prop_oneof![
                masked(|row, col| row <= col),
                masked(|row, col| row >= col)
            ])
            .cases(6)
            .holds(is_right),
        )
        .check(
            Check::that(ZEROS, property)
                .examples(zero_pivots())
                .generated(hollow())
                .cases(6)
                .holds(is_right),
        )
        .check(
            Check::that(EXTREMES, property)
                .examples([scaled(simple(), -9)])
                .generated(extreme(ordinary()))
                .cases(4)
                .holds(is_right),
        )
        .check(
            Check::that(
                SINGULAR,
                "The determinant is 0 if one row or column can be made from the others.",
            )
            .examples(plainly_singular())
            .generated(singular())
            .cases(6)
            .edge_case()
            .holds(is_right),
        )
        .diagnosis(
            "signs-do-not-alternate",
            "The terms of the expansion are all added. Their signs must alternate: +, -, + along \
             the first row.",
            move |evidence| {
                let unsigned = |a: Matrix<N>| {
                    (0..N)
                        .map(|col| a.0[0][col] * cofactor(a, 0, col) * sign(col))
                        .sum()
                };
                method.acts_like(evidence, ordinary(), unsigned)
                    || method.acts_like(evidence, ordinary(), |a| unsigned(a.transposed()))
            },
        )
        .diagnosis(
            "entries-left-out",
            "This is the sum of the first row's cofactors. Each must first be multiplied by its \
             own entry.",
            move |evidence| {
                method.acts_like(evidence, ordinary(), |a| {
                    (0..N).map(|col| cofactor(a, 0, col)).sum()
                })
            },
        )
        .diagnosis(
            "diagonal-rule",
            "This multiplies along the diagonals, which works only for 3×3. A 4×4 determinant has \
             24 terms, not 8: expand it along a row.",
            move |evidence| N == 4 && method.acts_like(evidence, ordinary(), by_diagonals),
        )
        .diagnosis(
            "whole-numbers",
            "The answer is always a whole number, even when the entries are not. Look for a cast \
             to an integer type.",
            move |evidence| {
                let varies = |student: &mut Student| {
                    let tenfold = scaled(simple(), 1);
                    Ok((method.call)(student, simple())? != (method.call)(student, tenfold)?)
                };
                evidence.once(varies)
                    && evidence.always(ordinary(), |student, a| {
                        Ok((method.call)(student, a)?.fract() == 0.0)
                    })
            },
        )
        .diagnosis(
            "sign",
            "The size is right, but not always the sign. The first entry's term is positive, each \
             swap of two rows flips the sign, and the answer may be negative.",
            move |evidence| {
                evidence.failed(ANY)
                    && evidence.always(prop_oneof![ordinary(), hollow()], |student, a| {
                        Ok((method.call)(student, a)?
                            .abs()
                            .is_close(&a.determinant().abs(), 1e-6))
                    })
                    && evidence.passed(SINGULAR)
            },
        )
        .diagnosis("zero-pivot", ZERO_PIVOT, move |evidence| {
            evidence.passed(ANY)
                && evidence.once(|student| {
                    let got = (method.call)(student, zero_pivots()[0])?;
                    Ok(got == 0.0 || !got.is_finite())
                })
        })
}

pub fn inverse<const N: usize>(method: Method<Matrix<N>, Option<Matrix<N>>>) -> Task {
    let property = "A matrix times its inverse is the identity.";
    let is_right = move |student: &mut Student, a: Matrix<N>| {
        expect_option((method.call)(student, a)?, a.inverse())
    };
    let inputs = || invertible(ordinary::<N>());
    let small = |power| scaled(Matrix::identity(), power);
    Task::new(method.signature)
        .check(
            Check::that(ANY, property)
                .examples([simple()])
                .generated(inputs())
                .cases(12)
                .weight(4)
                .holds(is_right),
        )
        .check(
            Check::that(ZEROS, property)
                .examples(zero_pivots())
                .generated(hollow())
                .cases(6)
                .holds(is_right),
        )
        .check(
            Check::that(
                EXTREMES,
                "A matrix has an inverse however small or large it is, unless it is singular.",
            )
            .examples([small(-3), small(-6), scaled(simple(), -9)])
            .generated(extreme(inputs()))
            .cases(4)
            .holds(is_right),
        )
        .check(
            Check::that(
                SINGULAR,
                "There is no inverse if one row or column can be made from the others.",
            )
            .examples(plainly_singular())
            .generated(singular())
            .cases(10)
            .edge_case()
            .holds(move |student, a| expect_option((method.call)(student, a)?, None)),
        )
        .diagnosis(
            "transposed",
            "This is the transpose of the inverse. The cofactor of (row, col) belongs at (col, \
             row). If you have that, check `at`.",
            move |evidence| {
                method.acts_like(evidence, inputs(), |a| a.inverse().map(Matrix::transposed))
            },
        )
        .diagnosis(
            "not-divided",
            "This is the adjugate. Divide each of its entries by the determinant.",
            move |evidence| {
                method.acts_like(evidence, inputs(), |a| {
                    Some(Matrix::from_fn(|row, col| cofactor(a, col, row)))
                })
            },
        )
        .diagnosis(
            "unsigned-cofactors",
            "Every second entry has the wrong sign, like the black squares of a chessboard. A \
             cofactor is its minor negated where row + col is odd.",
            move |evidence| {
                method.acts_like(evidence, inputs(), |a| {
                    a.inverse().map(|right| {
                        Matrix::from_fn(|row, col| right.0[row][col] * sign(row + col))
                    })
                })
            },
        )
        .diagnosis(
            "negative-is-singular",
            "A matrix with a negative determinant is taken for singular. It mirrors space, and \
             that can be undone.",
            move |evidence| {
                method.acts_like(evidence, inputs(), |a| {
                    a.inverse().filter(|_| a.determinant() > 0.0)
                })
            },
        )
        .diagnosis(
            "small-is-singular",
            "A matrix with small entries is taken for singular. Its determinant is smaller still, \
             so no fixed threshold works: compare with 0, or with the size of the entries.",
            move |evidence| {
                evidence.failed_only(&[EXTREMES])
                    && evidence
                        .once(|student| Ok((method.call)(student, scaled(simple(), -9))?.is_none()))
            },
        )
        .diagnosis(
            "singular-inverted",
            "Only singular matrices are wrong: they must give `None`. Dividing an `f64` by zero \
             doesn't panic, so check that your test for them can be true.",
            |evidence| evidence.failed_only(&[SINGULAR]),
        )
        .diagnosis("zero-pivot", ZERO_PIVOT, |evidence| {
            evidence.passed(ANY) && evidence.failed(ZEROS)
        })
}

fn plainly_singular<const N: usize>() -> [Matrix<N>; 3] {
    let equal_columns = Matrix::from_fn(|row, col| simple::<N>().0[row][col.max(1)]);
    [equal_columns, counting(), Matrix([[0.0; N]; N])]
}

fn hollow<const N: usize>() -> impl Strategy<Value = Matrix<N>> {
    invertible(masked(|row, col| row != col))
}

/// The determinant with one row replaced by a single 1.
fn cofactor<const N: usize>(mut a: Matrix<N>, row: usize, col: usize) -> f64 {
    a.0[row] = Matrix::identity().0[col];
    a.determinant()
}

fn sign(steps: usize) -> f64 {
    if steps.is_multiple_of(2) { 1.0 } else { -1.0 }
}

fn by_diagonals<const N: usize>(a: Matrix<N>) -> f64 {
    let product = |start: usize, step: usize| {
        (0..N)
            .map(|row| a.0[row][(start + step * row) % N])
            .product::<f64>()
    };
    (0..N)
        .map(|start| product(start, 1) - product(start, N - 1))
        .sum()
}
