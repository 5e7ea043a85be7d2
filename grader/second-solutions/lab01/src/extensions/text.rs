//! Text, with each row of a glyph as a bit mask.

use common::{Canvas, Color, Point, TextStyle, font};

const SLANT: [i32; 9] = [2, 2, 1, 1, 1, 0, 0, 0, 0];

/// A character with its style applied. Bit 0 of a row is the dot at the pen.
struct Sort {
    rows: [u32; 9],
    advance: i32,
}

impl Sort {
    fn cast(character: char, style: TextStyle) -> Self {
        let masks = font::glyph(character)
            .map(|row| row.iter().rfold(0, |mask, &dot| mask << 1 | u32::from(dot)));
        let ink = masks.iter().fold(0, |all, mask| all | mask);
        let (dropped, kept) = match (style.proportional, ink) {
            (false, _) => (0, 5),
            (true, 0) => (0, 2),
            (true, _) => (ink.trailing_zeros(), ink.ilog2() + 1 - ink.trailing_zeros()),
        };
        let advance = kept as i32 + 1 + i32::from(style.bold);
        let mut rows = [0; 9];
        for (y, mask) in masks.into_iter().enumerate() {
            let moved = (mask >> dropped) << (SLANT[y] * i32::from(style.italic));
            rows[y] = moved | moved << u32::from(style.bold);
        }
        if style.underline {
            rows[8] = (1 << advance) - 1;
        }
        Self { rows, advance }
    }
}

/// Adds up the styled characters.
pub fn text_width(text: &str, style: TextStyle) -> i32 {
    text.chars()
        .map(|character| Sort::cast(character, style).advance * style.size)
        .sum()
}

/// Stamps the styled characters from the last to the first, a pixel at a time.
pub fn draw_text(canvas: &mut Canvas, at: Point, text: &str, style: TextStyle, color: Color) {
    let mut pen = at.x + text_width(text, style);
    for character in text.chars().rev() {
        let sort = Sort::cast(character, style);
        pen -= sort.advance * style.size;
        for y in 0..9 * style.size {
            let row = sort.rows[(y / style.size) as usize];
            for x in (0..8 * style.size).filter(|x| row >> (x / style.size) & 1 == 1) {
                canvas.set(pen + x, at.y + y, color);
            }
        }
    }
}
