//! Judging any tessellation of a shape: on its surface, facing outwards, closed and fine enough.

use std::collections::BTreeMap;
use std::fmt::Debug;

use common::Mesh;
use common::math::Vec3;
use common::testing::Close;
use spec::prelude::*;

use super::facing::Triangle;
use crate::shared::likeness::right_once_mended;

/// The arguments of a mesh task, and the surface that they describe.
pub trait Shape: Copy + Debug + 'static {
    fn call(self, student: &mut Student) -> Outcome<Mesh>;
    fn generated() -> impl Strategy<Value = Self> + 'static;
    /// How far a position may be from where it belongs.
    fn tolerance(self) -> f64;
    /// How far `p` is from the surface.
    fn distance(self, p: Vec3) -> f64;
    /// Points that must be among the positions.
    fn landmarks(self) -> Vec<Vec3>;
    /// The share of the surface that a triangle stands for: negative if it faces inwards, and
    /// zero if it cuts through the shape.
    fn share(self, triangle: Triangle) -> f64;
    /// The shape's true volume.
    fn volume(self) -> f64;
    fn most_triangles(self) -> usize;
    /// What is too coarse about an edge, if anything.
    fn coarseness(self, from: Vec3, to: Vec3) -> Option<String>;
}

/// `task` with the checks and diagnoses that every shape has.
pub fn with_mesh_checks<S: Shape>(task: Task, examples: &[S]) -> Task {
    let check = |name, property, weight, judge: fn(&Mesh, S) -> Outcome| {
        Check::that(name, property)
            .examples(examples.iter().copied())
            .generated(S::generated())
            .cases(3)
            .weight(weight)
            .holds(move |student, shape: S| {
                let got = shape.call(student)?;
                is_on_surface(&got, shape)?;
                judge(&got, shape)
            })
    };
    task.check(check(
        "on the surface",
        "The positions lie on the surface, with edges as short as the task asks.",
        2,
        is_fine_enough,
    ))
    .check(check(
        "facing outwards",
        "Every triangle runs anticlockwise as seen from outside.",
        2,
        faces_outwards,
    ))
    .check(check(
        "closed",
        "The triangles cover the shape once, and neighbours share their corners by index.",
        2,
        is_closed,
    ))
    .diagnosis(
        "inside-out",
        "The mesh is inside out: every triangle runs clockwise as seen from outside. Exchange two \
         corners of each.",
        mended(|mut got, _: S| {
            got.triangles
                .iter_mut()
                .for_each(|triangle| triangle.swap(0, 1));
            got
        }),
    )
    .diagnosis(
        "collapsed",
        "Some triangles have two corners at one point, and so no area. Leave those out, and the \
         rest is right.",
        |evidence| {
            evidence.failed("closed")
                && mended(|mut got, _: S| {
                    got.triangles
                        .retain(|&[a, b, c]| a != b && b != c && c != a);
                    got
                })(evidence)
        },
    )
    .diagnosis(
        "unshared",
        "The shape looks right, but one point is stored under several indices, so the mesh is not \
         joined there. Store it once, and use that index on both sides.",
        |evidence| evidence.failed("closed") && mended(welded::<S>)(evidence),
    )
    .diagnosis(
        "some-inwards",
        "Some triangles face inwards, and turning them over would mend the mesh. Two neighbours \
         must run along their shared edge in opposite directions.",
        |evidence| evidence.failed("facing outwards") && mended(turned_outwards::<S>)(evidence),
    )
    .diagnosis(
        "hole",
        "The triangles are right as far as they go, but part of the surface is missing. Look for \
         a loop that stops one short, or a face left out.",
        |evidence| {
            evidence.failed_only(&["closed"])
                && evidence.always(S::generated(), |student, shape| {
                    let got = shape.call(student)?;
                    Ok(is_on_surface(&got, shape).is_ok() && covered(&got, shape) < 0.999)
                })
        },
    )
}

/// Fits when `mend` always makes the mesh right.
pub fn mended<S: Shape>(mend: fn(Mesh, S) -> Mesh) -> impl Fn(&mut Evidence) -> bool {
    right_once_mended(S::generated, is_right, move |student, shape: S| {
        let got = shape.call(student)?;
        is_usable(&got, shape)?;
        Ok(mend(got, shape))
    })
}

