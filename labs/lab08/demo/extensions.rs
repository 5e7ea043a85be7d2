//! The other projections, and the meshes that the extension tasks make.

use std::f64::consts::TAU;

use common::demo::{Screen, task};
use common::math::Vec3;
use common::{Event, Key, Mesh, Point, Primitive};

use crate::pipeline::{FAR, FOV_Y, NEAR, Pipeline};

const PROJECTIONS: [&str; 3] = ["perspective", "orthographic", "frustum, off centre"];
const SHAPES: [&str; 4] = ["model", "box", "sphere", "torus"];
const STEPS: usize = 28;
const VERTICES: usize = 12;

#[derive(Default)]
pub struct Extras {
    /// An index into `PROJECTIONS`.
    projection: usize,
    /// An index into `SHAPES`, and after those into `Primitive::ALL`.
    mesh: usize,
}

impl Extras {
    pub fn event(&mut self, event: Event) {
        match event {
            Event::KeyDown(Key::P) => self.projection = (self.projection + 1) % PROJECTIONS.len(),
            Event::KeyDown(Key::M) => {
                self.mesh = (self.mesh + 1) % (SHAPES.len() + Primitive::ALL.len())
            }
            _ => {}
        }
    }

    /// Puts the chosen projection into `pipeline`. `None` if its task gave no answer.
    pub fn project(&self, pipeline: &mut Pipeline, (width, height): (i32, i32)) -> Option<()> {
        // Half the width and height of what the usual projection sees at this distance.
        let reach = |distance: f64| {
            let top = distance * (FOV_Y / 2.0).to_radians().tan();
            (top * f64::from(width) / f64::from(height), top)
        };
        pipeline.projection = match self.projection {
            0 => pipeline.projection,
            1 => {
                let (x, y) = reach(pipeline.eye.length());
                task("orthographic_matrix", || {
                    lab08::orthographic_matrix(-x, x, -y, y, NEAR, FAR)
                })?
            }
            _ => {
                let (x, y) = reach(-NEAR);
                task("frustum_matrix", || {
                    lab08::frustum_matrix(-1.3 * x, 0.7 * x, -y, y, -NEAR, -FAR)
                })?
            }
        };
        Some(())
    }

    /// The chosen mesh, or `None` for the model. It also captions both choices.
    pub fn mesh(&self, screen: &mut Screen) -> Option<Mesh> {
        let primitive = self
            .mesh
            .checked_sub(SHAPES.len())
            .map(|index| Primitive::ALL[index]);
        let name = primitive.map_or_else(
            || SHAPES[self.mesh].to_owned(),
            |primitive| format!("{primitive:?}"),
        );
        let text = format!("{}\n{name}", PROJECTIONS[self.projection]);
        screen.caption(
            Point::new(screen.width() - Screen::text_width(&text) - 22, 10),
            &text,
        );

        let made = match (primitive, self.mesh) {
            (Some(primitive), _) => task("assemble_triangles", || {
                lab08::assemble_triangles(VERTICES, primitive)
            })
            .map(|triangles| {
                Mesh::new(
                    (0..VERTICES).map(|i| vertex(i, primitive)).collect(),
                    triangles,
                )
            }),
            (None, 0) => return None,
            (None, 1) => task("box_mesh", || {
                lab08::box_mesh(Vec3::new(-0.7, 0.4, 0.5), Vec3::new(1.4, 0.8, 1.0))
            }),
            (None, 2) => task("sphere_mesh", || lab08::sphere_mesh(Vec3::ZERO, 1.0, STEPS)),
            (None, _) => task("torus_mesh", || {
                lab08::torus_mesh(Vec3::ZERO, 0.3, 0.7, STEPS)
            }),
        };
        Some(made.unwrap_or_default())
    }
}

/// A place for vertex `i` from which each of the primitive's faces runs anticlockwise.
fn vertex(i: usize, primitive: Primitive) -> Vec3 {
    let on_circle = |i: usize, count: usize| {
        let (sin, cos) = (TAU * i as f64 / count as f64).sin_cos();
        Vec3::new(cos, sin, 0.0)
    };
    let in_groups =
        |size| on_circle(i / size, VERTICES / size) * 0.6 + on_circle(i % size, size) * 0.35;
    match primitive {
        Primitive::Triangles => in_groups(3),
        Primitive::Quads => in_groups(4),
        Primitive::TriangleStrip | Primitive::QuadStrip => {
            Vec3::new(0.4 * (i / 2) as f64 - 1.0, [0.3, -0.3][i % 2], 0.0)
        }
        Primitive::TriangleFan if i == 0 => Vec3::ZERO,
        Primitive::TriangleFan | Primitive::Polygon => on_circle(i, VERTICES),
    }
}
