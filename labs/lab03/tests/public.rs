//! The public tests of lab 3. The grader checks the same contracts on many more inputs.
//!
//! Each matrix is written as its `data`, so each line below is one *column*.

use approx::assert_abs_diff_eq;
use common::testing::{assert_close, task};

mod mat3 {
    use super::*;
    use lab03::Mat3;

    #[rustfmt::skip]
    const A: Mat3 = Mat3::new([
         2.0,  0.0,  1.0,
         1.0, -1.0,  2.0,
         3.0,  4.0, -3.0,
    ]);
    /// 1, 2, 3, ... along its rows. It is singular.
#[rustfmt::skip]
    const COUNTING: Mat3 = Mat3::new([
        1.0, 4.0, 7.0,
        2.0, 5.0, 8.0,
        3.0, 6.0, 9.0,
    ]);
    /// Swaps x and y. Its first entry is 0.
#[rustfmt::skip]
    const SWAP: Mat3 = Mat3::new([
        0.0, 1.0, 0.0,
        1.0, 0.0, 0.0,
        0.0, 0.0, 1.0,
    ]);

    fn inverse_of(m: Mat3) -> Option<[f64; 9]> {
        m.inverse().map(|inverse| inverse.data)
    }

    #[test]
    fn at_takes_the_row_first() {
        task("Mat3::at", || {
            assert_eq!(COUNTING.at(0, 1), 2.0);
            assert_eq!(COUNTING.at(1, 0), 4.0);
            assert_eq!(COUNTING.at(2, 2), 9.0);
        });
    }

    #[test]
    fn at_mut_changes_one_entry() {
        task("Mat3::at_mut", || {
            let mut m = COUNTING;
            *m.at_mut(0, 2) = -1.0;
            #[rustfmt::skip]
            let expected = [
                 1.0,  4.0,  7.0,
                 2.0,  5.0,  8.0,
                -1.0,  6.0,  9.0,
            ];
            assert_eq!(m.data, expected);
        });
    }

    #[test]
    fn transpose() {
        task("Mat3::transpose", || {
            #[rustfmt::skip]
            let expected = [
                1.0, 2.0, 3.0,
                4.0, 5.0, 6.0,
                7.0, 8.0, 9.0,
            ];
            assert_eq!(COUNTING.transpose().data, expected);
        });
    }

    #[test]
    fn add() {
        task("Mat3::add", || {
            #[rustfmt::skip]
            let expected = [
                 3.0,  4.0,  8.0,
                 3.0,  4.0, 10.0,
                 6.0, 10.0,  6.0,
            ];
            assert_eq!((A + COUNTING).data, expected);
        });
    }

    #[test]
    fn times_a_number() {
        task("Mat3::mul_scalar", || {
            #[rustfmt::skip]
            let expected = [
                 -2.0,  -8.0, -14.0,
                 -4.0, -10.0, -16.0,
                 -6.0, -12.0, -18.0,
            ];
            assert_eq!((COUNTING * -2.0).data, expected);
        });
    }

    #[test]
    fn times_a_vector() {
        task("Mat3::mul_vector", || {
            assert_eq!(COUNTING * [1.0, -2.0, 3.0], [6.0, 12.0, 18.0]);
        });
    }

    #[test]
    fn times_the_identity() {
        task("Mat3::mul", || {
            assert_eq!(A * Mat3::IDENTITY, A);
        });
    }

    #[test]
    fn times_a_matrix() {
        task("Mat3::mul", || {
            #[rustfmt::skip]
            let expected = [
                 27.0,  24.0, -12.0,
                 33.0,  27.0, -12.0,
                 39.0,  30.0, -12.0,
            ];
            assert_eq!((A * COUNTING).data, expected);
        });
    }

    #[test]
    fn determinant() {
        task("Mat3::determinant", || {
            assert_abs_diff_eq!(A.determinant(), -3.0, epsilon = 1e-7);
            assert_abs_diff_eq!(COUNTING.determinant(), 0.0, epsilon = 1e-7);
        });
    }

    #[test]
    fn a_mirror_has_a_negative_determinant() {
        task("Mat3::determinant", || {
            assert_abs_diff_eq!(SWAP.determinant(), -1.0, epsilon = 1e-9);
        });
    }

    #[test]
    fn inverse() {
        task("Mat3::inverse", || {
            #[rustfmt::skip]
            let expected = [
                 5.0, -4.0, -1.0,
                -9.0,  9.0,  3.0,
                -7.0,  8.0,  2.0,
            ];
            assert_close(inverse_of(A), Some(expected.map(|entry| entry / 3.0)), 1e-8);
            assert_close(inverse_of(SWAP), Some(SWAP.data), 1e-9);
        });
    }

    #[test]
    fn a_singular_matrix_has_no_inverse() {
        task("Mat3::inverse", || {
            assert_eq!(COUNTING.inverse(), None);
        });
    }

    #[test]
    fn a_tiny_matrix_has_one() {
        task("Mat3::inverse", || {
            let diagonal = |value: f64| Mat3::IDENTITY.data.map(|entry| entry * value);
            assert_close(
                inverse_of(Mat3::new(diagonal(1e-6))),
                Some(diagonal(1e6)),
                1e-3,
            );
        });
    }
}

mod mat4 {
    use super::*;
    use lab03::Mat4;

