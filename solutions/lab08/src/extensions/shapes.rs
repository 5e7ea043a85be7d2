//! Boxes, spheres and tori made of triangles.
//!
//! Each mesh must be *closed and facing outwards*, which means:
//!
//! - Every position lies on the shape's surface, and the triangles go round the shape once.
//! - Every triangle has some area, and runs anticlockwise as seen from outside.
//! - Neighbours share their corners *by index*: if a triangle has the edge from index i to
//!   index j, exactly one other has the edge from j to i. So a seam or a pole is stored once.
//!
//! The order of the positions and of the triangles is yours to choose, and so is the pattern.

use std::f64::consts::{PI, TAU};

use common::Mesh;
use common::math::Vec3;

use super::assemble::split_quad;

/// A box, closed and facing outwards as the top of this file defines it.
///
/// `corner` is its left, top, front corner, so it spans these ranges. Mind the signs.
///
/// ```text
/// x from corner.x          to corner.x + size.x
/// y from corner.y - size.y to corner.y
/// z from corner.z - size.z to corner.z
/// ```
///
/// Each size is more than 0. Twelve triangles are enough, and 1000 are the most allowed.
pub fn box_mesh(corner: Vec3, size: Vec3) -> Mesh {
    let mut positions = Vec::new();
    for z in [corner.z - size.z, corner.z] {
        for y in [corner.y - size.y, corner.y] {
            for x in [corner.x, corner.x + size.x] {
                positions.push(Vec3::new(x, y, z));
            }
        }
    }
    // An index is 1 for the right, plus 2 for the top, plus 4 for the front.
    let faces = [
        [0, 4, 6, 2], // left
        [1, 3, 7, 5], // right
        [0, 1, 5, 4], // bottom
        [2, 6, 7, 3], // top
        [0, 2, 3, 1], // back
        [4, 5, 7, 6], // front
    ];
    Mesh::new(positions, faces.into_iter().flat_map(split_quad).collect())
}

/// A sphere, closed and facing outwards as the top of this file defines it.
///
/// Its two poles, `center` ± (`radius`, 0, 0), are among the positions. Seen from `center`, no
/// edge spans more than 540 / `steps` degrees, and there are at most 8 × `steps`² triangles. A
/// globe with `steps` slices round the x axis and `steps` bands from pole to pole meets both.
///
/// `radius` is more than 0, and `steps` is from 3 to 200.
pub fn sphere_mesh(center: Vec3, radius: f64, steps: usize) -> Mesh {
    let pole = Vec3::new(radius, 0.0, 0.0);
    let mut positions = vec![center + pole, center - pole];
    for ring in 1..steps {
        let (out, along) = (PI * ring as f64 / steps as f64).sin_cos();
        for (sin, cos) in circle(steps) {
            positions.push(center + Vec3::new(along, out * cos, out * sin) * radius);
        }
    }
    let mut triangles = grid(steps, |ring, slice| match ring {
        0 => 0,
        _ if ring == steps => 1,
        _ => 2 + (ring - 1) * steps + slice % steps,
    });
    // Beside a pole, two corners of each cell are one point, so half the cell has no area.
    triangles.retain(|&[a, b, c]| a != b && b != c && c != a);
    Mesh::new(positions, triangles)
}

/// A torus, closed and facing outwards as the top of this file defines it.
///
/// Its surface is the points at `tube_radius` from a ring. The ring is the circle of radius
/// `ring_radius` about `center` that goes round the y axis, so it lies flat, at y = `center.y`.
///
/// A point of the surface has two angles: one round the ring and one round the tube. Along an
/// edge, neither changes by more than 360 / `steps` degrees, and there are at most
/// 8 × `steps`² triangles. A grid of `steps` by `steps` cells meets both.
///
/// `0 < tube_radius < ring_radius`, and `steps` is from 3 to 200.
pub fn torus_mesh(center: Vec3, tube_radius: f64, ring_radius: f64, steps: usize) -> Mesh {
    let mut positions = Vec::new();
    for (tube_sin, tube_cos) in circle(steps) {
        let (reach, height) = (ring_radius + tube_radius * tube_cos, tube_radius * tube_sin);
        for (sin, cos) in circle(steps) {
            positions.push(center + Vec3::new(reach * cos, height, reach * sin));
        }
    }
    let triangles = grid(steps, |tube, ring| tube % steps * steps + ring % steps);
    Mesh::new(positions, triangles)
}

/// The sine and cosine of `steps` angles, evenly spaced round a circle.
fn circle(steps: usize) -> impl Iterator<Item = (f64, f64)> {
    (0..steps).map(move |step| (TAU * step as f64 / steps as f64).sin_cos())
}

/// Two triangles for each cell of a square grid. `index` says which position is at a crossing,
/// and so which sides of the grid are sewn together.
fn grid(steps: usize, index: impl Fn(usize, usize) -> usize) -> Vec<[usize; 3]> {
    let mut triangles = Vec::new();
    for i in 0..steps {
        for j in 0..steps {
            let cell = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)];
            triangles.extend(split_quad(cell.map(|(i, j)| index(i, j))));
        }
    }
    triangles
}
