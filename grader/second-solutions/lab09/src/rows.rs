//! The runs of pixels inside an outline.

use std::ops::Range;

use common::math::Vec2;

pub fn center(x: i32, y: i32) -> Vec2 {
    Vec2::new(f64::from(x) + 0.5, f64::from(y) + 0.5)
}

/// Each row and its columns, from the top down, by pairing up the row's crossings.
pub fn runs(outline: &[Vec2], width: i32, height: i32) -> Vec<(i32, Range<i32>)> {
    let mut runs = Vec::new();
    for y in 0..height {
        let mut columns: Vec<i32> = (0..outline.len())
            .filter_map(|i| crossing(outline[i], outline[(i + 1) % outline.len()], center(0, y).y))
            .map(|x| ((x + 0.5).floor() as i32).clamp(0, width))
            .collect();
        columns.sort_unstable();
        runs.extend(columns.chunks(2).map(|pair| (y, pair[0]..pair[1])));
    }
    runs.retain(|(_, columns)| !columns.is_empty());
    runs
}

/// Always measured from the upper end, so that neighbours round a shared edge alike.
fn crossing(p: Vec2, q: Vec2, y: f64) -> Option<f64> {
    let (top, bottom) = if p.y < q.y { (p, q) } else { (q, p) };
    let slope = (bottom.x - top.x) / (bottom.y - top.y);
    (top.y < y && y <= bottom.y).then_some(top.x + (y - top.y) * slope)
}
