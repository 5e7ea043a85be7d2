use std::f64::consts::{PI, TAU};

use common::Mesh;
use common::math::Vec3;
use spec::prelude::*;

use super::facing::Triangle;
use super::mesh::{Shape, is_right, mended, with_mesh_checks};
use crate::shared::likeness::right_once_mended;

signature!(fn box_mesh(corner: Vec3, size: Vec3) -> Mesh);
signature!(fn sphere_mesh(center: Vec3, radius: f64, steps: usize) -> Mesh);
signature!(fn torus_mesh(center: Vec3, tube_radius: f64, ring_radius: f64, steps: usize) -> Mesh);

const AT_ORIGIN: &str =
    "The shape is right, but it is always at the origin. Add `center` to every position.";
const ASIDE: Vec3 = Vec3::new(10.0, 20.0, 30.0);

pub fn box_task() -> Task {
    let examples = [
        (Vec3::ZERO, Vec3::new(1.0, 2.0, 3.0)),
        (ASIDE, Vec3::new(500.0, 0.5, 40.0)),
    ];
    with_mesh_checks(
        Task::new(box_mesh::SIGNATURE),
        &examples.map(|(corner, size)| Cuboid { corner, size }),
    )
    .diagnosis(
        "grows-the-wrong-way",
        "The box has the right size but is on the wrong side of `corner`. From there it goes \
         right, down and back: +x, -y and -z.",
        |evidence| {
            mended(|got, s: Cuboid| moved(got, |p| p - Vec3::new(0.0, s.size.y, s.size.z)))(
                evidence,
            ) || mended(|got, s: Cuboid| moved(got, |p| p - Vec3::new(0.0, s.size.y, 0.0)))(
                evidence,
            ) || mended(|got, s: Cuboid| moved(got, |p| p - Vec3::new(0.0, 0.0, s.size.z)))(
                evidence,
            )
        },
    )
}

pub fn sphere_task() -> Task {
    let examples = [(Vec3::ZERO, 2.0, 4), (ASIDE, 0.5, 3), (ASIDE, 200.0, 21)];
    with_mesh_checks(
        Task::new(sphere_mesh::SIGNATURE),
        &examples.map(|(center, radius, steps)| Sphere {
            center,
            radius,
            steps,
        }),
    )
    .diagnosis(
        "at-origin",
        AT_ORIGIN,
        mended(|got, s: Sphere| moved(got, |p| p + s.center)),
    )
    .diagnosis(
        "poles",
        "The sphere is right, but its poles are on the y or the z axis. They belong on x.",
        |evidence| {
            mended(|got, s: Sphere| moved(got, |p| s.center + next_axes(p - s.center)))(evidence)
                || mended(|got, s: Sphere| {
                    moved(got, |p| s.center + next_axes(next_axes(p - s.center)))
                })(evidence)
        },
    )
}

pub fn torus_task() -> Task {
    let examples = [
        (Vec3::ZERO, 1.0, 3.0, 4),
        (ASIDE, 0.5, 0.75, 3),
        (ASIDE, 5.0, 200.0, 21),
    ];
    with_mesh_checks(
        Task::new(torus_mesh::SIGNATURE),
        &examples.map(|(center, tube, ring, steps)| Torus {
            center,
            tube,
            ring,
            steps,
        }),
    )
    .diagnosis(
        "at-origin",
        AT_ORIGIN,
        mended(|got, s: Torus| moved(got, |p| p + s.center)),
    )
    .diagnosis(
        "axis",
        "The torus is right, but it stands on its edge. The ring goes round the y axis, so it \
         lies in x and z.",
        |evidence| {
            mended(|got, s: Torus| moved(got, |p| s.center + next_axes(p - s.center)))(evidence)
                || mended(|got, s: Torus| {
                    moved(got, |p| s.center + next_axes(next_axes(p - s.center)))
                })(evidence)
        },
    )
    .diagnosis(
        "radii-exchanged",
        "The two radii are exchanged. The tube's, the smaller, comes first.",
        right_once_mended(Torus::generated, is_right, |student, s: Torus| {
            torus_mesh(student, s.center, s.ring, s.tube, s.steps)
        }),
    )
}

