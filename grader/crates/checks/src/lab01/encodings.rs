use std::ops::RangeInclusive;

use common::{Canvas, Color};
use prop::collection::vec;
use spec::Argument;
use spec::prelude::*;
use wire::Reader;

use super::{labelled, painted};

signature!(fn encode_ppm(canvas: &Canvas) -> String);
signature!(fn rle_encode(pixels: &[Color]) -> Vec<(u8, Color)>);
signature!(fn rle_decode(runs: &[(u8, Color)]) -> Vec<Color>);

const RED: Color = Color::RED;
const BLUE: Color = Color::BLUE;
const HEADER_WORDS: usize = 4;
const LONGEST_LINE: usize = 70;

pub fn ppm() -> Task {
    let examples = || [labelled(2, 1), labelled(3, 2), labelled(1, 1)];
    Task::new(encode_ppm::SIGNATURE)
        .check(
            Check::that("the header", "The file opens with P3, the width, the height and 255.")
                .examples(examples())
                .holds(|student, canvas| starts_right(student, &canvas, HEADER_WORDS)),
        )
        .check(
            Check::that("the pixels", "After the header come the red, green and blue of each pixel, row by row, and nothing else.")
                .examples(examples())
                .generated(pictures())
                .cases(8)
                .weight(3)
                .holds(|student, canvas| starts_right(student, &canvas, canvas.pixels().len() * 3 + HEADER_WORDS + 1)),
        )
        .check(
            Check::that("the layout", "The text starts with P3, ends with a newline, and has no line over 70 characters.")
                .examples([(1, 1), (6, 1), (40, 3), (1, 40)].map(|(width, height)| Canvas::filled(width, height, Color::WHITE)))
                .edge_case()
                .holds(is_laid_out),
        )
        .diagnosis("size-swapped", "The header gives the height first. The width comes first.", |evidence| {
            evidence.always(pictures(), |student, canvas| {
                let got = words(&encode_ppm(student, &canvas)?, 3);
                Ok(got == format!("P3 {} {}", canvas.height(), canvas.width()))
            })
        })
        .diagnosis(
            "column-by-column",
            "The pixels are written column by column. Make y the outer loop.",
            |evidence| {
                evidence.always(pictures(), |student, canvas| {
                    let turned = painted(Canvas::new(canvas.height(), canvas.width()), |x, y| canvas.get(y, x));
                    Ok(words(&encode_ppm(student, &canvas)?, 1000) == file(&canvas, turned.pixels()))
                })
            },
        )
        .diagnosis(
            "long-lines",
            "The numbers are right, but a wide picture makes a line too long. A row of pixels need not be one line of text.",
            |evidence| {
                evidence.passed("the pixels")
                    && evidence.once(|student| Ok(longest_line(&encode_ppm(student, &labelled(40, 1))?) > LONGEST_LINE))
            },
        )
}

/// The first `count` words must be the right ones.
fn starts_right(student: &mut Student, canvas: &Canvas, count: usize) -> Outcome {
    let got = words(&encode_ppm(student, canvas)?, count);
    let right = words(&file(canvas, canvas.pixels()), count);
    if got == right {
        return Ok(());
    }
    let assertion = format!(
        "let words: Vec<&str> = got.split_whitespace().take({count}).collect();\nassert_eq!(words.join(\" \"), {right:?});"
    );
    Mismatch::new(right, got, assertion)
        .fail()
        .note(|| "Both are shown with one space between words.".to_owned())
}

fn is_laid_out(student: &mut Student, canvas: Canvas) -> Outcome {
    let text = encode_ppm(student, &canvas)?;
    let longest = longest_line(&text);
    let (expected, actual, test) = if !text.starts_with("P3") {
        (
            "P3 at the very start",
            "something else".to_owned(),
            "got.starts_with(\"P3\")",
        )
    } else if !text.ends_with('\n') {
        (
            "a newline at the end",
            "none".to_owned(),
            "got.ends_with('\\n')",
        )
    } else if longest > LONGEST_LINE {
        (
            "lines of at most 70 characters",
            format!("a line of {longest}"),
            "got.lines().all(|line| line.len() <= 70)",
        )
    } else {
        return Ok(());
    };
    Mismatch::new(expected, actual, format!("assert!({test});")).fail()
}

fn longest_line(text: &str) -> usize {
    text.lines().map(str::len).max().unwrap_or(0)
}

/// Up to `count` words, with single spaces between them and no leading zeros.
fn words(text: &str, count: usize) -> String {
    let tidy = |word: &str| match word.parse::<u32>() {
        Ok(number) if !word.starts_with('+') => number.to_string(),
        _ => word.to_owned(),
    };
    Vec::from_iter(text.split_ascii_whitespace().take(count).map(tidy)).join(" ")
}

fn file(canvas: &Canvas, pixels: &[Color]) -> String {
    let values = pixels.iter().flat_map(|pixel| pixel.to_array());
    let values: String = values.map(|value| format!(" {value}")).collect();
    format!("P3 {} {} 255{values}", canvas.width(), canvas.height())
}

fn pictures() -> impl Strategy<Value = Canvas> {
    (1..=9, 1..=3, vec(generate::color(), 27)).prop_map(|(width, height, colors)| {
        painted(Canvas::new(width, height), |x, y| {
            Some(colors[(y * 9 + x) as usize])
        })
    })
}

