//! Clipping to a rectangle by midpoint subdivision, which never computes a crossing.

use common::math::Vec2;
use common::{Rect, Segment};

pub const PAST_MIN_X: u8 = 1;
pub const PAST_MAX_X: u8 = 2;
pub const PAST_MIN_Y: u8 = 4;
pub const PAST_MAX_Y: u8 = 8;

/// Enough to bring the longest line down to about 3e-8.
const HALVINGS: usize = 40;

/// A sum over a table of the four tests.
pub fn outcode(p: Vec2, window: Rect) -> u8 {
    let tests = [
        (p.x < window.min.x, PAST_MIN_X),
        (p.x > window.max.x, PAST_MAX_X),
        (p.y < window.min.y, PAST_MIN_Y),
        (p.y > window.max.y, PAST_MAX_Y),
    ];
    tests.iter().map(|&(past, bit)| u8::from(past) * bit).sum()
}

/// The greater code is zero.
pub fn trivially_accepted(a: u8, b: u8) -> bool {
    a.max(b) == 0
}

/// Adding the codes carries.
pub fn trivially_rejected(a: u8, b: u8) -> bool {
    a + b != a ^ b
}

/// A binary search from each end. The ends come out swapped.
pub fn cohen_sutherland(line: Segment, window: Rect) -> Option<Segment> {
    Some(Segment::new(
        last_visible(line.a, line.b, window)?,
        last_visible(line.b, line.a, window)?,
    ))
}

fn last_visible(mut from: Vec2, mut to: Vec2, window: Rect) -> Option<Vec2> {
    let hidden = |p, q| trivially_rejected(outcode(p, window), outcode(q, window));
    for _ in 0..HALVINGS {
        let middle = (from + to) * 0.5;
        if hidden(middle, to) {
            to = middle;
        } else {
            from = middle;
        }
    }
    (!hidden(from, to)).then_some(from)
}
