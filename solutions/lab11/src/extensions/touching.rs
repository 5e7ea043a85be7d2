//! Weiler-Atherton for polygons that touch the border.

use common::Rect;
use common::math::Vec2;

use crate::border::LAP;
use crate::outline::cross;
use crate::runs::Run;
use crate::weiler_atherton::{border_between, pieces};

/// Like [`weiler_atherton`](crate::weiler_atherton()), for any simple polygon: its corners may
/// be on the window's border, and its edges may run along the border or through the window's
/// corners.
///
/// Parts that meet only at a point, or only by a stretch of the border, are separate pieces. A
/// polygon that only touches the window gives no pieces, or pieces with no area.
///
/// All coordinates are whole numbers between -100 and 100, so sums and products of them are
/// exact.
pub fn weiler_atherton_touching(polygon: &[Vec2], window: Rect) -> Vec<Vec<Vec2>> {
    // A run stops wherever it meets the border, and edges along the border are in no run. That
    // leaves one new case: a run that starts at the very corner where another ends.
    pieces(polygon, window, |from, to| {
        if is_notch(from, to) {
            LAP
        } else {
            border_between(from, to)
        }
    })
}

/// Whether two runs meet at the tip of a dent in the polygon, which has a piece on each side.
fn is_notch(from: &Run, to: &Run) -> bool {
    let ([.., before, end], [start, after, ..]) = (&from.points[..], &to.points[..]) else {
        unreachable!("a run has two ends");
    };
    end == start && cross(*end - *before, *after - *start).is_sign_negative()
}
