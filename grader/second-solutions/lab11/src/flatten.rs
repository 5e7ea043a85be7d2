//! Clipping that drops no corner.

use common::math::Vec2;
use common::{Rect, Side};

use crate::edges;

/// Adds the crossings, and presses what is beyond the line flat on to it. Runs backwards.
pub fn clip_to_side(polygon: &[Vec2], window: Rect, side: Side) -> Vec<Vec2> {
    let press = |p: Vec2| match side {
        Side::MinX => Vec2::new(p.x.max(window.min.x), p.y),
        Side::MaxX => Vec2::new(p.x.min(window.max.x), p.y),
        Side::MinY => Vec2::new(p.x, p.y.max(window.min.y)),
        Side::MaxY => Vec2::new(p.x, p.y.min(window.max.y)),
    };
    let (inwards, on_line) = match side {
        Side::MinX => (Vec2::new(1.0, 0.0), window.min),
        Side::MaxX => (Vec2::new(-1.0, 0.0), window.max),
        Side::MinY => (Vec2::new(0.0, 1.0), window.min),
        Side::MaxY => (Vec2::new(0.0, -1.0), window.max),
    };
    let height = |p: Vec2| inwards.dot(p - on_line);
    if polygon.iter().all(|&p| height(p) <= 0.0) {
        return Vec::new();
    }
    let mut outline = Vec::new();
    for (p, q) in edges(polygon) {
        outline.push(p);
        if (height(p) > 0.0) != (height(q) > 0.0) {
            outline.push((q * height(p) - p * height(q)) * (height(p) - height(q)).recip());
        }
    }
    outline.into_iter().rev().map(press).collect()
}

/// The four sides, last first.
pub fn sutherland_hodgman(polygon: &[Vec2], window: Rect) -> Vec<Vec2> {
    Side::ALL.iter().rfold(polygon.to_vec(), |outline, &side| {
        clip_to_side(&outline, window, side)
    })
}
