//! A second solution of lab 10, model-written from the stubs' doc comments alone.

#[cfg(feature = "extensions")]
mod extensions;
mod raster;

use common::math::Vec3;
use common::{Canvas, Color, DepthBuffer, Vertex};

#[cfg(feature = "extensions")]
pub use extensions::*;

/// A new buffer in place of the old.
pub fn clear_depth(depth: &mut DepthBuffer) {
    *depth = DepthBuffer::filled(depth.width(), depth.height(), -f64::INFINITY);
}

/// Measured from `max`, and truncated by a cast that saturates.
pub fn depth_gray(z: f64, min: f64, max: f64) -> Color {
    if min == max {
        return Color::WHITE;
    }
    [((max - z) * (255.0 / (max - min))) as u8; 3].into()
}

/// The shared rasteriser, with truncated colours.
pub fn fill_triangle_depth(canvas: &mut Canvas, depth: &mut DepthBuffer, triangle: [Vertex; 3]) {
    let colors = triangle.map(|vertex| Vec3::from(vertex.color.to_array().map(f64::from)));
    raster::draw(
        canvas,
        depth,
        triangle.map(|vertex| vertex.position),
        |weights| raster::to_color(raster::blend(colors, weights)),
    );
}
