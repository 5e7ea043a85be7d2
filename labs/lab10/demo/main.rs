//! Orbit a solid model, beside its depth buffer and what it would look like without one.

#[cfg(feature = "extensions")]
mod extensions;
#[path = "../../lab08/demo/pipeline.rs"]
mod pipeline;

use std::process::ExitCode;

use common::demo::{self, Demo, Orbit, Screen, palette, task};
use common::math::Vec3;
use common::{Canvas, Color, DepthBuffer, Event, Key, Mesh, Point, Vertex};

use pipeline::{Face, Pipeline, Switches, draw_normals};

/// The side of the main view. The two panels beside it are half as large.
const SIDE: i32 = 480;
const BACKDROP: Color = Color::new(205, 220, 236);

#[derive(Clone, Copy, PartialEq)]
enum Look {
    Gray,
    Colors,
    #[cfg(feature = "extensions")]
    Extension(extensions::Shading),
}

/// What every view of one frame is drawn from.
struct Frame<'a> {
    mesh: &'a Mesh,
    faces: Vec<Face>,
    /// The least and greatest depth of any corner.
    range: (f64, f64),
    #[cfg(feature = "extensions")]
    camera: common::math::Mat4,
}

struct Buffers {
    canvas: Canvas,
    depth: DepthBuffer,
}

struct Viewer {
    mesh: Mesh,
    orbit: Orbit,
    switches: Switches,
    look: Look,
    z_buffer: bool,
}

impl Demo for Viewer {
    const TITLE: &str = "Lab 10: the z-buffer";
    const SIZE: (i32, i32) = (SIDE + SIDE / 2, SIDE);
    const KEYS: &[(&str, &str)] = &[
        ("Drag, A D, arrows", "turn"),
        ("W S", "nearer, further"),
        ("B", "z-buffer on or off"),
        ("Z C", "culling on, off"),
        ("Q E", "normals on, off"),
        ("1", "depth grey"),
        ("2", "colours"),
        #[cfg(feature = "extensions")]
        ("3 4 5", "flat, Gouraud, Phong"),
        #[cfg(feature = "extensions")]
        ("6", "spans"),
    ];

    fn event(&mut self, event: Event) {
        self.orbit.event(event);
        self.switches.event(event);
        match event {
            Event::KeyDown(Key::B) => self.z_buffer = !self.z_buffer,
            Event::KeyDown(Key::Digit1) => self.look = Look::Gray,
            Event::KeyDown(Key::Digit2) => self.look = Look::Colors,
            #[cfg(feature = "extensions")]
            Event::KeyDown(key) => {
                self.look = extensions::Shading::of(key).map_or(self.look, Look::Extension)
            }
            _ => {}
        }
    }

    fn draw(&mut self, screen: &mut Screen) {
        let pipeline = Pipeline::new(self.orbit.camera(), (SIDE, SIDE));
        let faces = pipeline.map_or_else(crossing_triangles, |pipeline| {
            pipeline.faces(&self.mesh, self.switches.culling)
        });
        let depths = faces
            .iter()
            .flat_map(|face| face.screen.map(|corner| corner.z));
        let frame = Frame {
            mesh: &self.mesh,
            range: (
                depths.clone().fold(f64::MAX, f64::min),
                depths.fold(f64::MIN, f64::max),
            ),
            faces,
            #[cfg(feature = "extensions")]
            camera: pipeline.map(|pipeline| pipeline.camera).unwrap_or_default(),
        };

        let main = frame.render(self.look, SIDE, self.z_buffer);
        let other = frame.render(self.look, SIDE / 2, !self.z_buffer);
        let tested = if self.z_buffer { &main } else { &other };
        let title = |z_buffer| {
            if z_buffer {
                "with the z-buffer"
            } else {
                "without the z-buffer"
            }
        };
        show(screen, &main.canvas, Point::new(0, 0), title(self.z_buffer));
        if let Some(pipeline) = pipeline.filter(|_| self.switches.normals) {
            draw_normals(screen, &pipeline, &frame.faces);
        }
        show(
            screen,
            &frame.picture_of(&tested.depth),
            Point::new(SIDE, 0),
            "the depth buffer",
        );
        show(
            screen,
            &other.canvas,
            Point::new(SIDE, SIDE / 2),
            title(!self.z_buffer),
        );
        #[cfg(feature = "extensions")]
        if let Look::Extension(shading) = self.look {
            shading.draw_legend(screen);
        }
    }
}

