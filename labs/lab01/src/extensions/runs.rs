//! Run-length encoding.

use common::Color;

/// `pixels` as runs, in order. A run `(count, color)` stands for `count` neighbours of that
/// colour.
///
/// Each run is as long as it can be, but a count is one byte: 600 equal pixels become runs of
/// 255, 255 and 90, in that order. No count is 0, so no pixels give no runs. There are at most
/// 2000 pixels.
pub fn rle_encode(pixels: &[Color]) -> Vec<(u8, Color)> {
    todo!("rle_encode")
}

/// The pixels that `runs` stand for: `count` copies of each `color`, in order.
///
/// The runs need not come from [`rle_encode`]. Neighbours may have the same colour, a count may
/// be 0, which gives no pixel, and there may be no runs at all.
pub fn rle_decode(runs: &[(u8, Color)]) -> Vec<Color> {
    todo!("rle_decode")
}
