//! Clearing depths, and looking at them.

use common::{Color, DepthBuffer};

/// Sets every depth to negative infinity, so that anything drawn afterwards is nearer.
///
/// The buffer may have any width and height, even 0, and keeps them.
pub fn clear_depth(depth: &mut DepthBuffer) {
    todo!("clear_depth")
}

/// The grey that shows the depth `z`: white at `min`, the furthest, and black at `max`.
///
/// Red, green and blue are all `255 * (1 - (z - min) / (max - min))`. That may be 1 away from
/// the nearest whole number, so round or truncate. A `z` below `min` is white, even the negative
/// infinity of an empty pixel, and one above `max` is black.
///
/// `min <= max`, and both are finite. If they are equal, every `z` is white. A range that is
/// merely narrow, even a billionth, still runs from white to black.
pub fn depth_gray(z: f64, min: f64, max: f64) -> Color {
    todo!("depth_gray")
}
