//! Gauss-Jordan elimination with partial pivoting.

use std::array;

/// Reduces the lines of `left` to the identity and does the same to `right`. Gives the
/// determinant of `left` and what `right` became, or `None` if a pivot is at most `negligible`.
pub fn eliminate<const N: usize>(
    mut left: [[f64; N]; N],
    mut right: [[f64; N]; N],
    negligible: f64,
) -> Option<(f64, [[f64; N]; N])> {
    let mut determinant = 1.0;
    for step in 0..N {
        let best =
            (step..N).max_by(|&a, &b| left[a][step].abs().total_cmp(&left[b][step].abs()))?;
        let pivot = left[best][step];
        if pivot.abs() <= negligible {
            return None;
        }
        determinant *= if best == step { pivot } else { -pivot };
        left.swap(step, best);
        right.swap(step, best);
        let factors = left.map(|line| line[step]);
        for side in [&mut left, &mut right] {
            let unit = side[step].map(|entry| entry * pivot.recip());
            for (line, factor) in side.iter_mut().zip(factors) {
                *line = array::from_fn(|index| line[index] - factor * unit[index]);
            }
            side[step] = unit;
        }
    }
    Some((determinant, right))
}