fn moved(got: Mesh, to: impl Fn(Vec3) -> Vec3) -> Mesh {
    Mesh::new(got.positions.into_iter().map(to).collect(), got.triangles)
}

/// Turns x on to y, y on to z and z on to x.
fn next_axes(p: Vec3) -> Vec3 {
    Vec3::new(p.z, p.x, p.y)
}

fn wider_than(degrees: f64, most: f64) -> Option<String> {
    (degrees > most + 1e-3)
        .then(|| format!("has an edge that spans {degrees:.1} degrees, and {most:.1} is the most"))
}

#[derive(Clone, Copy, Debug)]
struct Cuboid {
    corner: Vec3,
    size: Vec3,
}

impl Cuboid {
    /// `p` where the box is the cube from -1 to 1.
    fn in_cube(self, p: Vec3) -> [f64; 3] {
        let (from_corner, size) = ((p - self.corner).to_array(), self.size.to_array());
        [0, 1, 2].map(|axis| 2.0 * from_corner[axis] / size[axis] + [-1.0, 1.0, 1.0][axis])
    }
}

impl Shape for Cuboid {
    fn call(self, student: &mut Student) -> Outcome<Mesh> {
        box_mesh(student, self.corner, self.size)
    }

    fn generated() -> impl Strategy<Value = Self> {
        (generate::vec3(-20..=20), generate::vec3(1..=20))
            .prop_map(|(corner, size)| Self { corner, size })
    }

    fn tolerance(self) -> f64 {
        1e-6
    }

    fn distance(self, p: Vec3) -> f64 {
        let beyond = self
            .in_cube(p)
            .into_iter()
            .zip(self.size.to_array())
            .map(|(at, size)| (at.abs() - 1.0) * size / 2.0);
        beyond.fold(f64::NEG_INFINITY, f64::max).abs()
    }

    fn landmarks(self) -> Vec<Vec3> {
        let Vec3 { x, y, z } = self.size;
        let steps = [0.0, x].into_iter().flat_map(|x| {
            [0.0, -y]
                .into_iter()
                .flat_map(move |y| [0.0, -z].map(|z| Vec3::new(x, y, z)))
        });
        steps.map(|step| self.corner + step).collect()
    }

    fn share(self, triangle: Triangle) -> f64 {
        let [a, b, c] = triangle.map(|p| self.in_cube(p));
        let is_in_a_face = (0..3).any(|axis| (a[axis] + b[axis] + c[axis]).abs() > 3.0 - 1e-4);
        // The pyramid from the middle to the triangle, out of the cube's volume of 8.
        let pyramid = Vec3::from(a).dot(Vec3::from(b).cross(c.into())) / 6.0;
        if is_in_a_face { pyramid / 8.0 } else { 0.0 }
    }

    fn volume(self) -> f64 {
        self.size.x * self.size.y * self.size.z
    }

    fn most_triangles(self) -> usize {
        1000
    }

    fn coarseness(self, _: Vec3, _: Vec3) -> Option<String> {
        None
    }
}

#[derive(Clone, Copy, Debug)]
struct Sphere {
    center: Vec3,
    radius: f64,
    steps: usize,
}

impl Sphere {
    fn direction(self, p: Vec3) -> Vec3 {
        (p - self.center) * (1.0 / self.radius)
    }
}

impl Shape for Sphere {
    fn call(self, student: &mut Student) -> Outcome<Mesh> {
        sphere_mesh(student, self.center, self.radius, self.steps)
    }

