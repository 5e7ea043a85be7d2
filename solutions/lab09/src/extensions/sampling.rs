//! Supersampling: smooth edges from several samples in each pixel.

use common::math::Vec2;
use common::{Canvas, Color, Point};

/// Cuts `pixel` into `n` by `n` equal cells, and gives the centre of each, in any order.
///
/// Pixel (x, y) is the square from (x, y) to (x + 1, y + 1), so for `n` = 1 the one sample is
/// the pixel's centre. `n` is from 1 to 16, and each coordinate may be off by 1e-6.
pub fn regular_samples(pixel: Point, n: usize) -> Vec<Vec2> {
    (0..n * n)
        .map(|cell| point_in_cell(pixel, n, cell, Vec2::new(0.5, 0.5)))
        .collect()
}

/// Cuts `pixel` into `n` by `n` equal cells, and gives one sample in each, in any order.
///
/// `offsets` has a random pair of numbers from 0 to 1 for each cell, row by row from the top
/// left. It says where in the cell the sample is: (0, 0) is the cell's top left corner and
/// (1, 1) its bottom right. `n` is from 1 to 16, and each coordinate may be off by 1e-6.
pub fn jittered_samples(pixel: Point, n: usize, offsets: &[Vec2]) -> Vec<Vec2> {
    (offsets.iter().enumerate())
        .map(|(cell, &offset)| point_in_cell(pixel, n, cell, offset))
        .collect()
}

fn point_in_cell(pixel: Point, n: usize, cell: usize, offset: Vec2) -> Vec2 {
    let corner = Vec2::new(f64::from(pixel.x), f64::from(pixel.y));
    let column_and_row = Vec2::new((cell % n) as f64, (cell / n) as f64);
    corner + (column_and_row + offset) * (1.0 / n as f64)
}

/// A canvas `factor` times narrower and shorter, each of whose pixels is the mean of the
/// `factor` by `factor` block of `canvas` that it replaces.
///
/// Average each channel as it is stored, with no gamma. It may be 1 away from the nearest whole
/// number. `factor` is from 1 to 32, and divides both the width and the height.
pub fn downsample(canvas: &Canvas, factor: i32) -> Canvas {
    let mut small = Canvas::new(canvas.width() / factor, canvas.height() / factor);
    for (x, y) in small.coordinates() {
        small.set(x, y, block_mean(canvas, x * factor, y * factor, factor));
    }
    small
}

fn block_mean(canvas: &Canvas, left: i32, top: i32, side: i32) -> Color {
    let mut sums = [0.0; 3];
    for y in top..top + side {
        for x in left..left + side {
            let channels = canvas.get(x, y).unwrap_or_default().to_array();
            for (sum, channel) in sums.iter_mut().zip(channels) {
                *sum += f64::from(channel);
            }
        }
    }
    Color::from(sums.map(|sum| (sum / f64::from(side * side)).round() as u8))
}
