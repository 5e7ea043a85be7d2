//! Normals and shading.

use common::math::Vec3;
use common::{Canvas, DepthBuffer, Lighting, Material, Mesh, Vertex};

use super::illuminate;
use crate::fill_triangle_depth;
use crate::raster::{blend, draw};

/// Works out a triangle's normal afresh at each of its corners.
pub fn vertex_normals(mesh: &Mesh) -> Vec<Vec3> {
    let unit = |v: Vec3| v.normalize().unwrap_or_default();
    let mut sums = vec![Vec3::ZERO; mesh.positions.len()];
    for &[a, b, c] in mesh.triangles.iter().rev() {
        for [here, next, previous] in [[a, b, c], [b, c, a], [c, a, b]] {
            let edge = |to: usize| mesh.positions[to] - mesh.positions[here];
            sums[here] += unit(edge(next).cross(edge(previous)));
        }
    }
    sums.into_iter().map(unit).collect()
}

/// Gouraud shading with one normal three times.
pub fn shade_flat(
    canvas: &mut Canvas,
    depth: &mut DepthBuffer,
    positions: [Vec3; 3],
    normal: Vec3,
    material: Material,
    lighting: &Lighting,
) {
    shade_gouraud(canvas, depth, positions, [normal; 3], material, lighting);
}

/// Truncates at the corners, and again at each pixel.
pub fn shade_gouraud(
    canvas: &mut Canvas,
    depth: &mut DepthBuffer,
    positions: [Vec3; 3],
    normals: [Vec3; 3],
    material: Material,
    lighting: &Lighting,
) {
    let lit = |i: usize| Vertex::new(positions[i], illuminate(normals[i], material, lighting));
    fill_triangle_depth(canvas, depth, [2, 1, 0].map(lit));
}

/// Hands the blend to `illuminate` at whatever length it has.
pub fn shade_phong(
    canvas: &mut Canvas,
    depth: &mut DepthBuffer,
    positions: [Vec3; 3],
    normals: [Vec3; 3],
    material: Material,
    lighting: &Lighting,
) {
    draw(canvas, depth, positions, |weights| {
        illuminate(blend(normals, weights), material, lighting)
    });
}
