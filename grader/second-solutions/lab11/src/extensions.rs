//! Extension tasks.

use common::Rect;
use common::math::{Vec2, Vec3, Vec4};

use crate::{edges, weiler_atherton};

/// Shrinks the window until nothing touches it. No edge has the slope of the two margins' ratio.
pub fn weiler_atherton_touching(polygon: &[Vec2], window: Rect) -> Vec<Vec<Vec2>> {
    let margin = Vec2::new(1.0, std::f64::consts::SQRT_2) * 2e-9;
    weiler_atherton(polygon, Rect::new(window.min + margin, window.max - margin))
}

/// Clips the corners' barycentric weights, and blends the corners only at the end.
pub fn clip_triangle([a, b, c]: [Vec4; 3]) -> Vec<Vec4> {
    let mut outline = [[0.0, 0.0, 1.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]]
        .map(Vec3::from)
        .to_vec();
    for axis in (0..3).rev() {
        for sign in [-1.0, 1.0] {
            let heights = [a, b, c].map(|p| p.w + sign * p.to_array()[axis]);
            outline = keep_positive(&outline, heights.into());
        }
    }
    outline
        .iter()
        .map(|weights| a * weights.x + b * weights.y + c * weights.z)
        .collect()
}

/// A corner on the plane is kept, and may come back again as a crossing.
fn keep_positive(outline: &[Vec3], heights: Vec3) -> Vec<Vec3> {
    let mut kept = Vec::new();
    for (p, q) in edges(outline) {
        let (from, to) = (heights.dot(p), heights.dot(q));
        if from >= 0.0 {
            kept.push(p);
        }
        if (from >= 0.0) != (to >= 0.0) {
            kept.push(q + (p - q) * (to / (to - from)));
        }
    }
    kept
}
