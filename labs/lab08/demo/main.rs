//! Orbit a wireframe model, with every step from the world to the screen done by your code.

#[cfg(feature = "extensions")]
mod extensions;
mod pipeline;

use std::process::ExitCode;

use common::demo::{self, Demo, Orbit, Screen, palette, task};
use common::math::Vec3;
use common::{Color, Event, Key, Mesh, Point};

use pipeline::{Face, Pipeline, Switches, draw_normals};

/// The small viewport. It has the picture's proportions, and leaves room to see past its edges.
const INSET: [Point; 2] = [Point::new(180, 120), Point::new(580, 420)];

struct Viewer {
    mesh: Mesh,
    orbit: Orbit,
    switches: Switches,
    inset: bool,
    #[cfg(feature = "extensions")]
    extras: extensions::Extras,
}

impl Demo for Viewer {
    const TITLE: &str = "Lab 8: the viewing pipeline";
    const KEYS: &[(&str, &str)] = &[
        ("Drag, A D, arrows", "turn"),
        ("W S", "nearer, further"),
        ("Z C", "culling on, off"),
        ("Q E", "normals on, off"),
        ("V", "small viewport"),
        #[cfg(feature = "extensions")]
        ("P", "projection"),
        #[cfg(feature = "extensions")]
        ("M", "mesh"),
    ];

    fn event(&mut self, event: Event) {
        self.orbit.event(event);
        self.switches.event(event);
        self.inset ^= event == Event::KeyDown(Key::V);
        #[cfg(feature = "extensions")]
        self.extras.event(event);
    }

    fn draw(&mut self, screen: &mut Screen) {
        let Some(pipeline) = self.pipeline() else {
            return;
        };
        #[cfg(feature = "extensions")]
        let made = self.extras.mesh(screen);
        #[cfg(not(feature = "extensions"))]
        let made = None;
        let mesh = made.as_ref().unwrap_or(&self.mesh);

        let faces = pipeline.faces(mesh, self.switches.culling);
        draw_wires(screen, &pipeline, &faces);
        if self.switches.normals {
            draw_normals(screen, &pipeline, &faces);
        }
        mark_clipped_points(screen, &pipeline, mesh);
        if self.inset {
            screen.rect(INSET[0], INSET[1], palette::RED);
        }
        let culling = if self.switches.culling { "on" } else { "off" };
        let (drawn, all) = (faces.len(), mesh.triangles.len());
        screen.caption(
            Point::new(10, 10),
            &format!("{drawn} of {all} triangles\nculling {culling}"),
        );
    }
}

impl Viewer {
    fn pipeline(&self) -> Option<Pipeline> {
        let mut pipeline = Pipeline::new(self.orbit.camera(), Self::SIZE)?;
        if self.inset {
            let [from, to] = INSET;
            pipeline.viewport = task("viewport_matrix", || {
                lab08::viewport_matrix(from.x, from.y, to.x - from.x, to.y - from.y)
            })?;
        }
        #[cfg(feature = "extensions")]
        self.extras.project(&mut pipeline, Self::SIZE)?;
        Some(pipeline)
    }
}

/// Draws the furthest triangles first, and the palest, so that the eye can tell front from back.
fn draw_wires(screen: &mut Screen, pipeline: &Pipeline, faces: &[Face]) {
    let gaze = (-pipeline.eye).normalize().unwrap_or_default();
    let mut wires: Vec<(f64, &Face)> = faces
        .iter()
        .map(|face| {
            let center = task("triangle_center", || lab08::triangle_center(face.world));
            (center.unwrap_or_default().dot(gaze), face)
        })
        .collect();
    wires.sort_by(|a, b| b.0.total_cmp(&a.0));
    for (behind_middle, face) in wires {
        let normal = task("triangle_normal", || lab08::triangle_normal(face.world)).flatten();
        let hue = mix(
            palette::PURPLE,
            palette::CYAN,
            0.5 + normal.unwrap_or_default().y / 2.0,
        );
        let color = mix(
            mix(hue, palette::INK, 0.25),
            palette::BACKGROUND,
            (0.3 + 0.9 * behind_middle).min(0.75),
        );
        screen.polygon(&face.screen.map(Vec3::truncate), 1, color);
    }
}

/// Puts a dot on each position outside the view volume. The small viewport shows them.
fn mark_clipped_points(screen: &mut Screen, pipeline: &Pipeline, mesh: &Mesh) {
    let to_clip = pipeline.projection * pipeline.camera;
    for position in &mesh.positions {
        let p = to_clip * position.extend(1.0);
        if task("is_point_clipped", || lab08::is_point_clipped(p)) == Some(true)
            && let Some(pixel) = pipeline.pixel(p)
        {
            screen.disc(pixel.truncate(), 1.0, palette::RED);
        }
    }
}

fn mix(from: Color, to: Color, share: f64) -> Color {
    let (from, to, share) = (
        from.to_array().map(f64::from),
        to.to_array().map(f64::from),
        share.clamp(0.0, 1.0),
    );
    Color::from([0, 1, 2].map(|i| (from[i] + (to[i] - from[i]) * share) as u8))
}

fn main() -> ExitCode {
    demo::run_with_model(|model| Viewer {
        mesh: model.mesh,
        orbit: Orbit::default(),
        switches: Switches::new(),
        inset: false,
        #[cfg(feature = "extensions")]
        extras: extensions::Extras::default(),
    })
}
