//! What the checks of the box, the sphere and the torus share.

use common::Mesh;
use common::math::Vec3;

pub const AT_ORIGIN: &str =
    "The shape is right, but it is always at the origin. Add `center` to every position.";
pub const ASIDE: Vec3 = Vec3::new(10.0, 20.0, 30.0);

pub fn moved(got: Mesh, to: impl Fn(Vec3) -> Vec3) -> Mesh {
    Mesh::new(got.positions.into_iter().map(to).collect(), got.triangles)
}

/// Turns x on to y, y on to z and z on to x.
pub fn next_axes(p: Vec3) -> Vec3 {
    Vec3::new(p.z, p.x, p.y)
}

pub fn wider_than(degrees: f64, most: f64) -> Option<String> {
    (degrees > most + 1e-3)
        .then(|| format!("has an edge that spans {degrees:.1} degrees, and {most:.1} is the most"))
}
