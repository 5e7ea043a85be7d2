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

/// A run of pixels in one row, with an attribute that changes steadily along it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    /// The row.
    pub y: i32,
    /// The first column.
    pub start: i32,
    /// The column after the last, as in `start..end`.
    pub end: i32,
    /// The attribute at the centre of the first pixel.
    pub value: f64,
    /// What the attribute gains from one pixel to the next.
    pub step: f64,
}

impl Span {
    /// Builds one from its fields, in their order.
    pub const fn new(y: i32, start: i32, end: i32, value: f64, step: f64) -> Self {
        Self {
            y,
            start,
            end,
            value,
            step,
        }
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
