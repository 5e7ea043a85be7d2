use common::Segment;
use common::math::Vec2;
use spec::prelude::*;

use super::scene::{Scene, TOLERANCE, WINDOW, convex_polygons, reversed, scenes, slanted};
use super::special::Special;
use crate::shared::likeness::gives;
use crate::shared::plane::{along, corners_of, points};

signature!(fn clip_parameters(line: Segment, window: &[Vec2]) -> Option<(f64, f64)>);
signature!(fn cyrus_beck(line: Segment, window: &[Vec2]) -> Option<Segment>);

pub fn parameters_task() -> Task {
    let task = Task::new(clip_parameters::SIGNATURE).diagnosis(
        "endless-line",
        "For a line inside the window you give a t below 0 and one above 1, as if the line had no \
         ends. Start from the range 0 to 1.",
        |evidence| {
            let inside = slanted(either_winding(), |scene| {
                scene.visible_range() == Some((0.0, 1.0))
            });
            evidence.always(inside, |student, scene| {
                let got = clip_parameters(student, scene.line, &scene.window)?;
                Ok(got.is_some_and(|(first, last)| first < 0.0 && last > 1.0))
            })
        },
    );
    with_checks(task, |student, scene| {
        let got = clip_parameters(student, scene.line, &scene.window)?;
        let part = got
            .map(|(first, last)| Segment::new(along(scene.line, first), along(scene.line, last)));
        expect("got")
            .close(got, scene.visible_range(), TOLERANCE)
            .note(|| scene.explain(part))
    })
}

pub fn segment_task() -> Task {
    let task = Task::new(cyrus_beck::SIGNATURE)
        .diagnosis(
            "backwards",
            "The ends are right but exchanged. The answer's `a` is the point at the lesser t.",
            |evidence| always_gives(evidence, |scene| scene.visible_part().map(reversed)),
        )
        .diagnosis(
            "t-from-the-far-end",
            "Your points are at 1 - t, measured from the wrong end. At t = 0 the point is \
             `line.a`.",
            |evidence| {
                always_gives(evidence, |scene| {
                    let ((first, last), line) = (scene.visible_range()?, reversed(scene.line));
                    Some(Segment::new(along(line, first), along(line, last)))
                })
            },
        );
    with_checks(task, |student, scene| {
        let got = cyrus_beck(student, scene.line, &scene.window)?;
        expect("got")
            .close(got, scene.visible_part(), TOLERANCE)
            .note(|| scene.explain(got))
    })
}

fn with_checks(task: Task, holds: fn(&mut Student, Scene) -> Outcome) -> Task {
    let (rectangle, triangle) = (
        corners_of(WINDOW).to_vec(),
        points(&[[0, 0], [8, 0], [0, 8]]),
    );
    let cut = [
        scenes(&rectangle, &[[[-4, 1], [4, 5]], [[6, 5], [14, 1]]]),
        scenes(&triangle, &[[[-2, 1], [10, 4]], [[1, 2], [3, -2]]]),
    ]
    .concat();
    let both_ways = |scenes: Vec<Scene>| {
        [
            scenes.clone(),
            scenes.into_iter().map(Scene::rewound).collect(),
        ]
        .concat()
    };
    let special = Special {
        windows: either_winding(),
        rectangles: vec![rectangle, points(&[[10, 6], [10, 0], [0, 0], [0, 6]])],
        slanted_parallel: both_ways(scenes(
            &triangle,
            &[[[-2, 6], [6, -2]], [[-1, 10], [10, -1]]],
        )),
        slanted_border: both_ways(scenes(&triangle, &[[[-2, 10], [6, 2]], [[9, 7], [5, 3]]])),
        holds,
        basics: &["clockwise windows", "anticlockwise windows"],
    };
    let task = task
        .check(
            Check::that(
                "clockwise windows",
                "A line is cut where it enters and leaves a convex window whose corners run \
                 clockwise on screen.",
            )
            .examples(cut.clone())
            .generated(slanted(convex_polygons(), Scene::is_cut))
            .weight(3)
            .holds(holds),
        )
        .check(
            Check::that(
                "anticlockwise windows",
                "A line is cut in the same way when the window's corners run the other way round.",
            )
            .examples(cut.into_iter().map(Scene::rewound))
            .generated(slanted(convex_polygons(), Scene::is_cut).prop_map(Scene::rewound))
            .weight(3)
            .holds(holds),
        )
        .diagnosis(
            "one-winding",
            "Windows that run one way round work, and those that run the other way do not: there \
             your normals point inwards. The sign of the window's area says which way it runs.",
            |evidence| {
                let [one, other] = ["clockwise windows", "anticlockwise windows"];
                (evidence.passed(one) && evidence.failed(other))
                    || (evidence.failed(one) && evidence.passed(other))
            },
        )
        .diagnosis(
            "last-edge",
            "Lines are cut at every edge but one: the edge from the window's last corner back to \
             its first.",
            move |evidence| {
                // This line crosses only the triangle's edge from corner 2 to corner 0.
                let mut scene = scenes(&triangle, &[[[-2, 1], [2, 3]]]).remove(0);
                [false, true, true].into_iter().all(|expected| {
                    let is_right =
                        evidence.once(|student| Ok(holds(student, scene.clone()).is_ok()));
                    scene.window.rotate_left(1);
                    is_right == expected
                })
            },
        );
    special.add_diagnoses(special.add_checks(task))
}

fn either_winding() -> impl Strategy<Value = Vec<Vec2>> + Clone {
    (convex_polygons(), any::<bool>()).prop_map(|(mut corners, is_rewound)| {
        if is_rewound {
            corners.reverse();
        }
        corners
    })
}

fn always_gives(evidence: &mut Evidence, wrong: fn(&Scene) -> Option<Segment>) -> bool {
    let scenes = slanted(either_winding(), Scene::is_cut);
    let call =
        |student: &mut Student, scene: &Scene| cyrus_beck(student, scene.line, &scene.window);
    gives(evidence, scenes, call, wrong, |_| TOLERANCE)
}
