//! Clipping into separate pieces.

use common::Rect;
use common::math::Vec2;

use crate::border::{LAP, corners, corners_passed};
use crate::outline::{clockwise, surrounds};
use crate::runs::{Run, runs};

/// The part of `polygon` that is inside `window`, as one outline for each separate piece, with
/// no bridges between them. A polygon that surrounds the window gives the window itself, and
/// one that misses it gives no pieces.
///
/// `polygon` lists the three or more corners of a simple polygon, which never crosses or
/// touches itself, and the last corner joins the first. It may be concave, start anywhere and
/// run *either way round*. None of its corners is within 0.001 of the window's border, and none
/// of its edges is within 0.001 of a corner of the window.
///
/// The pieces may come in any order. Each may start at any corner, run either way and repeat
/// corners. Positions are good to 1e-6, and a piece with no area is ignored.
///
/// Coordinates are between -10 000 and 10 000, and need not be whole. `window.min` is less than
/// `window.max` in both x and y.
pub fn weiler_atherton(polygon: &[Vec2], window: Rect) -> Vec<Vec<Vec2>> {
    pieces(polygon, window, border_between)
}

/// How far it is, clockwise along the border, from the end of one run to the start of another.
pub(crate) fn border_between(from: &Run, to: &Run) -> f64 {
    (to.entry - from.exit).rem_euclid(LAP)
}

/// The pieces, where each run leads on to the one that is the least `distance` from it.
pub(crate) fn pieces(
    polygon: &[Vec2],
    window: Rect,
    distance: fn(&Run, &Run) -> f64,
) -> Vec<Vec<Vec2>> {
    // With both outlines clockwise, the inside of each is always on the walker's right.
    let outline = clockwise(polygon);
    let Some(runs) = runs(&outline, window) else {
        return vec![outline];
    };
    if runs.is_empty() && surrounds(&outline, (window.min + window.max) * 0.5) {
        return vec![corners(window).to_vec()];
    }

    let mut pieces = Vec::new();
    let mut used = vec![false; runs.len()];
    while let Some(mut current) = used.iter().position(|&used| !used) {
        let mut piece = Vec::new();
        while !used[current] {
            used[current] = true;
            let run = &runs[current];
            let (next, walk) = (runs.iter().map(|next| distance(run, next)).enumerate())
                .min_by(|(_, a), (_, b)| a.total_cmp(b))
                .expect("there is at least this run");
            piece.extend(&run.points);
            piece.extend(corners_passed(run.exit, walk, window));
            current = next;
        }
        pieces.push(piece);
    }
    pieces
}
