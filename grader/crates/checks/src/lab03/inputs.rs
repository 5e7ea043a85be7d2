//! Matrices to try, of either size.

use prop::array::uniform;
use spec::prelude::*;

use super::matrix::Matrix;
use crate::shared::numbers::times_ten_to;

pub const EXTREMES: &str = "tiny and huge entries";

/// 1, 2, 3, ... along the rows. It is singular.
pub fn counting<const N: usize>() -> Matrix<N> {
    Matrix::from_fn(|row, col| (row * N + col + 1) as f64)
}

/// Small whole entries, no symmetry, and a determinant of 2 at both sizes.
pub fn simple<const N: usize>() -> Matrix<N> {
    Matrix::corner_of([[1, 2, 3, 1], [2, 5, 7, 1], [1, 4, 7, 1], [1, 3, 6, 3]])
}

pub fn ordinary<const N: usize>() -> impl Strategy<Value = Matrix<N>> + Clone {
    uniform(vector()).prop_map(Matrix)
}

pub fn vector<const N: usize>() -> impl Strategy<Value = [f64; N]> + Clone {
    uniform(generate::number(-9..=9))
}

/// Ordinary matrices, with 0 in every place that `keep` turns down.
pub fn masked<const N: usize>(
    keep: fn(usize, usize) -> bool,
) -> impl Strategy<Value = Matrix<N>> + Clone {
    ordinary::<N>().prop_map(move |m| {
        Matrix::from_fn(|row, col| if keep(row, col) { m.0[row][col] } else { 0.0 })
    })
}

pub fn scaled<const N: usize>(matrix: Matrix<N>, power: i32) -> Matrix<N> {
    matrix.map(|entry| times_ten_to(entry, power))
}

/// `matrices`, scaled to near either limit of the contract.
pub fn extreme<const N: usize>(
    matrices: impl Strategy<Value = Matrix<N>>,
) -> impl Strategy<Value = Matrix<N>> {
    (matrices, prop_oneof![Just(-6), Just(8)]).prop_map(|(matrix, power)| scaled(matrix, power))
}

/// Those of `matrices` that are well within the contract's idea of far from singular.
pub fn invertible<const N: usize>(
    matrices: impl Strategy<Value = Matrix<N>>,
) -> impl Strategy<Value = Matrix<N>> {
    matrices.prop_filter("nearly singular", |m| {
        m.inverse()
            .is_some_and(|inverse| m.largest() * inverse.largest() <= 200.0)
    })
}

/// Whole entries, with one row or column made from the others.
pub fn singular<const N: usize>() -> impl Strategy<Value = Matrix<N>> {
    let whole = |most: i32| uniform::<_, N>((-most..=most).prop_map(f64::from));
    (uniform(whole(9)), whole(2), 0..N, any::<bool>()).prop_map(|(mut rows, shares, made, turn)| {
        rows[made] = [0.0; N];
        // Adding zero turns -0.0 into 0.0.
        rows[made] = Matrix(rows)
            .transposed()
            .apply(shares)
            .map(|entry| entry + 0.0);
        if turn {
            Matrix(rows).transposed()
        } else {
            Matrix(rows)
        }
    })
}

/// Invertible matrices on which elimination meets a zero pivot, at once or later.
pub fn zero_pivots<const N: usize>() -> [Matrix<N>; 3] {
    [
        [[0, 1, 0, 0], [1, 0, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]],
        [[1, 2, 0, 0], [1, 2, 1, 0], [0, 4, 0, 0], [0, 0, 0, 1]],
        [[0, 0, 2, 0], [1, 0, 0, 0], [0, 4, 0, 1], [0, 1, 0, 0]],
    ]
    .map(Matrix::corner_of)
}
