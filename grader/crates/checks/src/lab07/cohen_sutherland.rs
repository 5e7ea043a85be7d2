use common::{Rect, Segment};
use spec::prelude::*;

use super::scene::{Scene, TOLERANCE, WINDOW, rectangles, reversed, scenes, slanted};
use super::special::Special;
use crate::shared::plane::corners_of;

signature!(fn cohen_sutherland(line: Segment, window: Rect) -> Option<Segment>);

pub fn task() -> Task {
    let window = corners_of(WINDOW).to_vec();
    let one_end_out = scenes(
        &window,
        &[
            [[-4, 1], [4, 5]],
            [[14, 1], [6, 5]],
            [[3, -2], [5, 2]],
            [[3, 8], [5, 4]],
        ],
    );
    let task = Task::new(cohen_sutherland::SIGNATURE)
        .check(
            Check::that(
                "first end outside",
                "A line that starts outside the window and ends inside is cut where it crosses \
                 the border.",
            )
            .examples(one_end_out.clone())
            .generated(slanted(
                rectangles(),
                |scene| matches!(scene.visible_range(), Some((t, 1.0)) if t > 0.0),
            ))
            .cases(16)
            .weight(2)
            .holds(clips),
        )
        .check(
            Check::that(
                "second end outside",
                "A line that starts inside the window and ends outside is cut where it crosses \
                 the border.",
            )
            .examples(one_end_out.into_iter().map(Scene::backwards))
            .generated(slanted(
                rectangles(),
                |scene| matches!(scene.visible_range(), Some((0.0, t)) if t < 1.0),
            ))
            .cases(16)
            .weight(2)
            .holds(clips),
        )
        .check(
            Check::that(
                "both ends outside",
                "A line that passes through the window is cut at both ends, however many sides \
                 each is beyond.",
            )
            .examples(scenes(
                &window,
                &[
                    [[-2, 1], [14, 5]],
                    [[-4, 1], [12, 9]],
                    [[-1, -4], [11, 8]],
                    [[12, -4], [-2, 10]],
                ],
            ))
            .generated(slanted(rectangles(), |scene| {
                scene
                    .visible_range()
                    .is_some_and(|(first, last)| first > 0.0 && last < 1.0)
            }))
            .weight(2)
            .holds(clips),
        )
        .diagnosis(
            "rejects-once",
            "Lines that meet the window are right, but the loop never ends for one that misses \
             it. Such a line may be rejected only after an end has moved, so test for rejection \
             on every pass. If you do already, look at `outcode` and `trivially_rejected`.",
            |evidence| evidence.passed("both ends outside") && evidence.timed_out("misses"),
        )
        .diagnosis(
            "one-end",
            "A line is cut correctly when one particular end is outside, but not when the other \
             is. On each pass, move whichever end has a code that is not 0.",
            |evidence| {
                let [first, second] = ["first end outside", "second end outside"];
                (evidence.passed(first) && evidence.failed(second))
                    || (evidence.failed(first) && evidence.passed(second))
            },
        )
        .diagnosis(
            "one-cut",
            "An end that is beyond one side is cut correctly, but one that is beyond two is not. \
             The first move may leave it outside, so work out its code again and repeat.",
            |evidence| {
                let window = corners_of(WINDOW);
                let mut is_right = |lines| {
                    let scenes = scenes::<i32>(&window, lines);
                    scenes
                        .into_iter()
                        .all(|scene| evidence.once(|student| Ok(clips(student, scene).is_ok())))
                };
                is_right(&[
                    [[-2, 1], [14, 5]],
                    [[14, 5], [-2, 1]],
                    [[3, -2], [6, 10]],
                    [[6, 10], [3, -2]],
                ]) && !is_right(&[[[-1, -4], [11, 8]], [[-4, -1], [14, 8]]])
            },
        );
    let special = Special {
        windows: rectangles(),
        rectangles: vec![window],
        slanted_parallel: Vec::new(),
        slanted_border: Vec::new(),
        holds: clips,
        basics: &[
            "first end outside",
            "second end outside",
            "both ends outside",
        ],
    };
    special.add_diagnoses(special.add_checks(task))
}

fn clips(student: &mut Student, scene: Scene) -> Outcome {
    let got = cohen_sutherland(student, scene.line, scene.rect())?;
    let right = scene.visible_part();
    let mut allowed = vec![right, right.map(reversed)];
    allowed.dedup();
    expect("got")
        .close_to_one_of(got, &allowed, TOLERANCE)
        .note(|| scene.explain(got))
}
