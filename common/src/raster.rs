use crate::math::Vec3;

/// A pixel that a triangle covers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fragment {
    /// The pixel's column.
    pub x: i32,
    /// The pixel's row.
    pub y: i32,
    /// The barycentric weights of the three corners at the pixel's centre.
    pub weights: Vec3,
}

impl Fragment {
    /// Builds one from its fields, in their order.
    pub const fn new(x: i32, y: i32, weights: Vec3) -> Self {
        Self { x, y, weights }
    }
}

/// The part of space that a picture shows, centred on the z axis. Here *less* z is nearer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ViewBox {
    /// The x of the picture's left edge. The right edge is at `-left`.
    pub left: f64,
    /// The y of the picture's bottom edge. The top edge is at `-bottom`.
    pub bottom: f64,
    /// The least z that is drawn.
    pub front: f64,
    /// The z at which drawing stops.
    pub rear: f64,
}

impl ViewBox {
    /// Builds one from its fields, in their order.
    pub const fn new(left: f64, bottom: f64, front: f64, rear: f64) -> Self {
        Self {
            left,
            bottom,
            front,
            rear,
        }
    }
}
