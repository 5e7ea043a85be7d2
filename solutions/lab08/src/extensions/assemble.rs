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
    // The first vertex of each face, when a face takes `size` vertices and then moves on `step`.
    let starts = |size: usize, step: usize| (0..(count + 1).saturating_sub(size)).step_by(step);
    match primitive {
        Primitive::Triangles => starts(3, 3).map(|i| [i, i + 1, i + 2]).collect(),
        Primitive::TriangleStrip => starts(3, 1).map(strip_triangle).collect(),
        Primitive::TriangleFan | Primitive::Polygon => {
            starts(3, 1).map(|i| [0, i + 1, i + 2]).collect()
        }
        Primitive::Quads => starts(4, 4)
            .flat_map(|i| split_quad([i, i + 1, i + 2, i + 3]))
            .collect(),
        Primitive::QuadStrip => starts(4, 2)
            .flat_map(|i| split_quad([i, i + 1, i + 3, i + 2]))
            .collect(),
    }
}

/// A strip zigzags, so every other triangle is turned over to face the same way as the first.
fn strip_triangle(i: usize) -> [usize; 3] {
    if i.is_multiple_of(2) {
        [i, i + 1, i + 2]
    } else {
        [i + 1, i, i + 2]
    }
}

/// Two triangles that run the same way round as the quadrilateral.
pub(crate) fn split_quad([a, b, c, d]: [usize; 4]) -> [[usize; 3]; 2] {
    [[a, b, c], [a, c, d]]
}
