//! A frame drawn by the solutions.

use common::{Canvas, Color, DepthBuffer};

use crate::scene::{BACKGROUND, EYE, MATERIAL, SIZE, Scene};

pub struct WithLabs {
    canvas: Canvas,
    depth: DepthBuffer,
}

impl WithLabs {
    pub fn new() -> Self {
        Self {
            canvas: Canvas::new(SIZE, SIZE),
            depth: DepthBuffer::new(SIZE, SIZE),
        }
    }

    pub fn draw(&mut self, scene: &Scene) {
        let Self { canvas, depth } = self;
        canvas.pixels_mut().fill(BACKGROUND);
        lab10::clear_depth(depth);
        let viewport = lab08::viewport_matrix(0, 0, SIZE, SIZE);
        for corners in &scene.mesh.triangles {
            let world = corners.map(|i| scene.mesh.positions[i]);
            if !lab08::is_front_facing(world, EYE) {
                continue;
            }
            let clip = world.map(|p| scene.to_clip * p.extend(1.0));
            if lab08::is_triangle_clipped(clip) {
                continue;
            }
            let positions = clip.map(|p| lab08::perspective_divide(viewport * p));
            let normals = corners.map(|i| scene.normals[i]);
            lab10::shade_gouraud(canvas, depth, positions, normals, MATERIAL, &scene.lighting);
        }
    }

    pub fn pixels(&self) -> &[Color] {
        self.canvas.pixels()
    }
}