pub fn run_encoding() -> Task {
    let short = [
        vec![(3, RED), (1, BLUE)],
        vec![(1, RED)],
        vec![(2, RED), (1, BLUE), (2, RED)],
    ];
    let long = [256, 255, 600, 510].map(|count| Pixels::of(&[(count, RED), (2, BLUE)]));
    Task::new(rle_encode::SIGNATURE)
        .check(
            Check::that("short runs", "Each stretch of one colour becomes one run, in order.")
                .examples(short.map(|runs| Pixels::of(&runs)))
                .generated(stretches(1..=5))
                .cases(12)
                .weight(3)
                .holds(encodes),
        )
        .check(
            Check::that("long runs", "A stretch of more than 255 becomes full runs of 255, and then the rest.")
                .examples(long)
                .generated(stretches(200..=330))
                .cases(3)
                .weight(2)
                .holds(encodes),
        )
        .check(Check::that("no pixels", "No pixels give no runs.").examples([Pixels(Vec::new())]).edge_case().holds(encodes))
        .diagnosis(
            "last-run-missing",
            "The last run is missing. If you push a run when the colour changes, one is still waiting when the loop ends.",
            |evidence| {
                evidence.always(stretches(1..=5), |student, pixels| {
                    let mut right = pixels.runs();
                    right.pop();
                    Ok(rle_encode(student, &pixels.0)? == right)
                })
            },
        )
        .diagnosis(
            "count-overflows",
            "Short runs are right, and long ones are not. A `u8` holds at most 255, so start a new run when one is full.",
            |evidence| evidence.passed("short runs") && evidence.failed("long runs"),
        )
}

fn encodes(student: &mut Student, pixels: Pixels) -> Outcome {
    let got = student.call(&rle_encode::SIGNATURE, vec![Argument::new(pixels.clone())])?;
    expect("got").equal(got, pixels.runs())
}

pub fn run_decoding() -> Task {
    let runs = |counts: RangeInclusive<u8>| vec((counts, similar_colors()), 1..=6);
    Task::new(rle_decode::SIGNATURE)
        .check(
            Check::that(
                "any runs",
                "Each run becomes `count` pixels of its colour, in order.",
            )
            .examples([
                vec![(3, RED), (1, BLUE)],
                vec![(1, RED), (2, RED)],
                vec![(255, RED), (255, BLUE)],
            ])
            .generated(runs(1..=5))
            .cases(12)
            .weight(3)
            .holds(decodes),
        )
        .check(
            Check::that(
                "empty runs",
                "A count of 0 gives no pixel, and nor does an empty list.",
            )
            .examples([
                vec![(1, RED), (0, BLUE), (2, RED)],
                vec![(0, RED)],
                Vec::new(),
            ])
            .edge_case()
            .holds(decodes),
        )
        .diagnosis(
            "one-too-many",
            "Each run gives one pixel too many. `0..=count` has count + 1 steps.",
            move |evidence| {
                evidence.always(runs(0..=5), |student, runs| {
                    let longer = Vec::from_iter(
                        runs.iter()
                            .map(|&(count, color)| (usize::from(count) + 1, color)),
                    );
                    Ok(rle_decode(student, &runs)? == Pixels::of(&longer).0)
                })
            },
        )
}

fn decodes(student: &mut Student, runs: Vec<(u8, Color)>) -> Outcome {
    let got = rle_decode(student, &runs)?;
    let right = Pixels::of(&Vec::from_iter(
        runs.iter().map(|&(count, color)| (count.into(), color)),
    ));
    expect("got.len()")
        .equal(got.len(), right.0.len())
        .note(|| "That is the number of pixels.".to_owned())?;
    expect("got").equal(Pixels(got), right)
}

/// A `Vec<Color>` that is shown by its stretches, since it may have hundreds of pixels.
#[derive(Clone, Debug, PartialEq)]
struct Pixels(Vec<Color>);

impl Pixels {
    fn of(stretches: &[(usize, Color)]) -> Self {
        Self(
            stretches
                .iter()
                .flat_map(|&(count, color)| vec![color; count])
                .collect(),
        )
    }

    fn runs(&self) -> Vec<(u8, Color)> {
        let pieces = self
            .0
            .chunk_by(Color::eq)
            .flat_map(|stretch| stretch.chunks(255));
        pieces.map(|piece| (piece.len() as u8, piece[0])).collect()
    }
}

impl Wire for Pixels {
    fn put(&self, out: &mut Vec<u8>) {
        self.0.put(out);
    }

    fn take(input: &mut Reader) -> Option<Self> {
        Wire::take(input).map(Self)
    }

    fn literal(&self) -> String {
        if self.0.is_empty() {
            return self.0.literal();
        }
        let stretch = |pixels: &[Color]| format!("vec![{}; {}]", pixels[0].literal(), pixels.len());
        format!(
            "[{}].concat()",
            Vec::from_iter(self.0.chunk_by(Color::eq).map(stretch)).join(", ")
        )
    }
}

fn stretches(lengths: RangeInclusive<usize>) -> impl Strategy<Value = Pixels> {
    vec((lengths, similar_colors()), 1..=6).prop_map(|stretches| Pixels::of(&stretches))
}

/// Colours that often repeat, or differ in one channel only.
fn similar_colors() -> impl Strategy<Value = Color> {
    prop::array::uniform3(0..=1_u8).prop_map(Color::from)
}