    fn generated() -> impl Strategy<Value = Self> {
        (
            generate::vec3(-20..=20),
            generate::number(1..=20),
            5..=9_usize,
        )
            .prop_map(|(center, radius, steps)| Self {
                center,
                radius,
                steps,
            })
    }

    fn tolerance(self) -> f64 {
        1e-5 * self.radius
    }

    fn distance(self, p: Vec3) -> f64 {
        ((p - self.center).length() - self.radius).abs()
    }

    fn landmarks(self) -> Vec<Vec3> {
        [self.radius, -self.radius]
            .map(|x| self.center + Vec3::new(x, 0.0, 0.0))
            .to_vec()
    }

    /// Its solid angle, by Van Oosterom and Strackee's formula.
    fn share(self, triangle: Triangle) -> f64 {
        let [a, b, c] = triangle.map(|p| self.direction(p));
        a.dot(b.cross(c))
            .atan2(1.0 + a.dot(b) + b.dot(c) + c.dot(a))
            / TAU
    }

    fn volume(self) -> f64 {
        4.0 / 3.0 * PI * self.radius.powi(3)
    }

    fn most_triangles(self) -> usize {
        8 * self.steps * self.steps
    }

    fn coarseness(self, from: Vec3, to: Vec3) -> Option<String> {
        let (from, to) = (self.direction(from), self.direction(to));
        wider_than(
            from.cross(to).length().atan2(from.dot(to)).to_degrees(),
            540.0 / self.steps as f64,
        )
    }
}

#[derive(Clone, Copy, Debug)]
struct Torus {
    center: Vec3,
    tube: f64,
    ring: f64,
    steps: usize,
}

impl Torus {
    /// How far `p` is out from the ring, and how far above it.
    fn in_tube(self, p: Vec3) -> (f64, f64) {
        let Vec3 { x, y, z } = p - self.center;
        (x.hypot(z) - self.ring, y)
    }

    /// The shortest turns round the tube and round the ring that lead from one point to another.
    fn turns(self, from: Vec3, to: Vec3) -> [f64; 2] {
        let [from, to] = [from, to].map(|p| {
            let (out, up) = self.in_tube(p);
            [
                up.atan2(out),
                (p.z - self.center.z).atan2(p.x - self.center.x),
            ]
        });
        [0, 1].map(|angle| (to[angle] - from[angle] + PI).rem_euclid(TAU) - PI)
    }
}

impl Shape for Torus {
    fn call(self, student: &mut Student) -> Outcome<Mesh> {
        torus_mesh(student, self.center, self.tube, self.ring, self.steps)
    }

    fn generated() -> impl Strategy<Value = Self> {
        (
            generate::vec3(-20..=20),
            generate::number(1..=5),
            generate::number(6..=20),
            5..=9_usize,
        )
            .prop_map(|(center, tube, ring, steps)| Self {
                center,
                tube,
                ring,
                steps,
            })
    }

    fn tolerance(self) -> f64 {
        1e-5 * self.ring
    }

    fn distance(self, p: Vec3) -> f64 {
        let (out, up) = self.in_tube(p);
        (out.hypot(up) - self.tube).abs()
    }

    fn landmarks(self) -> Vec<Vec3> {
        Vec::new()
    }

    /// Its area on the square of the two angles.
    fn share(self, [a, b, c]: Triangle) -> f64 {
        let (u, v) = (self.turns(a, b), self.turns(a, c));
        (u[0] * v[1] - u[1] * v[0]) / 2.0 / (TAU * TAU)
    }

    fn volume(self) -> f64 {
        PI * self.tube * self.tube * TAU * self.ring
    }

    fn most_triangles(self) -> usize {
        8 * self.steps * self.steps
    }

    fn coarseness(self, from: Vec3, to: Vec3) -> Option<String> {
        let [tube, ring] = self.turns(from, to).map(f64::abs);
        wider_than(tube.max(ring).to_degrees(), 360.0 / self.steps as f64)
    }
}
