//! The same frame drawn by `euc`, in `f32` and with each position transformed and lit
//! only once.

use common::Color;
use euc::buffer::Buffer2d;
use euc::rasterizer::Triangles;
use euc::{DepthStrategy, Pipeline, Target};
use glam::{Mat4, Vec3};

use crate::scene::{BACKGROUND, MATERIAL, SIZE, Scene};

type Rgb = (f32, f32, f32);

pub struct WithEuc {
    canvas: Buffer2d<Color>,
    depth: Buffer2d<f32>,
}

impl WithEuc {
    pub fn new() -> Self {
        let size = [SIZE as usize; 2];
        Self {
            canvas: Buffer2d::new(size, BACKGROUND),
            depth: Buffer2d::new(size, 0.0),
        }
    }

    pub fn draw(&mut self, scene: &Scene) {
        self.canvas.clear(BACKGROUND);
        self.depth.clear(f32::NEG_INFINITY);
        let indices = scene.mesh.triangles.as_flattened();
        Gouraud::new(scene).draw::<Triangles<_>, _>(
            indices,
            &mut self.canvas,
            Some(&mut self.depth),
        );
    }

    pub fn pixels(&self) -> &[Color] {
        self.canvas.as_ref()
    }
}

/// Each position in clip coordinates, with its colour.
struct Gouraud(Vec<([f32; 4], Rgb)>);

impl Gouraud {
    fn new(scene: &Scene) -> Self {
        let to_clip = Mat4::from_cols_array(&scene.to_clip.data.map(|entry| entry as f32));
        let lamp = scene.lighting.lights[0];
        let [to_lamp, to_eye] =
            [lamp.direction, scene.lighting.view].map(|v| narrow(v).normalize());
        let ambient = narrow(scene.lighting.ambient) * narrow(MATERIAL.ambient);
        let [diffuse, specular] =
            [MATERIAL.diffuse, MATERIAL.specular].map(|share| narrow(share) * narrow(lamp.color));
        let shade = |(&position, &normal)| {
            let normal = narrow(normal);
            let highlight = (-to_lamp).reflect(normal).dot(to_eye).max(0.0);
            let color = ambient
                + diffuse * normal.dot(to_lamp).max(0.0)
                + specular * highlight.powf(MATERIAL.shininess as f32);
            (
                (to_clip * narrow(position).extend(1.0)).to_array(),
                color.min(Vec3::splat(255.0)).into(),
            )
        };
        Self(
            scene
                .mesh
                .positions
                .iter()
                .zip(&scene.normals)
                .map(shade)
                .collect(),
        )
    }
}

impl Pipeline for Gouraud {
    type Vertex = usize;
    type VsOut = Rgb;
    type Pixel = Color;

    fn vert(&self, &index: &usize) -> ([f32; 4], Rgb) {
        self.0[index]
    }

    fn frag(&self, &(r, g, b): &Rgb) -> Color {
        Color::new(r as u8, g as u8, b as u8)
    }

    fn get_depth_strategy(&self) -> DepthStrategy {
        DepthStrategy::IfMoreWrite
    }
}

fn narrow(v: common::math::Vec3) -> Vec3 {
    Vec3::from(v.to_array().map(|component| component as f32))
}
