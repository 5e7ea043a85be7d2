//! Attributes across a triangle.

use common::math::{Vec2, Vec3};
use common::{Fragment, Span};

use crate::rows::{center, runs};
use crate::{barycentric, solve};

/// Elimination on the differences from the middle corner.
pub fn attribute_plane([a, b, c]: [Vec3; 3]) -> Option<Vec3> {
    let slopes = solve(a - b, c - b)?;
    Some(slopes.extend(b.z - slopes.dot(b.truncate())))
}

/// Runs from the polygon filler, and values from the plane equation.
pub fn triangle_spans(triangle: [Vec3; 3], width: i32, height: i32) -> Vec<Span> {
    let Some(plane) = attribute_plane(triangle) else {
        return Vec::new();
    };
    runs(&triangle.map(Vec3::truncate), width, height)
        .into_iter()
        .map(|(y, columns)| {
            let value = plane.dot(center(columns.start, y).extend(1.0));
            Span::new(y, columns.start, columns.end, value, plane.x)
        })
        .collect()
}

/// Counts the edges strictly to the right of each centre, which gives the top-left rule.
pub fn triangle_fragments(triangle: [Vec2; 3], width: i32, height: i32) -> Vec<Fragment> {
    let mut sorted = triangle;
    sorted.sort_by(|p, q| p.y.total_cmp(&q.y));
    let [top, middle, bottom] = sorted;
    let covers = |p: Vec2| {
        let on_right = |a: Vec2, b: Vec2| {
            (a.y..b.y).contains(&p.y) && (p.x - a.x) * (b.y - a.y) < (b.x - a.x) * (p.y - a.y)
        };
        on_right(top, middle) ^ on_right(middle, bottom) ^ on_right(top, bottom)
    };
    (0..width)
        .flat_map(|x| (0..height).rev().map(move |y| (x, y)))
        .filter(|&(x, y)| covers(center(x, y)))
        .filter_map(|(x, y)| Some(Fragment::new(x, y, barycentric(triangle, center(x, y))?)))
        .collect()
}

/// Weights each corner by the other two corners' w, which leaves one division.
pub fn perspective_uv(uvs: [Vec2; 3], w: [f64; 3], weights: Vec3) -> Vec2 {
    let [a, b, c] = [0, 1, 2].map(|i| weights.to_array()[i] * w[(i + 1) % 3] * w[(i + 2) % 3]);
    (uvs[0] * a + uvs[1] * b + uvs[2] * c) * (a + b + c).recip()
}
