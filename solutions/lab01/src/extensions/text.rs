//! Text from the bitmap font in `common::font`.

use std::ops::Range;

use common::font::{self, Glyph};
use common::{Canvas, Color, Point, TextStyle};

use crate::draw_rectangle;

const BLANK_WIDTH: usize = 2;
const UNDERLINE_ROW: i32 = 8;

/// The width of `text` in pixels: the sum of its characters' *advances*, times `style.size`.
///
/// Each `char` of the text, even a newline, has a picture from `common::font::glyph`, 5 dots
/// wide. Its advance is the number of columns that it keeps, plus a gap of 1, plus 1 more if
/// `style.bold`.
///
/// A glyph keeps all 5 columns, unless `style.proportional`. Then it drops the empty columns at
/// its left and its right, but not those in between, and a glyph with no dots keeps 2.
///
/// Italics and underlining don't change the width. `style.size` is from 1 to 8, and the text
/// has from 0 to 200 characters.
pub fn text_width(text: &str, style: TextStyle) -> i32 {
    let advances = text
        .chars()
        .map(|character| advance(&font::glyph(character), style));
    advances.sum::<i32>() * style.size
}

/// Draws `text` on one line in `color`, and sets no other pixel: the gaps show what was there.
///
/// Lay the text out in dots, with (0, 0) at its top left. A pen starts at x = 0. Each glyph's
/// first kept column goes at the pen and its top row at y = 0, and then the pen moves on by the
/// glyph's advance. [`text_width`] defines kept columns and advances, and gives the limits.
///
/// - `style.bold`: each dot also lights the dot to its right.
/// - `style.italic`: rows 0 and 1 move 2 dots to the right, and rows 2, 3 and 4 move 1.
/// - `style.underline`: row 8 is lit from x = 0 up to, but not including, where the pen ends.
///
/// The styles combine freely. Dot (x, y) is a square of `style.size` pixels each way, whose top
/// left pixel is `(at.x + x * style.size, at.y + y * style.size)`. The text may leave the
/// canvas. The coordinates of `at` are between -1000 and 1000.
pub fn draw_text(canvas: &mut Canvas, at: Point, text: &str, style: TextStyle, color: Color) {
    let mut light = |x: i32, y: i32| {
        let first = Point::new(at.x + x * style.size, at.y + y * style.size);
        let last = Point::new(first.x + style.size - 1, first.y + style.size - 1);
        draw_rectangle(canvas, first, last, color);
    };
    let mut pen = 0;
    for glyph in text.chars().map(font::glyph) {
        for (x, y) in dots(&glyph, style) {
            light(pen + x, y);
        }
        pen += advance(&glyph, style);
    }
    if style.underline {
        (0..pen).for_each(|x| light(x, UNDERLINE_ROW));
    }
}

/// The dots of one glyph in this style, measured from the pen.
fn dots(glyph: &Glyph, style: TextStyle) -> Vec<(i32, i32)> {
    let kept = kept_columns(glyph, style);
    let mut dots = Vec::new();
    for (y, row) in (0..).zip(glyph) {
        let lean = if style.italic { (7 - y) / 3 } else { 0 };
        for (x, _) in (lean..).zip(&row[kept.clone()]).filter(|(_, lit)| **lit) {
            dots.push((x, y));
            if style.bold {
                dots.push((x + 1, y));
            }
        }
    }
    dots
}

fn advance(glyph: &Glyph, style: TextStyle) -> i32 {
    kept_columns(glyph, style).len() as i32 + 1 + i32::from(style.bold)
}

fn kept_columns(glyph: &Glyph, style: TextStyle) -> Range<usize> {
    let all = 0..font::WIDTH;
    if !style.proportional {
        return all;
    }
    let has_dot = |column: &usize| glyph.iter().any(|row| row[*column]);
    match (all.clone().find(has_dot), all.rev().find(has_dot)) {
        (Some(first), Some(last)) => first..last + 1,
        _ => 0..BLANK_WIDTH,
    }
}
