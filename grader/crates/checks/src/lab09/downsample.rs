use common::math::Vec3;
use common::{Canvas, Color};
use spec::prelude::*;

signature!(fn downsample(canvas: &Canvas, factor: i32) -> Canvas);

pub fn task() -> Task {
    let mut speck = Canvas::filled(4, 2, Color::new(200, 100, 0));
    speck.set(3, 1, Color::new(0, 100, 240));
    let averages = |student: &mut Student, (canvas, factor): (Canvas, i32)| {
        expect("got").canvas(
            &downsample(student, &canvas, factor)?,
            &means(&canvas, factor),
            1,
        )
    };
    Task::new(downsample::SIGNATURE)
        .check(
            Check::that(
                "block means",
                "Each pixel is the mean of the block that it replaces.",
            )
            .examples([(speck.clone(), 2), (speck, 1)])
            .generated(noise())
            .cases(12)
            .weight(2)
            .holds(averages),
        )
        .check(
            Check::that(
                "large blocks",
                "A large block of one colour keeps that colour: its sum does not overflow, and no \
                 small share of it is rounded away.",
            )
            .examples(
                [(8, Color::new(255, 127, 60)), (32, Color::WHITE)]
                    .map(|(factor, color)| (Canvas::filled(2 * factor, factor, color), factor)),
            )
            .edge_case()
            .holds(averages),
        )
        .diagnosis(
            "one-sample",
            "Each pixel is a copy of the top left pixel of its block, so nothing is smoothed. \
             Average the whole block.",
            |evidence| {
                evidence.always(noise(), |student, (canvas, factor)| {
                    let got = downsample(student, &canvas, factor)?;
                    Ok(means(&canvas, factor)
                        .coordinates()
                        .all(|(x, y)| got.get(x, y) == canvas.get(x * factor, y * factor)))
                })
            },
        )
        .diagnosis(
            "sum-overflows",
            "The sum of a block overflows its type. Convert each channel to u32 or f64 before you \
             add.",
            |evidence| evidence.panicked("large blocks", "add with overflow"),
        )
}

/// Each pixel of `canvas` adds its share to the pixel that replaces it.
fn means(canvas: &Canvas, factor: i32) -> Canvas {
    let mut small = Canvas::new(canvas.width() / factor, canvas.height() / factor);
    let mut totals = vec![Vec3::ZERO; small.pixels().len()];
    for ((x, y), color) in canvas.coordinates().zip(canvas.pixels()) {
        let share = Vec3::from(color.to_array().map(f64::from)) * f64::from(factor).powi(-2);
        totals[(y / factor * small.width() + x / factor) as usize] += share;
    }
    for (pixel, total) in small.pixels_mut().iter_mut().zip(totals) {
        *pixel = total.to_array().map(|channel| channel.round() as u8).into();
    }
    small
}

fn noise() -> impl Strategy<Value = (Canvas, i32)> {
    (
        1..=3,
        1..=3,
        2..=4,
        prop::collection::vec(generate::color(), 144),
    )
        .prop_map(|(columns, rows, factor, colors)| {
            let mut canvas = Canvas::new(columns * factor, rows * factor);
            let count = canvas.pixels().len();
            canvas.pixels_mut().copy_from_slice(&colors[..count]);
            (canvas, factor)
        })
}
