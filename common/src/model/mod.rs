//! Models to draw: Wavefront OBJ files, and one that is built in.

mod knot;
mod mtl;
mod obj;
mod tidy;

use std::path::{Path, PathBuf};
use std::{error, fmt, io};

use crate::math::{Vec2, Vec3};
use crate::{Color, Mesh};

/// The size of the largest OBJ or MTL file that is read.
pub const MAX_FILE_BYTES: u64 = 64 << 20;
/// The most triangles that a model may have.
pub const MAX_TRIANGLES: usize = 2_000_000;
/// The most corners that one face may have.
pub const MAX_CORNERS: usize = 1000;

/// A mesh, with whatever else its file says about its looks.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Model {
    /// The shape. Vertices that no face uses are left out.
    pub mesh: Mesh,
    /// One for each of the mesh's positions.
    pub colors: Vec<Option<Color>>,
    /// One for each of the mesh's triangles.
    pub surfaces: Vec<Surface>,
    /// What [`Surface::material`] indexes.
    pub materials: Vec<NamedMaterial>,
    /// How many vertices the file lists.
    pub vertex_count: usize,
    /// How many faces the file lists, before they are cut into triangles.
    pub face_count: usize,
    /// What was wrong without stopping the load, such as a missing MTL file. Show them.
    pub warnings: Vec<String>,
}

/// What a file says about one triangle, corner by corner.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Surface {
    /// Normals of length 1.
    pub normals: Option<[Vec3; 3]>,
    /// Texture coordinates. v points up.
    pub uvs: Option<[Vec2; 3]>,
    /// An index into [`Model::materials`].
    pub material: Option<usize>,
}

/// An entry of an MTL file. Colours hold red, green and blue from 0 to 1.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct NamedMaterial {
    /// `newmtl`.
    pub name: String,
    /// `Ka`.
    pub ambient: Option<Vec3>,
    /// `Kd`.
    pub diffuse: Option<Vec3>,
    /// `Ks`.
    pub specular: Option<Vec3>,
    /// `Ns`.
    pub shininess: Option<f64>,
    /// `map_Kd`, joined to the MTL file's folder. The picture may not exist.
    pub texture: Option<PathBuf>,
}

impl Model {
    /// Reads an OBJ file and the MTL files that it names.
    pub fn load(path: &Path) -> Result<Self, ModelError> {
        obj::load(path).map_err(|cause| ModelError {
            path: path.to_owned(),
            cause,
        })
    }

    /// A tube tied in a trefoil knot, which hides parts of itself from every side. It is closed,
    /// has normals and texture coordinates, and is already [`fitted`](Self::fitted).
    pub fn knot() -> Self {
        knot::knot().fitted()
    }

    /// The model with the middle of its bounding box on the origin, scaled to just fit in a ball
    /// of radius 1.
    pub fn fitted(mut self) -> Self {
        let positions = &mut self.mesh.positions;
        let middle = Vec3::from([0, 1, 2].map(|axis| {
            let values = positions.iter().map(|position| position.to_array()[axis]);
            let least = values.clone().fold(f64::INFINITY, f64::min);
            least.midpoint(values.fold(f64::NEG_INFINITY, f64::max))
        }));
        let distances = positions
            .iter()
            .map(|&position| (position - middle).length());
        let radius = distances.fold(0.0, f64::max);
        let scale = if radius > 0.0 { 1.0 / radius } else { 1.0 };
        for position in positions {
            *position = (*position - middle) * scale;
        }
        self
    }
}

/// Why a file gave no model.
#[derive(Debug)]
pub struct ModelError {
    /// The OBJ file.
    pub path: PathBuf,
    /// What is wrong with it.
    pub cause: Cause,
}

/// What is wrong with an OBJ file.
#[derive(Debug)]
#[non_exhaustive]
pub enum Cause {
    /// It is missing, unreadable or over [`MAX_FILE_BYTES`].
    Unreadable(io::Error),
    /// This line, counted from 1, has this fault.
    BadLine(usize, String),
    /// It has only points, lines, or nothing that OBJ knows.
    NoFaces,
    /// It has more than [`MAX_TRIANGLES`].
    TooManyTriangles,
}

impl fmt::Display for ModelError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let path = self.path.display();
        match &self.cause {
            Cause::Unreadable(error) => write!(f, "could not read {path}: {error}"),
            Cause::BadLine(line, fault) => {
                write!(
                    f,
                    "{path}:{line}: {fault}. Mend that line, or export the model again."
                )
            }
            Cause::NoFaces => {
                write!(
                    f,
                    "{path} has no faces. Export the model as an OBJ mesh, with `f` lines."
                )
            }
            Cause::TooManyTriangles => {
                write!(
                    f,
                    "{path} has over {MAX_TRIANGLES} triangles. Use a simpler model."
                )
            }
        }
    }
}

impl error::Error for ModelError {}