pub fn is_right<S: Shape>(got: Mesh, shape: S) -> Outcome {
    [is_on_surface, is_fine_enough, faces_outwards, is_closed]
        .iter()
        .try_for_each(|judge| judge(&got, shape))
}

/// What must hold before a mesh can be looked at.
fn is_usable(got: &Mesh, shape: impl Shape) -> Outcome {
    let (count, most) = (got.triangles.len(), shape.most_triangles());
    if !(4..=most).contains(&count) {
        let expected = format!("enough triangles to enclose the shape, and at most {most}");
        return Mismatch::new(
            expected,
            format!("{count} triangles"),
            format!("assert!((4..={most}).contains(&got.triangles.len()));"),
        )
        .fail();
    }
    let length = got.positions.len();
    if let Some(triangle) = got
        .triangles
        .iter()
        .find(|triangle| triangle.iter().any(|&i| i >= length))
    {
        let assertion = "assert!(got.triangles.concat().iter().all(|&i| i < got.positions.len()));";
        return Mismatch::new(
            format!("indices below {length}, the number of positions"),
            format!("the triangle {triangle:?}"),
            assertion,
        )
        .fail();
    }
    if let Some(p) = got.positions.iter().find(|p| !p.length().is_finite()) {
        let assertion = "assert!(got.positions.iter().all(|p| p.length().is_finite()));";
        return Mismatch::new("finite positions", p.literal(), assertion).fail();
    }
    Ok(())
}

fn is_on_surface<S: Shape>(got: &Mesh, shape: S) -> Outcome {
    is_usable(got, shape)?;
    let tolerance = shape.tolerance();
    let has = |p: &Vec3| {
        format!(
            "got.positions.iter().any(|p| p.is_close(&{}, {:.1e}))",
            p.literal(),
            tolerance
        )
    };
    if let Some((index, &p)) = got
        .positions
        .iter()
        .enumerate()
        .find(|&(_, &p)| shape.distance(p) > 4.0 * tolerance)
    {
        let actual = format!(
            "position {index}, {}, is {} away from it",
            show(&p, tolerance),
            show(&shape.distance(p), tolerance)
        );
        return Mismatch::new(
            "every position is on the surface",
            actual,
            format!("assert!(!{});", has(&p)),
        )
        .fail();
    }
    let is_missing = |landmark: &Vec3| {
        !got.positions
            .iter()
            .any(|p| p.is_close(landmark, tolerance))
    };
    match shape.landmarks().into_iter().find(is_missing) {
        Some(p) => Mismatch::new(
            format!("a position at {}", show(&p, tolerance)),
            "there is none",
            format!("assert!({});", has(&p)),
        )
        .fail(),
        None => Ok(()),
    }
}

fn is_fine_enough<S: Shape>(got: &Mesh, shape: S) -> Outcome {
    each_triangle(got, shape, "edges as short as `steps` asks", |[a, b, c]| {
        [(a, b), (b, c), (c, a)]
            .into_iter()
            .find_map(|(from, to)| shape.coarseness(from, to))
    })
}

fn faces_outwards<S: Shape>(got: &Mesh, shape: S) -> Outcome {
    each_triangle(got, shape, "every triangle faces outwards", |triangle| {
        let share = shape.share(triangle);
        let fault = if share < -1e-9 {
            "faces inwards"
        } else {
            "cuts through the shape"
        };
        (has_area(triangle, shape) && share < 1e-9).then(|| fault.to_owned())
    })?;
    covers(got, shape, 0.5..f64::INFINITY)
}

