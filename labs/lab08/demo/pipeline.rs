//! From a model to the screen, through the functions of lab 8. The demos of labs 8, 9 and 10
//! all include this file.

#![allow(dead_code, reason = "each demo uses a part")]

use common::demo::{Screen, palette, task};
use common::math::{Mat4, Vec3, Vec4};
use common::{Camera, Event, Key, Mesh};

pub const FOV_Y: f64 = 45.0;
pub const NEAR: f64 = -0.1;
pub const FAR: f64 = -12.0;
const NORMAL_LENGTH: f64 = 0.06;

/// The matrices of one frame.
#[derive(Clone, Copy)]
pub struct Pipeline {
    /// Where the camera is in the world.
    pub eye: Vec3,
    /// From the world to the camera's coordinates.
    pub camera: Mat4,
    /// From there to clip coordinates.
    pub projection: Mat4,
    /// From the cube, after the divide, to pixels.
    pub viewport: Mat4,
}

/// A triangle that has come through the pipeline.
#[derive(Clone, Copy)]
pub struct Face {
    /// Its place in the mesh's triangles.
    pub index: usize,
    /// Its corners' places in the mesh's positions.
    pub corners: [usize; 3],
    /// Its corners in the world.
    pub world: [Vec3; 3],
    /// Its corners on the screen: x and y in pixels, and a depth z that is greater when nearer.
    pub screen: [Vec3; 3],
    /// Each corner's w before the divide: how far it is in front of the camera.
    pub w: [f64; 3],
}

impl Pipeline {
    /// A perspective view that fills a picture of this size. `None` if a task gave no answer.
    pub fn new(camera: Camera, (width, height): (i32, i32)) -> Option<Self> {
        let aspect = f64::from(width) / f64::from(height);
        // All three are tried, so that the window names every one that is missing.
        let viewport = task("viewport_matrix", || {
            lab08::viewport_matrix(0, 0, width, height)
        });
        let to_camera = task("camera_matrix", || lab08::camera_matrix(camera));
        let projection = task("perspective_matrix", || {
            lab08::perspective_matrix(FOV_Y, aspect, NEAR, FAR)
        });
        Some(Self {
            eye: camera.position,
            camera: to_camera?,
            projection: projection?,
            viewport: viewport?,
        })
    }

    /// The whole way from the world to pixels, but for the divide.
    pub fn to_screen(self) -> Mat4 {
        self.viewport * self.projection * self.camera
    }

    /// The triangles of `mesh` that are in view, in its order. With `cull`, only those that face
    /// the eye. A test that is not written yet lets every triangle through.
    pub fn faces(&self, mesh: &Mesh, cull: bool) -> Vec<Face> {
        let to_clip = self.projection * self.camera;
        let clip: Vec<Vec4> = mesh
            .positions
            .iter()
            .map(|p| to_clip * p.extend(1.0))
            .collect();
        let screen: Vec<Option<Vec3>> = clip.iter().map(|&p| self.pixel(p)).collect();
        let face = |(index, &corners): (usize, &[usize; 3])| {
            let world = corners.map(|corner| mesh.positions[corner]);
            let clip = corners.map(|corner| clip[corner]);
            if (cull && self.faces_away(world)) || is_out_of_view(clip) {
                return None;
            }
            let [a, b, c] = corners.map(|corner| screen[corner]);
            Some(Face {
                index,
                corners,
                world,
                screen: [a?, b?, c?],
                w: clip.map(|p| p.w),
            })
        };
        mesh.triangles.iter().enumerate().filter_map(face).collect()
    }

    /// Where a point in clip coordinates lands. One that is almost level with the eye, or behind
    /// it, lands nowhere. Its triangles are dropped whole, since cutting them is lab 11's work.
    pub fn pixel(&self, clip: Vec4) -> Option<Vec3> {
        if clip.w < -NEAR {
            return None;
        }
        let in_cube = task("perspective_divide", || lab08::perspective_divide(clip))?;
        Some((self.viewport * in_cube.extend(1.0)).truncate())
    }

    fn faces_away(&self, triangle: [Vec3; 3]) -> bool {
        task("is_front_facing", || {
            lab08::is_front_facing(triangle, self.eye)
        }) == Some(false)
    }
}

fn is_out_of_view(triangle: [Vec4; 3]) -> bool {
    task("is_triangle_clipped", || {
        lab08::is_triangle_clipped(triangle)
    }) == Some(true)
}

/// The two switches that the demos share.
pub struct Switches {
    pub culling: bool,
    pub normals: bool,
}

impl Switches {
    /// Culling starts on, and normals off.
    pub fn new() -> Self {
        Self {
            culling: true,
            normals: false,
        }
    }

    pub fn event(&mut self, event: Event) {
        match event {
            Event::KeyDown(key @ (Key::Z | Key::C)) => self.culling = key == Key::Z,
            Event::KeyDown(key @ (Key::Q | Key::E)) => self.normals = key == Key::Q,
            _ => {}
        }
    }
}

/// Draws a short line out of the middle of each face.
pub fn draw_normals(screen: &mut Screen, pipeline: &Pipeline, faces: &[Face]) {
    let to_screen = pipeline.to_screen();
    for face in faces {
        let segment = task("normal_segment", || {
            lab08::normal_segment(face.world, NORMAL_LENGTH, to_screen)
        });
        if let Some(Some(segment)) = segment {
            screen.line(segment.a, segment.b, palette::ORANGE);
        }
    }
}
