use common::math::Vec3;
use common::{Canvas, Color, DepthBuffer, Vertex};
use spec::prelude::*;

use super::buffers::Buffers;
use super::layers::{
    Draw, EMPTY, Paint, Positions, SIZE, Scene, WEDGE, at_depths, each_draw, leave_no_crack,
    on_canvas, overhanging, plain_neighbours, sloping,
};
use crate::shared::coverage::blend;
use crate::shared::plane::signed_area;
use crate::shared::triangles::{colors, neighbours, overhanging_triangles, reordered};

signature!(
    fn fill_triangle_depth(canvas: &mut Canvas, depth: &mut DepthBuffer, triangle: [Vertex; 3])
);

/// The corners' colours.
type Colors = [Color; 3];

const RED: Colors = [Color::RED; 3];
const GREEN: Colors = [Color::GREEN; 3];
/// Nearer than any generated triangle.
const WALL: f64 = 50.0;

impl Paint for Colors {
    const TOLERANCE: u8 = 1;

    fn call(&self, student: &mut Student, buffers: &mut Buffers, positions: Positions) -> Outcome {
        let triangle = [0, 1, 2].map(|i| Vertex::new(positions[i], self[i]));
        fill_triangle_depth(student, &mut buffers.canvas, &mut buffers.depth, triangle)
    }

    fn color(&self, weights: Vec3) -> Color {
        blend(*self, weights)
    }
}

pub fn task() -> Task {
    let level = |z| at_depths(WEDGE, [z; 3]);
    let ramp = at_depths(WEDGE, [0.0, 10.0, -5.0]);
    let other = |z| at_depths([[2.0, 0.0], [8.0, 0.0], [8.0, 9.0]], [z; 3]);
    let task = Task::new(fill_triangle_depth::SIGNATURE)
        .check(
            Check::that(
                "which pixels",
                "On an empty buffer, the pixels whose centres are inside the triangle are \
                 painted, for either winding.",
            )
            .examples([0, 3].map(|order| Scene::of([(reordered(level(1.0), order), RED)])))
            .generated(
                (on_canvas(), generate::ink())
                    .prop_map(|(positions, ink)| Scene::of([(positions, [ink; 3])])),
            )
            .cases(8)
            .weight(2)
            .holds(|student, scene| scene.draw(student, |draw| draw.has_colors()).map(drop)),
        )
        .check(
            Check::that(
                "colours",
                "The corners' colours are blended by the weights of each pixel's centre.",
            )
            .examples([Scene::of([(
                level(1.0),
                [Color::RED, Color::GREEN, Color::BLUE],
            )])])
            .generated(layer().prop_map(|layer| Scene::of([layer])))
            .cases(6)
            .weight(2)
            .holds(|student, scene| scene.draw(student, |draw| draw.has_colors()).map(drop)),
        )
        .check(
            Check::that(
                "depths",
                "Each painted pixel stores the corners' z, blended by the weights of its centre.",
            )
            .examples(
                [
                    level(2.0),
                    ramp,
                    ramp.map(|p| Vec3::new(p.x, p.y, p.z * 1e4 - 5e4)),
                ]
                .map(|positions| Scene::of([(positions, RED)])),
            )
            .generated(layer().prop_map(|layer| Scene::of([layer])))
            .cases(6)
            .weight(4)
            .holds(|student, scene| scene.draw(student, |draw| draw.has_depths()).map(drop)),
        )
        .check(
            Check::that(
                "hiding",
                "At each pixel the greater depth wins, whichever is drawn first, and the loser \
                 changes nothing.",
            )
            .examples(
                [
                    (2.0, 1.0),
                    (1.0, 2.0),
                    (-1.0, -2.0),
                    (0.9999, 0.99991),
                    (1e-9, 2e-9),
                    (2e-9, 1e-9),
                ]
                .map(|(first, second)| Scene::of([(level(first), RED), (other(second), GREEN)])),
            )
            .examples([Scene::of([(other(2.0), GREEN), (ramp, RED)])])
            .generated((generate::number(-5..=5), [layer(), layer()]).prop_map(
                |(stored, layers)| Scene {
                    stored,
                    ..Scene::of(layers)
                },
            ))
            .cases(6)
            .weight(6)
            .holds(Scene::is_drawn),
        )
        .check(
            Check::that("ties", "A depth that only equals the stored one loses.")
                .examples([level(0.0), ramp])
                .edge_case()
                .weight(2)
                .holds(keeps_the_first),
        )
        .check(
            Check::that(
                "shared edges",
                "Two triangles that share an edge leave no crack along it.",
            )
            .examples(plain_neighbours().map(|pair| (pair, RED)))
            .generated((neighbours(SIZE.0, SIZE.1), Just(RED)))
            .cases(8)
            .weight(2)
            .holds(leave_no_crack),
        )
        .check(
            Check::that("no area", "A triangle with no area draws nothing.")
                .examples(
                    [
                        [[1.0, 1.0], [4.0, 4.0], [8.0, 8.0]],
                        [[1.5, 2.5], [9.5, 2.5], [4.5, 2.5]],
                        [[3.5, 3.5]; 3],
                    ]
                    .map(|corners| Scene::of([(at_depths(corners, [1.0, 2.0, 3.0]), RED)])),
                )
                .edge_case()
                .holds(Scene::is_drawn),
        )
        .check(
            Check::that(
                "off the canvas",
                "A triangle that leaves the canvas draws the same pixels on it, and a huge one is \
                 quick.",
            )
            .examples(overhanging(&RED))
            .generated(
                (sloping(overhanging_triangles(SIZE.0, SIZE.1, 40)), colors())
                    .prop_map(|layer| Scene::of([layer])),
            )
            .cases(4)
            .holds(Scene::is_drawn),
        );
    with_diagnoses(task)
}

