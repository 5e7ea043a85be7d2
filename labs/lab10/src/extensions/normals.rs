//! Normals that make a mesh look smooth.

use common::Mesh;
use common::math::Vec3;

/// A normal for each of `mesh.positions`, in their order.
///
/// The triangle `[A, B, C]` has the normal of length 1 along (B - A) × (C - A). A position's
/// normal is the sum of those of the triangles that use its *index*, made of length 1 again. So
/// a large triangle counts no more than a small one, and one with no area does not count at all.
///
/// Where the sum is zero, as for a position that no triangle uses, the normal is zero. Every
/// index in `mesh.triangles` is valid.
pub fn vertex_normals(mesh: &Mesh) -> Vec<Vec3> {
    todo!("vertex_normals")
}
