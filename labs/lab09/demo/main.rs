//! A model made of filled triangles, and one triangle to take apart.

#[cfg(feature = "extensions")]
mod gallery;
#[path = "../../lab08/demo/pipeline.rs"]
mod pipeline;

use std::process::ExitCode;

use common::demo::{self, Demo, Handles, Orbit, Screen, palette};
use common::math::{Vec2, Vec3};
use common::model::Model;
use common::{Color, Event, Key, Point, Vertex};
use pipeline::{Face, Pipeline};

/// The model has a square of this size, and the triangle the rest.
const VIEW: i32 = 512;
const CORNERS: [[f64; 2]; 3] = [[650.0, 90.0], [775.0, 340.0], [537.0, 300.0]];
const CORNER_COLORS: [Color; 3] = [Color::RED, Color::GREEN, Color::BLUE];

struct Filled {
    model: Model,
    orbit: Orbit,
    is_culling: bool,
    is_sorting: bool,
    #[cfg(feature = "extensions")]
    shows_gallery: bool,
    corners: Handles,
    pointer: Point,
}

impl Demo for Filled {
    const TITLE: &str = "Lab 9: filling triangles";
    const SIZE: (i32, i32) = (800, VIEW);
    const KEYS: &[(&str, &str)] = &[
        ("Drag", "orbit, or move a corner"),
        ("A D", "turn"),
        ("W S", "nearer, further"),
        ("Z C", "culling on, off"),
        ("P", "far to near"),
        #[cfg(feature = "extensions")]
        ("Tab", "extensions"),
    ];

    fn event(&mut self, event: Event) {
        match event {
            Event::MouseMove(at) => self.pointer = at,
            Event::KeyDown(Key::Z) => self.is_culling = true,
            Event::KeyDown(Key::C) => self.is_culling = false,
            Event::KeyDown(Key::P) => self.is_sorting = !self.is_sorting,
            #[cfg(feature = "extensions")]
            Event::KeyDown(Key::Tab) => self.shows_gallery = !self.shows_gallery,
            _ => {}
        }
        if !self.corners.event(event) {
            self.orbit.event(event);
        }
    }

    fn draw(&mut self, screen: &mut Screen) {
        #[cfg(feature = "extensions")]
        if self.shows_gallery {
            return gallery::draw(screen, self.orbit.yaw);
        }
        self.draw_model(screen);
        screen.fill_rect(
            Point::new(VIEW, 0),
            Point::new(Self::SIZE.0, VIEW),
            palette::PANEL,
        );
        self.draw_triangle(screen);
    }
}

impl Filled {
    fn draw_model(&self, screen: &mut Screen) {
        let Some(pipeline) = Pipeline::new(self.orbit.camera(), (VIEW, VIEW)) else {
            return screen.centered_text(
                Point::new(VIEW / 2, VIEW / 2),
                "The model needs your lab 8.",
                palette::MUTED,
            );
        };
        let mut faces = pipeline.faces(&self.model.mesh, self.is_culling);
        if self.is_sorting {
            // With no z-buffer yet, near triangles can only cover far ones by coming later.
            let distance = |face: &Face| face.w.iter().sum::<f64>();
            faces.sort_by(|a, b| distance(b).total_cmp(&distance(a)));
        }
        let towards_eye = pipeline.eye.normalize().unwrap_or_default();
        for face in &faces {
            let triangle = self.vertices(face, towards_eye);
            screen.task("fill_triangle", |canvas| {
                lab09::fill_triangle(canvas, triangle)
            });
        }
        let order = if self.is_sorting {
            "far to near"
        } else {
            "in the model's order"
        };
        screen.caption(
            Point::new(10, 10),
            &format!("{} triangles, {order}", faces.len()),
        );
    }

    /// A corner's colour says where it is, and is darker where the surface turns away.
    fn vertices(&self, face: &Face, towards_eye: Vec3) -> [Vertex; 3] {
        let normals = self.model.surfaces[face.index].normals.or_else(|| {
            let normal = demo::task("triangle_normal", || lab08::triangle_normal(face.world))??;
            Some([normal; 3])
        });
        [0, 1, 2].map(|i| {
            let facing = normals.map_or(1.0, |normals| normals[i].dot(towards_eye).abs());
            let channel =
                |coordinate: f64| ((160.0 + 130.0 * coordinate) * (0.35 + 0.65 * facing)) as u8;
            Vertex::new(face.screen[i], face.world[i].to_array().map(channel).into())
        })
    }

    fn draw_triangle(&self, screen: &mut Screen) {
        let corners = [0, 1, 2].map(|i| self.corners.points[i]);
        let triangle = [0, 1, 2].map(|i| Vertex::new(corners[i].extend(0.0), CORNER_COLORS[i]));
        screen.task("fill_triangle", |canvas| {
            lab09::fill_triangle(canvas, triangle)
        });

        let probe = Vec2::from(self.pointer);
        let weights = demo::task("barycentric", || lab09::barycentric(corners, probe));
        if self.pointer.x >= VIEW
            && let Some(Some(weights)) = weights
        {
            for (i, weight) in weights.to_array().into_iter().enumerate() {
                screen.line(probe, corners[i], palette::INK);
                let zero = Vec2::new(630.0, 410.0 + 26.0 * i as f64);
                screen.fill_rect(
                    zero,
                    zero + Vec2::new(150.0 * weight.clamp(-0.3, 1.1), 14.0),
                    CORNER_COLORS[i],
                );
                screen.text(
                    zero - Vec2::new(100.0, 0.0),
                    &format!("{weight:6.2}"),
                    palette::INK,
                );
            }
            screen.disc(probe, 3.0, palette::INK);
        }
        self.corners.draw(screen, palette::INK);
        screen.text(
            Point::new(VIEW + 18, 15),
            "Point here to see the weights.",
            palette::MUTED,
        );
    }
}

fn main() -> ExitCode {
    demo::run_with_model(|model| Filled {
        model,
        orbit: Orbit::default(),
        is_culling: true,
        is_sorting: true,
        #[cfg(feature = "extensions")]
        shows_gallery: false,
        corners: Handles::new(CORNERS.map(Vec2::from)),
        pointer: Point::new(660, 250),
    })
}
