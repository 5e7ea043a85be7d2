//! Storing pixels.

use common::{Canvas, Color};

const LONGEST_LINE: usize = 70;

/// Words, header and all, parted by tabs and padded with spaces to the longest line allowed.
pub fn encode_ppm(canvas: &Canvas) -> String {
    let samples = canvas.pixels().iter().flat_map(|pixel| pixel.to_array());
    let numbers = [canvas.width(), canvas.height(), 255]
        .into_iter()
        .chain(samples.map(i32::from));
    let mut text = String::new();
    let mut line = String::from("P3");
    for number in numbers {
        let word = format!("\t{number:>3}");
        if line.len() + word.len() > LONGEST_LINE {
            text += &format!("{line:LONGEST_LINE$}\n");
            line.clear();
        }
        line += &word;
    }
    text + &line + "\n\n"
}

/// Groups equal neighbours, then cuts up the groups.
pub fn rle_encode(pixels: &[Color]) -> Vec<(u8, Color)> {
    pixels
        .chunk_by(PartialEq::eq)
        .flat_map(|group| group.chunks(255))
        .map(|run| (run.len() as u8, run[0]))
        .collect()
}

/// Grows the list by each run.
pub fn rle_decode(runs: &[(u8, Color)]) -> Vec<Color> {
    let mut pixels = Vec::new();
    for &(count, color) in runs {
        pixels.resize(pixels.len() + usize::from(count), color);
    }
    pixels
}