    #[rustfmt::skip]
    const A: Mat4 = Mat4::new([
         2.0,  0.0,  1.0,  1.0,
         1.0, -1.0,  2.0,  0.0,
         3.0,  4.0, -3.0,  2.0,
         0.0,  1.0,  2.0, -1.0,
    ]);
    /// 1, 2, 3, ... along its rows. It is singular.
#[rustfmt::skip]
    const COUNTING: Mat4 = Mat4::new([
         1.0,  5.0,  9.0, 13.0,
         2.0,  6.0, 10.0, 14.0,
         3.0,  7.0, 11.0, 15.0,
         4.0,  8.0, 12.0, 16.0,
    ]);
    /// Swaps x and y. Its first entry is 0.
#[rustfmt::skip]
    const SWAP: Mat4 = Mat4::new([
        0.0, 1.0, 0.0, 0.0,
        1.0, 0.0, 0.0, 0.0,
        0.0, 0.0, 1.0, 0.0,
        0.0, 0.0, 0.0, 1.0,
    ]);

    fn inverse_of(m: Mat4) -> Option<[f64; 16]> {
        m.inverse().map(|inverse| inverse.data)
    }

    #[test]
    fn at_takes_the_row_first() {
        task("Mat4::at", || {
            assert_eq!(COUNTING.at(0, 1), 2.0);
            assert_eq!(COUNTING.at(1, 0), 5.0);
            assert_eq!(COUNTING.at(3, 3), 16.0);
        });
    }

    #[test]
    fn at_mut_changes_one_entry() {
        task("Mat4::at_mut", || {
            let mut m = COUNTING;
            *m.at_mut(0, 2) = -1.0;
            #[rustfmt::skip]
            let expected = [
                 1.0,  5.0,  9.0, 13.0,
                 2.0,  6.0, 10.0, 14.0,
                -1.0,  7.0, 11.0, 15.0,
                 4.0,  8.0, 12.0, 16.0,
            ];
            assert_eq!(m.data, expected);
        });
    }

    #[test]
    fn transpose() {
        task("Mat4::transpose", || {
            #[rustfmt::skip]
            let expected = [
                 1.0,  2.0,  3.0,  4.0,
                 5.0,  6.0,  7.0,  8.0,
                 9.0, 10.0, 11.0, 12.0,
                13.0, 14.0, 15.0, 16.0,
            ];
            assert_eq!(COUNTING.transpose().data, expected);
        });
    }

    #[test]
    fn add() {
        task("Mat4::add", || {
            #[rustfmt::skip]
            let expected = [
                 3.0,  5.0, 10.0, 14.0,
                 3.0,  5.0, 12.0, 14.0,
                 6.0, 11.0,  8.0, 17.0,
                 4.0,  9.0, 14.0, 15.0,
            ];
            assert_eq!((A + COUNTING).data, expected);
        });
    }

    #[test]
    fn times_a_number() {
        task("Mat4::mul_scalar", || {
            #[rustfmt::skip]
            let expected = [
                 -2.0, -10.0, -18.0, -26.0,
                 -4.0, -12.0, -20.0, -28.0,
                 -6.0, -14.0, -22.0, -30.0,
                 -8.0, -16.0, -24.0, -32.0,
            ];
            assert_eq!((COUNTING * -2.0).data, expected);
        });
    }

    #[test]
    fn times_a_vector() {
        task("Mat4::mul_vector", || {
            assert_eq!(COUNTING * [1.0, -2.0, 3.0, 0.5], [8.0, 18.0, 28.0, 38.0]);
        });
    }

    #[test]
    fn times_the_identity() {
        task("Mat4::mul", || {
            assert_eq!(A * Mat4::IDENTITY, A);
        });
    }

    #[test]
    fn times_a_matrix() {
        task("Mat4::mul", || {
            #[rustfmt::skip]
            let expected = [
                34.0, 44.0, 10.0,  6.0,
                40.0, 48.0, 12.0,  8.0,
                46.0, 52.0, 14.0, 10.0,
                52.0, 56.0, 16.0, 12.0,
            ];
            assert_eq!((A * COUNTING).data, expected);
        });
    }

    #[test]
    fn determinant() {
        task("Mat4::determinant", || {
            assert_abs_diff_eq!(A.determinant(), -6.0, epsilon = 1e-7);
            assert_abs_diff_eq!(COUNTING.determinant(), 0.0, epsilon = 1e-7);
        });
    }

    #[test]
    fn a_mirror_has_a_negative_determinant() {
        task("Mat4::determinant", || {
            assert_abs_diff_eq!(SWAP.determinant(), -1.0, epsilon = 1e-9);
        });
    }

    #[test]
    fn inverse() {
        task("Mat4::inverse", || {
            #[rustfmt::skip]
            let expected = [
                -13.0,  17.0,   5.0,  -3.0,
                  5.0,  -7.0,  -1.0,   3.0,
                  9.0,  -9.0,  -3.0,   3.0,
                 23.0, -25.0,  -7.0,   3.0,
            ];
            assert_close(inverse_of(A), Some(expected.map(|entry| entry / 6.0)), 1e-8);
            assert_close(inverse_of(SWAP), Some(SWAP.data), 1e-9);
        });
    }

    #[test]
    fn a_singular_matrix_has_no_inverse() {
        task("Mat4::inverse", || {
            assert_eq!(COUNTING.inverse(), None);
        });
    }

    #[test]
    fn a_tiny_matrix_has_one() {
        task("Mat4::inverse", || {
            let diagonal = |value: f64| Mat4::IDENTITY.data.map(|entry| entry * value);
            assert_close(
                inverse_of(Mat4::new(diagonal(1e-6))),
                Some(diagonal(1e6)),
                1e-3,
            );
        });
    }
}
