use crate::math::Vec3;

/// A surface made of triangles that share their corners.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mesh {
    /// The corners.
    pub positions: Vec<Vec3>,
    /// Three indices into `positions` each, anticlockwise as seen from outside.
    pub triangles: Vec<[usize; 3]>,
}

impl Mesh {
    /// Builds one from its fields, in their order.
    pub const fn new(positions: Vec<Vec3>, triangles: Vec<[usize; 3]>) -> Self {
        Self {
            positions,
            triangles,
        }
    }
}

/// How a list of points is joined into lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LineMode {
    /// Separate pairs.
    List,
    /// One open chain.
    Strip,
    /// One closed chain.
    Loop,
}

impl LineMode {
    /// Every variant, in order.
    pub const ALL: [Self; 3] = [Self::List, Self::Strip, Self::Loop];
}

/// How a list of vertices is joined into faces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Primitive {
    /// Separate triangles.
    Triangles,
    /// Each new vertex makes a triangle with the two before it.
    TriangleStrip,
    /// Triangles around the first vertex.
    TriangleFan,
    /// Separate quadrilaterals.
    Quads,
    /// Each new pair makes a quadrilateral with the pair before it.
    QuadStrip,
    /// One convex polygon.
    Polygon,
}

impl Primitive {
    /// Every variant, in order.
    pub const ALL: [Self; 6] = [
        Self::Triangles,
        Self::TriangleStrip,
        Self::TriangleFan,
        Self::Quads,
        Self::QuadStrip,
        Self::Polygon,
    ];
}