fn is_closed<S: Shape>(got: &Mesh, shape: S) -> Outcome {
    each_triangle(got, shape, "every triangle has some area", |triangle| {
        (!has_area(triangle, shape)).then(|| "has none".to_owned())
    })?;
    let mut uses = BTreeMap::new();
    for edge in got
        .triangles
        .iter()
        .flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)])
    {
        *uses.entry(edge).or_insert(0) += 1;
    }
    let both_ways = |(i, j)| [(i, j), (j, i)].map(|edge| uses.get(&edge).copied().unwrap_or(0));
    let Some(&(i, j)) = uses.keys().find(|&&edge| both_ways(edge) != [1, 1]) else {
        return covers(got, shape, 0.999..1.001);
    };
    let [forwards, backwards] = both_ways((i, j));
    let [from, to] = [i, j].map(|index| show(&got.positions[index], shape.tolerance()));
    let assertion = format!(
        "let uses = |i, j| got.triangles.iter().filter(|t| (0..3).any(|k| (t[k], t[(k + 1) % 3]) \
         == (i, j))).count();\nassert!(matches!((uses({i}, {j}), uses({j}, {i})), (0, 0) | (1, \
         1)));"
    );
    let expected =
        format!("one triangle has the edge from index {i} to {j}, and one from {j} to {i}");
    Mismatch::new(expected, format!("{forwards} and {backwards}"), assertion)
        .fail()
        .note(|| format!("The edge runs from {from} to {to}."))
}

/// The mesh must go round the shape a number of times that is in `allowed`.
fn covers(got: &Mesh, shape: impl Shape, allowed: std::ops::Range<f64>) -> Outcome {
    let times = covered(got, shape);
    if allowed.contains(&times) {
        return Ok(());
    }
    let assertion = format!(
        "let corners = got.triangles.iter().map(|t| t.map(|i| got.positions[i]));\nlet volume: \
         f64 = corners.clone().map(|[a, b, c]| a.dot(b.cross(c)) / 6.0).sum();\nlet gap = \
         corners.fold(Vec3::ZERO, |sum, [a, b, c]| sum + (b - a).cross(c - \
         a));\nassert!(gap.length() < {:.1e} && volume > 0.0 && volume < {:.3e});",
        shape.tolerance(),
        shape.volume() * 1.01
    );
    Mismatch::new(
        "the triangles go round the shape once",
        format!("they go round it {times:.2} times"),
        assertion,
    )
    .fail()
}

fn covered(got: &Mesh, shape: impl Shape) -> f64 {
    let shares = got
        .triangles
        .iter()
        .map(|triangle| shape.share(triangle.map(|i| got.positions[i])));
    shares.map(f64::abs).sum()
}

/// Fails at the first triangle in which `fault` finds something to say.
fn each_triangle(
    got: &Mesh,
    shape: impl Shape,
    expected: &str,
    fault: impl Fn(Triangle) -> Option<String>,
) -> Outcome {
    for indices in &got.triangles {
        let triangle = indices.map(|i| got.positions[i]);
        if let Some(fault) = fault(triangle) {
            let assertion = format!(
                "let wrong = {};\nassert!(got.triangles.iter().all(|t| !t.map(|i| \
                 got.positions[i]).is_close(&wrong, {:.1e})));",
                triangle.literal(),
                shape.tolerance()
            );
            return Mismatch::new(
                expected,
                format!("the triangle {indices:?} {fault}"),
                assertion,
            )
            .fail()
            .note(|| format!("Its corners are {}.", show(&triangle, shape.tolerance())));
        }
    }
    Ok(())
}

fn has_area([a, b, c]: Triangle, shape: impl Shape) -> bool {
    (b - a).cross(c - a).length() > shape.tolerance().powi(2)
}

/// The mesh with each point under one index, and without the triangles that this collapses.
fn welded<S: Shape>(mut got: Mesh, shape: S) -> Mesh {
    // More than this would take too long, and no likely mesh of the shapes tried has more.
    let known = &got.positions[..got.positions.len().min(1000)];
    let first = |i: usize| {
        known
            .iter()
            .position(|p| p.is_close(&got.positions[i], shape.tolerance()))
            .unwrap_or(i)
    };
    got.triangles = got
        .triangles
        .iter()
        .map(|triangle| triangle.map(first))
        .collect();
    got.triangles
        .retain(|&[a, b, c]| a != b && b != c && c != a);
    got
}

fn turned_outwards<S: Shape>(mut got: Mesh, shape: S) -> Mesh {
    for triangle in &mut got.triangles {
        if shape.share(triangle.map(|i| got.positions[i])) < 0.0 {
            triangle.swap(0, 1);
        }
    }
    got
}