fn with_diagnoses(task: Task) -> Task {
    let is_untouched = |draw: &Draw<Colors>| draw.after == draw.before;
    let is_painted = |draw: &Draw<Colors>| draw.after.canvas != draw.before.canvas;
    task.diagnosis(
        "less-wins",
        "The smaller depth wins, so nothing is drawn on an empty buffer. In this course greater \
         depth is nearer.",
        move |evidence| {
            each_draw(evidence, colors(), EMPTY, is_untouched)
                && each_draw(evidence, colors(), WALL, is_painted)
        },
    )
    .diagnosis(
        "no-depth-test",
        "A triangle is painted even behind something nearer. Compare with `depth` before you \
         touch the canvas.",
        move |evidence| {
            evidence.passed("which pixels") && each_draw(evidence, colors(), WALL, is_painted)
        },
    )
    .diagnosis(
        "depth-not-stored",
        "The pixels are painted, but `depth` never changes, so the next triangle can't know of \
         this one. Store z when it wins.",
        |evidence| {
            each_draw(evidence, colors(), EMPTY, |draw| {
                draw.has_colors().is_ok() && draw.new_depths().count() == 0
            })
        },
    )
    .diagnosis(
        "loser-stored",
        "A hidden pixel keeps its colour, but its depth is overwritten. Store z only when it wins.",
        move |evidence| {
            each_draw(evidence, colors(), WALL, |draw| {
                !is_painted(draw) && !is_untouched(draw)
            })
        },
    )
    .diagnosis(
        "one-depth",
        "The whole triangle has one depth, so two that cross can't cut through each other. Blend \
         z afresh for each pixel, as you do the colour.",
        |evidence| {
            each_draw(evidence, colors(), EMPTY, |draw| {
                let first = draw.new_depths().next();
                first.is_some()
                    && draw.has_colors().is_ok()
                    && draw.new_depths().all(|z| Some(z) == first)
            })
        },
    )
    .diagnosis(
        "one-winding",
        "Triangles are drawn only when their corners run one way round. Divide the edge functions \
         by the signed area, and test the signs of the results.",
        move |evidence| {
            [1.0, -1.0].into_iter().any(|side| {
                each_draw(evidence, colors(), EMPTY, |draw| {
                    match side * signed_area(draw.positions.map(Vec3::truncate)) > 0.0 {
                        true => draw.is_right().is_ok(),
                        false => is_untouched(draw),
                    }
                })
            })
        },
    )
    .diagnosis(
        "pixel-corners",
        "The picture is half a pixel too far right and down, because each pixel is tested at its \
         corner. Its centre is (x + 0.5, y + 0.5).",
        |evidence| {
            evidence.always(layer(), |student, (positions, paint)| {
                let before = Buffers::new(SIZE, EMPTY);
                let mut after = before.clone();
                paint.call(student, &mut after, positions)?;
                let positions = positions.map(|p| p + Vec3::new(0.5, 0.5, 0.0));
                Ok(Draw {
                    before: &before,
                    after: &after,
                    positions,
                    paint,
                }
                .is_right()
                .is_ok())
            })
        },
    )
    .diagnosis(
        "ties",
        "Only equal depths go wrong: the second triangle replaces the first. The test is >, not \
         >=.",
        |evidence| evidence.failed_only(&["ties"]),
    )
    .diagnosis(
        "cracks",
        "Centres exactly on a shared edge are left out by both triangles, so what is behind shows \
         through. Accept weights >= -1e-9 rather than > 0.",
        |evidence| evidence.failed_only(&["shared edges"]),
    )
    .diagnosis(
        "no-area",
        "Only a triangle with no area goes wrong. Its weights are 0 / 0, which is NaN: return \
         before you divide.",
        |evidence| evidence.failed_only(&["no area"]),
    )
    .diagnosis(
        "box-not-limited",
        "A triangle that leaves the canvas panics or takes too long. Cut its bounding box down to \
         the canvas, on all four sides, before the loops start.",
        |evidence| {
            evidence.passed("which pixels")
                && (evidence.timed_out("off the canvas") || evidence.panicked("off the canvas", ""))
        },
    )
}

/// The same triangle has the same depths each time, whatever the rounding.
fn keeps_the_first(student: &mut Student, positions: Positions) -> Outcome {
    let mut buffers = Scene::of([(positions, RED)]).draw(student, |draw| draw.has_colors())?;
    let first = buffers.canvas.clone();
    GREEN.call(student, &mut buffers, positions)?;
    expect("canvas")
        .canvas(&buffers.canvas, &first, 1)
        .note(|| "The second triangle lies exactly on the first.".to_owned())
}

fn layer() -> impl Strategy<Value = (Positions, Colors)> {
    (on_canvas(), colors())
}
