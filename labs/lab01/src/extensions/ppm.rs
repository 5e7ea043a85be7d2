//! The simplest image file.

use common::Canvas;

/// The text of a plain PPM file that shows `canvas`.
///
/// The file is a list of words: `P3`, the width, the height, `255`, and then the red, green and
/// blue of each pixel, row by row from the top and left to right. Numbers are in decimal.
///
/// The text starts with `P3` and ends with a newline. Between words put any spaces, tabs or
/// newlines that you like, so long as no line has more than 70 characters. Write no comments.
/// The canvas has at least one pixel.
pub fn encode_ppm(canvas: &Canvas) -> String {
    todo!("encode_ppm")
}
