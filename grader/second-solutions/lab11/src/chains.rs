//! Separate pieces, from the stretches of the outline that are inside the window.

use std::f64::consts::{PI, TAU};

use common::Rect;
use common::math::Vec2;

use crate::edges;

/// Joins each stretch to the next by its bearing from the window's middle, with angles falling.
pub fn weiler_atherton(polygon: &[Vec2], window: Rect) -> Vec<Vec<Vec2>> {
    let Some(outside) = polygon.iter().position(|&p| !contains(window, p)) else {
        return vec![polygon.to_vec()];
    };
    let mut outline = polygon.to_vec();
    outline.rotate_left(outside);
    if edges(polygon).map(|(p, q)| cross(p, q)).sum::<f64>() > 0.0 {
        outline[1..].reverse();
    }
    let chains = inside_chains(&outline, window);
    if !chains.is_empty() {
        return join(chains, window);
    }
    let turning: f64 = edges(polygon).map(|(p, q)| angle(window, p, q)).sum();
    Vec::from_iter((turning.abs() > PI).then(|| corners(window).to_vec()))
}

/// `outline` starts outside the window, so no chain wraps round its end.
fn inside_chains(outline: &[Vec2], window: Rect) -> Vec<Vec<Vec2>> {
    let mut chains = Vec::new();
    let mut chain = Vec::new();
    for (p, q) in edges(outline) {
        if let Some(ends) = clip_edge(p, q, window) {
            chain.extend(ends);
            if !contains(window, q) {
                chains.push(std::mem::take(&mut chain));
            }
        }
    }
    chains
}

/// The slab method. An edge parallel to a slab gets infinite parameters, which compare rightly.
fn clip_edge(p: Vec2, q: Vec2, window: Rect) -> Option<[Vec2; 2]> {
    let (mut first, mut last) = (0.0_f64, 1.0_f64);
    for axis in 0..2 {
        let [a, b] = [window.min, window.max]
            .map(|limit| (limit - p).to_array()[axis] / (q - p).to_array()[axis]);
        first = first.max(a.min(b));
        last = last.min(a.max(b));
    }
    (first < last).then(|| [first, last].map(|t| p + (q - p) * t))
}

fn join(mut chains: Vec<Vec<Vec2>>, window: Rect) -> Vec<Vec<Vec2>> {
    let mut pieces = Vec::new();
    while let Some(mut piece) = chains.pop() {
        loop {
            let exit = piece[piece.len() - 1];
            let walk = |to: Vec2| angle(window, to, exit).rem_euclid(TAU);
            chains.sort_by(|a, b| walk(b[0]).total_cmp(&walk(a[0])));
            let next = chains.pop_if(|chain| walk(chain[0]) < walk(piece[0]));
            let entry = next.as_ref().unwrap_or(&piece)[0];
            let mut passed = corners(window);
            passed.sort_by(|&a, &b| walk(a).total_cmp(&walk(b)));
            piece.extend(
                passed
                    .into_iter()
                    .filter(|&corner| walk(corner) < walk(entry)),
            );
            match next {
                Some(chain) => piece.extend(chain),
                None => break,
            }
        }
        pieces.push(piece);
    }
    pieces
}

/// The signed angle from `p` to `q`, as seen from the window's middle.
fn angle(window: Rect, p: Vec2, q: Vec2) -> f64 {
    let middle = (window.min + window.max) * 0.5;
    cross(p - middle, q - p).atan2((p - middle).dot(q - middle))
}

fn cross(p: Vec2, q: Vec2) -> f64 {
    p.x * q.y - p.y * q.x
}

fn contains(Rect { min, max }: Rect, p: Vec2) -> bool {
    (min.x..max.x).contains(&p.x) && (min.y..max.y).contains(&p.y)
}

fn corners(Rect { min, max }: Rect) -> [Vec2; 4] {
    [max, Vec2::new(max.x, min.y), min, Vec2::new(min.x, max.y)]
}
