//! Projections and primitives.

mod shapes;

use common::Primitive;
use common::math::Mat4;

use crate::matrices::{squeeze, to_cube};
pub use shapes::{box_mesh, sphere_mesh, torus_mesh};

/// The inverse of the map from the cube to the box.
pub fn orthographic_matrix(
    left: f64,
    right: f64,
    bottom: f64,
    top: f64,
    near: f64,
    far: f64,
) -> Mat4 {
    to_cube([(left, right), (bottom, top), (far, near)])
}

/// A squeeze, then an orthographic projection.
pub fn frustum_matrix(left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> Mat4 {
    to_cube([(left, right), (bottom, top), (-near, -far)]) * squeeze(-near, -far)
}

/// Lists the faces, last first, and cuts each in halves.
pub fn assemble_triangles(count: usize, primitive: Primitive) -> Vec<[usize; 3]> {
    let mut triangles = Vec::new();
    for last in (2..count).rev() {
        let face = match primitive {
            Primitive::Triangles if last % 3 == 2 => vec![last - 2, last - 1, last],
            Primitive::TriangleStrip if last % 2 == 0 => vec![last - 2, last - 1, last],
            Primitive::TriangleStrip => vec![last - 1, last - 2, last],
            Primitive::TriangleFan => vec![0, last - 1, last],
            Primitive::Quads if last % 4 == 3 => vec![last, last - 3, last - 2, last - 1],
            Primitive::QuadStrip if last % 2 == 1 => vec![last - 1, last - 3, last - 2, last],
            Primitive::Polygon if last == count - 1 => (0..count).collect(),
            _ => continue,
        };
        halve(&face, &mut triangles);
    }
    triangles
}

fn halve(face: &[usize], triangles: &mut Vec<[usize; 3]>) {
    if let [first, _, .., last] = *face {
        let middle = face.len() / 2;
        triangles.push([face[middle], last, first]);
        halve(&face[..=middle], triangles);
        halve(&face[middle..], triangles);
    }
}