impl Frame<'_> {
    fn render(&self, look: Look, side: i32, z_buffer: bool) -> Buffers {
        let mut buffers = Buffers {
            canvas: Canvas::filled(side, side, BACKDROP),
            depth: DepthBuffer::new(side, side),
        };
        task("clear_depth", || lab10::clear_depth(&mut buffers.depth));
        let scale = f64::from(side) / f64::from(SIDE);
        // To switch the test off, each triangle is put in front of all that came before it.
        let place = |face: &Face| {
            let depth = |z| {
                if z_buffer {
                    z
                } else {
                    face.index as f64 / self.mesh.triangles.len() as f64
                }
            };
            face.screen
                .map(|p| Vec3::new(p.x * scale, p.y * scale, depth(p.z)))
        };
        match look {
            Look::Gray => self.fill(&mut buffers, place, |face| {
                face.screen.map(|p| self.gray(p.z))
            }),
            Look::Colors => self.fill(&mut buffers, place, |face| face.world.map(color_of)),
            #[cfg(feature = "extensions")]
            Look::Extension(shading) => shading.render(self, &mut buffers, place),
        }
        buffers
    }

    fn fill(
        &self,
        Buffers { canvas, depth }: &mut Buffers,
        place: impl Fn(&Face) -> [Vec3; 3],
        paint: impl Fn(&Face) -> [Color; 3],
    ) {
        for face in &self.faces {
            let (positions, colors) = (place(face), paint(face));
            let triangle = [0, 1, 2].map(|i| Vertex::new(positions[i], colors[i]));
            task("fill_triangle_depth", || {
                lab10::fill_triangle_depth(canvas, depth, triangle)
            });
        }
    }

    fn gray(&self, z: f64) -> Color {
        let (min, max) = self.range;
        task("depth_gray", || lab10::depth_gray(z, min, max)).unwrap_or(palette::MUTED)
    }

    /// The depths in grey, at the size of a panel.
    fn picture_of(&self, depth: &DepthBuffer) -> Canvas {
        let mut picture = Canvas::filled(SIDE / 2, SIDE / 2, Color::WHITE);
        let (step, (min, max)) = (depth.width() / picture.width(), self.range);
        if min <= max {
            task("depth_gray", || {
                for (x, y) in picture.coordinates() {
                    let z = depth.get(x * step, y * step).unwrap_or(min);
                    picture.set(x, y, lab10::depth_gray(z, min, max));
                }
            });
        }
        picture
    }
}

/// What is shown until lab 8 can project the model.
fn crossing_triangles() -> Vec<Face> {
    let both = [
        [[-0.8, -0.6, 0.5], [0.8, -0.2, -0.5], [-0.4, 0.7, 0.5]],
        [[-0.8, 0.1, -0.5], [0.6, -0.6, 0.5], [0.7, 0.6, 0.5]],
    ];
    let half = f64::from(SIDE) / 2.0;
    let face = |index: usize| {
        let world = both[index].map(Vec3::from);
        let screen = world.map(|p| Vec3::new((1.0 + p.x) * half, (1.0 - p.y) * half, p.z));
        Face {
            index,
            corners: [0, 1, 2],
            world,
            screen,
            w: [1.0; 3],
        }
    };
    vec![face(0), face(1)]
}

/// Red, green and blue grow with x, y and z.
fn color_of(position: Vec3) -> Color {
    Color::from(
        position
            .to_array()
            .map(|along| (135.0 + 150.0 * along) as u8),
    )
}

fn show(screen: &mut Screen, picture: &Canvas, at: Point, title: &str) {
    screen.paste(picture, at, 1);
    screen.rect(
        at,
        Point::new(at.x + picture.width(), at.y + picture.height()),
        palette::MUTED,
    );
    screen.text(Point::new(at.x + 8, at.y + 6), title, palette::INK);
}

fn main() -> ExitCode {
    demo::run_with_model(|model| Viewer {
        mesh: model.mesh,
        orbit: Orbit::default(),
        switches: Switches::new(),
        look: Look::Gray,
        z_buffer: true,
    })
}
