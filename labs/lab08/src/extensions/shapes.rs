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

use common::Mesh;
use common::math::Vec3;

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
    todo!("box_mesh")
}

/// A sphere, closed and facing outwards as the top of this file defines it.
///
/// Its two poles, `center` ± (`radius`, 0, 0), are among the positions. Seen from `center`, no
/// edge spans more than 540 / `steps` degrees, and there are at most 8 × `steps`² triangles. A
/// globe with `steps` slices round the x axis and `steps` bands from pole to pole meets both.
///
/// `radius` is more than 0, and `steps` is from 3 to 200.
pub fn sphere_mesh(center: Vec3, radius: f64, steps: usize) -> Mesh {
    todo!("sphere_mesh")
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
    todo!("torus_mesh")
}
