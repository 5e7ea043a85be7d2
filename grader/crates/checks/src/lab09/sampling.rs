use common::math::{Vec2, Vec3};
use common::testing::Close;
use common::{Canvas, Color, Point};
use spec::prelude::*;

use super::TOLERANCE;
use crate::outline::{describe, points};

signature!(fn regular_samples(pixel: Point, n: usize) -> Vec<Vec2>);
signature!(fn jittered_samples(pixel: Point, n: usize, offsets: &[Vec2]) -> Vec<Vec2>);
signature!(fn downsample(canvas: &Canvas, factor: i32) -> Canvas);

type Jitter = (Point, usize, Vec<Vec2>);

pub fn regular_task() -> Task {
    let has_offset = |student: &mut Student, (pixel, n): (Point, usize), offset: f64| {
        let right = samples(&(pixel, n, vec![Vec2::new(offset, offset); n * n]));
        same_samples(regular_samples(student, pixel, n)?, &right)
    };
    let grids = || (generate::point(-50..=50, -50..=50), 1..=5_usize);
    Task::new(regular_samples::SIGNATURE)
        .check(
            Check::that("cell centres", "There is one sample at the centre of each cell.")
                .examples([2, 1, 3, 16].map(|n| (Point::new(3, 7), n)))
                .generated(grids())
                .cases(8)
                .holds(move |student, case| has_offset(student, case, 0.5)),
        )
        .diagnosis(
            "cell-corners",
            "Your samples are at the cells' top left corners, which shifts the picture. Add half a cell.",
            move |evidence| evidence.always(grids(), |student, case| Ok(has_offset(student, case, 0.0).is_ok())),
        )
}

pub fn jittered_task() -> Task {
    let always_gives = |evidence: &mut Evidence, mistake: fn(Jitter) -> Jitter| {
        evidence.always(jitters(), |student, case| {
            let got = jittered_samples(student, case.0, case.1, &case.2)?;
            Ok(same_samples(got, &samples(&mistake(case))).is_ok())
        })
    };
    Task::new(jittered_samples::SIGNATURE)
        .check(
            Check::that("one in each cell", "Each cell has one sample, placed by that cell's offset.")
                .examples([
                    (Point::new(3, 7), 1, points(&[[0.25, 0.75]])),
                    (Point::new(3, 7), 2, points(&[[0.0, 0.0], [0.5, 0.2], [0.2, 0.4], [1.0, 1.0]])),
                ])
                .generated(jitters())
                .cases(12)
                .holds(|student, case| same_samples(jittered_samples(student, case.0, case.1, &case.2)?, &samples(&case))),
        )
        .diagnosis(
            "offset-in-pixels",
            "Your samples stray out of their cells. An offset is a share of one cell, so it must be divided by n too.",
            move |evidence| always_gives(evidence, |(pixel, n, offsets)| (pixel, n, offsets.into_iter().map(|offset| offset * n as f64).collect())),
        )
        .diagnosis(
            "column-by-column",
            "You hand out the offsets column by column. They are listed row by row.",
            move |evidence| always_gives(evidence, |(pixel, n, offsets)| (pixel, n, (0..n * n).map(|i| offsets[i % n * n + i / n]).collect())),
        )
}

pub fn downsample_task() -> Task {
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
            Check::that("block means", "Each pixel is the mean of the block that it replaces.")
                .examples([(speck.clone(), 2), (speck, 1)])
                .generated(noise())
                .cases(12)
                .weight(2)
                .holds(averages),
        )
        .check(
            Check::that("large blocks", "A large block of one colour keeps that colour: its sum does not overflow, and no small share of it is rounded away.")
                .examples([(8, Color::new(255, 127, 60)), (32, Color::WHITE)].map(|(factor, color)| (Canvas::filled(2 * factor, factor, color), factor)))
                .edge_case()
                .holds(averages),
        )
        .diagnosis(
            "one-sample",
            "Each pixel is a copy of the top left pixel of its block, so nothing is smoothed. Average the whole block.",
            |evidence| {
                evidence.always(noise(), |student, (canvas, factor)| {
                    let got = downsample(student, &canvas, factor)?;
                    Ok(means(&canvas, factor).coordinates().all(|(x, y)| got.get(x, y) == canvas.get(x * factor, y * factor)))
                })
            },
        )
        .diagnosis(
            "sum-overflows",
            "The sum of a block overflows its type. Convert each channel to u32 or f64 before you add.",
            |evidence| evidence.panicked("large blocks", "add with overflow"),
        )
}

fn samples((pixel, n, offsets): &Jitter) -> Vec<Vec2> {
    let cells = (0..*n).flat_map(|row| (0..*n).map(move |column| (column as f64, row as f64)));
    let place = |start: i32, cells: f64| f64::from(start) + cells / *n as f64;
    cells
        .zip(offsets)
        .map(|((column, row), offset)| {
            Vec2::new(
                place(pixel.x, column + offset.x),
                place(pixel.y, row + offset.y),
            )
        })
        .collect()
}

/// `got` is `right` in some order.
fn same_samples(mut got: Vec<Vec2>, right: &[Vec2]) -> Outcome {
    expect("got.len()")
        .equal(got.len(), right.len())
        .note(|| "This is the number of samples.".to_owned())?;
    for sample in right {
        let Some(index) = got.iter().position(|p| p.is_close(sample, TOLERANCE)) else {
            let nearest = got.iter().min_by(|a, b| {
                (**a - *sample)
                    .length()
                    .total_cmp(&(**b - *sample).length())
            });
            return Mismatch::new(
                format!("a sample at {}", describe(*sample)),
                format!(
                    "none there, and the nearest spare one at {}",
                    describe(*nearest.expect("the counts are equal"))
                ),
                format!(
                    "assert!(got.iter().any(|p| p.is_close(&{}, 1e-6)));",
                    show(sample, 1e-8)
                ),
            )
            .fail();
        };
        got.swap_remove(index);
    }
    Ok(())
}

fn jitters() -> impl Strategy<Value = Jitter> {
    let offset = [1..=99, 1..=99]
        .prop_map(|hundredths: [i32; 2]| Vec2::from(hundredths.map(|n| f64::from(n) / 100.0)));
    (
        generate::point(-50..=50, -50..=50),
        2..=4_usize,
        prop::collection::vec(offset, 16),
    )
        .prop_map(|(pixel, n, offsets)| (pixel, n, offsets[..n * n].to_vec()))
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
