//! Run-length encoding.

use std::iter::repeat_n;

use common::Color;

/// `pixels` as runs, in order. A run `(count, color)` stands for `count` neighbours of that
/// colour.
///
/// Each run is as long as it can be, but a count is one byte: 600 equal pixels become runs of
/// 255, 255 and 90, in that order. No count is 0, so no pixels give no runs. There are at most
/// 2000 pixels.
pub fn rle_encode(pixels: &[Color]) -> Vec<(u8, Color)> {
    let mut runs: Vec<(u8, Color)> = Vec::new();
    for &pixel in pixels {
        match runs.last_mut() {
            Some((count, color)) if *color == pixel && *count < u8::MAX => *count += 1,
            _ => runs.push((1, pixel)),
        }
    }
    runs
}

/// The pixels that `runs` stand for: `count` copies of each `color`, in order.
///
/// The runs need not come from [`rle_encode`]. Neighbours may have the same colour, a count may
/// be 0, which gives no pixel, and there may be no runs at all.
pub fn rle_decode(runs: &[(u8, Color)]) -> Vec<Color> {
    runs.iter()
        .flat_map(|&(count, color)| repeat_n(color, usize::from(count)))
        .collect()
}
