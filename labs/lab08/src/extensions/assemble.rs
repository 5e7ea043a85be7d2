//! From a list of vertices to triangles.

use common::Primitive;

/// The triangles that `primitive` makes of the vertices numbered 0 to `count - 1`.
///
/// Each primitive has these faces, and each face's corners run round it in the order shown:
///
/// ```text
/// Triangles       0 1 2      3 4 5      6 7 8     ...
/// TriangleStrip   0 1 2      2 1 3      2 3 4     4 3 5   ...
/// TriangleFan     0 1 2      0 2 3      0 3 4     ...
/// Quads           0 1 2 3    4 5 6 7    ...
/// QuadStrip       0 1 3 2    2 3 5 4    4 5 7 6   ...
/// Polygon         0 1 2 ... count - 1
/// ```
///
/// A face of n corners is cut into n - 2 triangles, along any diagonals that do not cross, and
/// each runs the same way round as its face. The triangles may come in any order, and each may
/// start at any of its corners.
///
/// `count` is from 0 to 10 000. Vertices too few to finish a face are left out, and a polygon
/// needs three.
pub fn assemble_triangles(count: usize, primitive: Primitive) -> Vec<[usize; 3]> {
    todo!("assemble_triangles")
}
