//! Lab 9: filling triangles.

mod barycentric;
mod downsample;
mod fill;
mod fill_mistakes;
mod fragments;
mod interpolation;
mod polygon;
mod sampling;
mod seed;
mod spans;

use spec::Lab;

/// The canvas of most checks.
const WIDTH: i32 = 16;
const HEIGHT: i32 = 12;
const TOLERANCE: f64 = 1e-6;
/// The triangle of the lab text. It runs clockwise on screen, and has no centre on an edge.
const EXAMPLE: [[f64; 2]; 3] = [[1.0, 1.0], [9.0, 1.0], [3.0, 5.0]];
/// Triangles whose corners are in line, on lines that pass through centres.
const NO_AREA: [[[f64; 2]; 3]; 3] = [
    [[1.5, 2.5], [8.5, 2.5], [4.5, 2.5]],
    [[1.0, 1.0], [3.0, 3.0], [8.0, 8.0]],
    [[3.5, 2.5]; 3],
];

pub fn lab() -> Lab {
    Lab::new(
        "lab09",
        [
            barycentric::task(),
            fill::task(),
            fragments::task(),
            interpolation::plane_task(),
            spans::task(),
            polygon::task(),
            seed::task(),
            sampling::regular_task(),
            sampling::jittered_task(),
            downsample::task(),
            interpolation::uv_task(),
        ],
    )
}
