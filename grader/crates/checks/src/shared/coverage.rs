//! Which pixels a triangle covers, and in what colour: the oracle of labs 9 and 10.

use common::Color;
use common::math::{Vec2, Vec3};

use super::plane::{Triangle, center, signed_area};

/// A centre whose least weight is this near to zero is on an edge. The contracts say 1e-6.
pub const EDGE_BAND: f64 = 1.01e-6;

/// Where a pixel's centre is, with its barycentric weights unless it is outside.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Coverage {
    /// Every rasteriser must paint it.
    Inside(Vec3),
    /// A rasteriser may paint it or not.
    OnEdge(Vec3),
    /// No rasteriser may paint it.
    Outside,
}

/// Where the centre of pixel (x, y) is. A triangle with no area covers nothing.
pub fn coverage(triangle: Triangle, x: i32, y: i32) -> Coverage {
    let Some(weights) = weights(triangle, center(x, y)) else {
        return Coverage::Outside;
    };
    match weights.x.min(weights.y).min(weights.z) {
        least if least > EDGE_BAND => Coverage::Inside(weights),
        least if least < -EDGE_BAND => Coverage::Outside,
        _ => Coverage::OnEdge(weights),
    }
}

/// The weights that add up to 1 and blend the corners into `p`, by Cramer's rule. On quarters of
/// a pixel, a weight that should be zero is exactly zero.
pub fn weights([a, b, c]: Triangle, p: Vec2) -> Option<Vec3> {
    let whole = signed_area([a, b, c]);
    let share = |part| signed_area(part) / whole;
    (whole != 0.0).then(|| Vec3::new(share([p, b, c]), share([a, p, c]), share([a, b, p])))
}

/// The corners' colours mixed by `weights`, to the nearest whole numbers.
pub fn blend(colors: [Color; 3], weights: Vec3) -> Color {
    let [a, b, c] = colors.map(|color| Vec3::from(color.to_array().map(f64::from)));
    let mixed = a * weights.x + b * weights.y + c * weights.z;
    Color::from(mixed.to_array().map(|channel| channel.round() as u8))
}
