use common::math::Vec2;
use common::testing::encloses;
use common::{Canvas, Color};
use spec::generate::blank;
use spec::prelude::*;

use super::{HEIGHT, WIDTH};
use crate::shared::plane::{center, clearance, edges, points, side_of};

signature!(fn fill_polygon(canvas: &mut Canvas, polygon: &[Vec2], color: Color));

type Case = (Vec<Vec2>, Color);

const STAR: [[i32; 2]; 5] = [[8, 0], [13, 12], [1, 4], [15, 4], [3, 12]];
const CUP: [[i32; 2]; 8] = [
    [1, 1],
    [3, 1],
    [3, 4],
    [6, 4],
    [6, 1],
    [8, 1],
    [8, 6],
    [1, 6],
];

pub fn task() -> Task {
    let white = |corners| (corners, Color::WHITE);
    let between_rows = |p: Vec2| {
        if p.y.fract().abs() == 0.5 {
            p + Vec2::new(0.0, 0.25)
        } else {
            p
        }
    };
    Task::new(fill_polygon::SIGNATURE)
        .check(
            Check::that(
                "simple polygons",
                "The pixels whose centres are inside a convex or concave polygon are set, and no \
                 others.",
            )
            .examples(
                [
                    points(&super::EXAMPLE),
                    points(&CUP),
                    points(&[[1, 1], [7, 5], [14, 2], [6, 11]]),
                ]
                .map(white),
            )
            .weight(2)
            .holds(fills),
        )
        .check(
            Check::that(
                "odd parity",
                "Where an outline crosses itself, a centre is inside if a ray from it crosses the \
                 outline an odd number of times.",
            )
            .examples([white(points(&STAR))])
            .generated(polygons(0, between_rows))
            .cases(12)
            .holds(fills),
        )
        .check(
            Check::that(
                "level corners",
                "A corner or an edge that is level with a row of centres does not upset that row.",
            )
            .examples([white(points(&[
                [5.0, 1.5],
                [9.0, 4.5],
                [5.0, 8.5],
                [1.0, 4.5],
            ]))])
            .generated(polygons(0, |p| Vec2::new(p.x, p.y.floor() + 0.5)))
            .cases(12)
            .holds(fills),
        )
        .check(
            Check::that(
                "off the canvas",
                "A polygon that leaves the canvas sets the same pixels on it.",
            )
            .examples([white(points(&[[-4, -6], [20, 3], [7, 16]]))])
            .generated(polygons(20, between_rows))
            .cases(8)
            .holds(fills),
        )
        .check(
            Check::that(
                "too few corners",
                "With fewer than three corners, nothing is set.",
            )
            .examples([Vec::new(), points(&[[2, 2]]), points(&[[2, 2], [8, 5]])].map(white))
            .edge_case()
            .holds(fills),
        )
        .diagnosis(
            "corner-counted-twice",
            "Only rows that are level with a corner go wrong. Where two edges meet, the row must \
             cross just one of them if the outline carries on down: let each edge own its top end \
             and not its bottom.",
            |evidence| evidence.failed_only(&["level corners"]),
        )
        .diagnosis(
            "first-to-last",
            "You fill each row from its first crossing to its last, over the gaps. Sort the \
             crossings, and fill from the first to the second, the third to the fourth, and so on.",
            |evidence| {
                let outer = points(&[[1, 1], [8, 1], [8, 6], [1, 6]]);
                evidence.once(|student| {
                    Ok(shows(
                        &drawn(student, &(points(&CUP), Color::WHITE))?,
                        &(outer, Color::WHITE),
                        has_odd_parity,
                    )
                    .is_ok())
                })
            },
        )
        .diagnosis(
            "nonzero-winding",
            "What the outline goes round twice is filled. That is the non-zero winding rule: here \
             only the number of crossings counts, not their directions.",
            |evidence| {
                let star = (points(&STAR), Color::WHITE);
                evidence.passed("simple polygons")
                    && evidence
                        .once(|student| Ok(shows(&drawn(student, &star)?, &star, encloses).is_ok()))
            },
        )
}

fn fills(student: &mut Student, case: Case) -> Outcome {
    shows(&drawn(student, &case)?, &case, has_odd_parity)
}

fn drawn(student: &mut Student, (polygon, color): &Case) -> Outcome<Canvas> {
    let mut canvas = blank(WIDTH, HEIGHT);
    fill_polygon(student, &mut canvas, polygon, *color)?;
    Ok(canvas)
}

fn shows(
    canvas: &Canvas,
    (polygon, color): &Case,
    is_inside: fn(&[Vec2], Vec2) -> bool,
) -> Outcome {
    expect("canvas").pixels(canvas, 0, |x, y| {
        let right = if is_inside(polygon, center(x, y)) {
            *color
        } else {
            BACKGROUND
        };
        (canvas.get(x, y) == Some(right) || clearance(polygon, &[center(x, y)]) > 1.01e-6)
            .then_some(right)
    })
}

/// The ray goes up the column, not along the row.
fn has_odd_parity(polygon: &[Vec2], p: Vec2) -> bool {
    let across = edges(polygon).filter(|edge| (edge.a.x < p.x) != (edge.b.x < p.x));
    across
        .filter(|&edge| (side_of(edge, p) > 0.0) == (edge.a.x < p.x))
        .count()
        % 2
        == 1
}

/// Outlines that may cross themselves, up to `margin` outside the canvas, with each corner
/// passed through `adjust`.
fn polygons(margin: i32, adjust: fn(Vec2) -> Vec2) -> impl Strategy<Value = Case> {
    let corner = (
        generate::number(-margin..=WIDTH + margin),
        generate::number(-margin..=HEIGHT + margin),
    );
    (
        prop::collection::vec(
            corner.prop_map(move |(x, y)| adjust(Vec2::new(x, y))),
            3..=8,
        ),
        generate::ink(),
    )
}
