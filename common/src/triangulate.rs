//! Cuts a polygon, concave or not, into triangles.

/// Triangles that cover the polygon, as indices into `corners`.
pub(crate) fn triangulate(corners: &[[f64; 2]]) -> Vec<[usize; 3]> {
    let mut indices: Vec<usize> = Vec::new();
    earcut::Earcut::new().earcut_slice(corners, &[], &mut indices);
    indices.as_chunks().0.to_vec()
}
