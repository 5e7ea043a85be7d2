use common::{Canvas, Color};
use prop::collection::vec;
use spec::prelude::*;

use super::{labelled, painted};

signature!(fn encode_ppm(canvas: &Canvas) -> String);

const HEADER_WORDS: usize = 4;
const LONGEST_LINE: usize = 70;

pub fn task() -> Task {
    let examples = || [labelled(2, 1), labelled(3, 2), labelled(1, 1)];
    Task::new(encode_ppm::SIGNATURE)
        .check(
            Check::that(
                "the header",
                "The file opens with P3, the width, the height and 255.",
            )
            .examples(examples())
            .holds(|student, canvas| starts_right(student, &canvas, HEADER_WORDS)),
        )
        .check(
            Check::that(
                "the pixels",
                "After the header come the red, green and blue of each pixel, row by row, and \
                 nothing else.",
            )
            .examples(examples())
            .generated(pictures())
            .cases(8)
            .weight(3)
            .holds(|student, canvas| {
                starts_right(
                    student,
                    &canvas,
                    canvas.pixels().len() * 3 + HEADER_WORDS + 1,
                )
            }),
        )
        .check(
            Check::that(
                "the layout",
                "The text starts with P3, ends with a newline, and has no line over 70 characters.",
            )
            .examples(
                [(1, 1), (6, 1), (40, 3), (1, 40)]
                    .map(|(width, height)| Canvas::filled(width, height, Color::WHITE)),
            )
            .edge_case()
            .holds(is_laid_out),
        )
        .diagnosis(
            "size-swapped",
            "The header gives the height first. The width comes first.",
            |evidence| {
                evidence.always(pictures(), |student, canvas| {
                    let got = words(&encode_ppm(student, &canvas)?, 3);
                    Ok(got == format!("P3 {} {}", canvas.height(), canvas.width()))
                })
            },
        )
        .diagnosis(
            "column-by-column",
            "The pixels are written column by column. Make y the outer loop.",
            |evidence| {
                evidence.always(pictures(), |student, canvas| {
                    let turned = painted(Canvas::new(canvas.height(), canvas.width()), |x, y| {
                        canvas.get(y, x)
                    });
                    Ok(words(&encode_ppm(student, &canvas)?, 1000)
                        == file(&canvas, turned.pixels()))
                })
            },
        )
        .diagnosis(
            "long-lines",
            "The numbers are right, but a wide picture makes a line too long. A row of pixels \
             need not be one line of text.",
            |evidence| {
                evidence.passed("the pixels")
                    && evidence.once(|student| {
                        Ok(longest_line(&encode_ppm(student, &labelled(40, 1))?) > LONGEST_LINE)
                    })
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
        "let words: Vec<&str> = \
         got.split_whitespace().take({count}).collect();\nassert_eq!(words.join(\" \"), \
         {right:?});"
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
