//! Comparisons that `spec::expect` does not have.

use common::{Canvas, Color};
use spec::prelude::*;

/// Fails without printing the list, which may be of any length.
pub fn has_length<T>(got: &[T], length: usize) -> Outcome {
    if got.len() == length {
        return Ok(());
    }
    Mismatch::new(
        format!("a list of length {length}"),
        format!("a list of length {}", got.len()),
        format!("assert_eq!(got.len(), {length});"),
    )
    .fail()
}

/// `canvas` is `color` where `is_lit` says so and blank elsewhere. `None` allows anything.
pub fn shows<L: Into<Option<bool>>>(
    canvas: &Canvas,
    color: Color,
    is_lit: impl Fn(i32, i32) -> L,
) -> Outcome {
    expect("canvas").pixels(canvas, 0, |x, y| {
        Some(if is_lit(x, y).into()? {
            color
        } else {
            BACKGROUND
        })
    })
}
