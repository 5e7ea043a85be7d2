//! What both renderers draw.

use common::math::{Mat4, Vec3};
use common::{Camera, Color, Light, Lighting, Material, Mesh};

pub const SIZE: i32 = 1024;
pub const BACKGROUND: Color = Color::BLACK;
pub const EYE: Vec3 = Vec3::new(0.0, 0.5, 2.4);
pub const MATERIAL: Material = Material::new(
    Vec3::new(0.6, 0.5, 0.4),
    Vec3::new(0.7, 0.5, 0.3),
    Vec3::new(0.3, 0.3, 0.3),
    16.0,
);

pub struct Scene {
    pub mesh: Mesh,
    pub normals: Vec<Vec3>,
    pub to_clip: Mat4,
    pub lighting: Lighting,
}

impl Scene {
    /// `mesh`, which fits in a ball of radius 1, under one white lamp.
    pub fn new(mesh: Mesh) -> Self {
        let camera = Camera::new(EYE, Vec3::ZERO, Vec3::new(0.0, 1.0, 0.0));
        let lamp = Light::new(Vec3::new(0.5, 0.75, 1.0), Vec3::new(255.0, 255.0, 255.0));
        Self {
            normals: lab10::vertex_normals(&mesh),
            mesh,
            to_clip: lab08::perspective_matrix(45.0, 1.0, -1.0, -4.0)
                * lab08::camera_matrix(camera),
            lighting: Lighting::new(Vec3::new(50.0, 50.0, 50.0), vec![lamp], EYE),
        }
    }
}
