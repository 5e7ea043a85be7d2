//! Extra credit: other projections, OpenGL's primitives, and meshes to look at.

mod assemble;
mod projection;
mod shapes;

pub use assemble::assemble_triangles;
pub use projection::{frustum_matrix, orthographic_matrix};
pub use shapes::{box_mesh, sphere_mesh, torus_mesh};
