//! Supersampling.

use common::math::Vec2;
use common::{Canvas, Point};

/// Jitter that always lands in the middle.
pub fn regular_samples(pixel: Point, n: usize) -> Vec<Vec2> {
    jittered_samples(pixel, n, &vec![Vec2::new(0.5, 0.5); n * n])
}

/// Column by column, from the bottom right.
pub fn jittered_samples(pixel: Point, n: usize, offsets: &[Vec2]) -> Vec<Vec2> {
    let origin = Vec2::new(pixel.x.into(), pixel.y.into());
    let sample = |column: usize, row: usize| {
        let cell = Vec2::new(column as f64, row as f64);
        origin + (cell + offsets[row * n + column]) * (n as f64).recip()
    };
    (0..n * n).rev().map(|i| sample(i / n, i % n)).collect()
}

/// Scatters each pixel into a table of sums, and rounds the means up.
pub fn downsample(canvas: &Canvas, factor: i32) -> Canvas {
    let mut small = Canvas::new(canvas.width() / factor, canvas.height() / factor);
    let mut sums = vec![[0_u32; 3]; small.pixels().len()];
    for ((x, y), color) in canvas.coordinates().zip(canvas.pixels()) {
        let block = &mut sums[(y / factor * small.width() + x / factor) as usize];
        for (sum, channel) in block.iter_mut().zip(color.to_array()) {
            *sum += u32::from(channel);
        }
    }
    for (pixel, block) in small.pixels_mut().iter_mut().zip(sums) {
        *pixel = block
            .map(|sum| sum.div_ceil(factor.pow(2) as u32) as u8)
            .into();
    }
    small
}
