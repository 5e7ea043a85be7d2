//! The stretches of a polygon's outline that pass through a window.

use common::math::Vec2;
use common::{Rect, Side};

use crate::border::{clearance, place};
use crate::outline::edges;

/// A stretch of outline from where it enters the window to where it next meets the border.
pub(crate) struct Run {
    pub points: Vec<Vec2>,
    /// The place on the border of the first point.
    pub entry: f64,
    /// The place on the border of the last.
    pub exit: f64,
}

/// The runs of `outline`, or `None` if it is wholly inside and never meets the border.
pub(crate) fn runs(outline: &[Vec2], window: Rect) -> Option<Vec<Run>> {
    // Starting outside means that no run is split between the two ends of the list.
    let start = outline.iter().position(|&p| !is_within(p, window))?;
    let outline = [&outline[start..], &outline[..start]].concat();

    let (mut runs, mut points) = (Vec::new(), Vec::new());
    for (from, to) in edges(&outline) {
        let Some([first, last]) = part_within(from, to, window) else {
            continue;
        };
        points.push(first);
        if !is_within(to, window) {
            points.push(last);
            runs.push(Run {
                entry: place(points[0], window),
                exit: place(last, window),
                points: std::mem::take(&mut points),
            });
        }
    }
    Some(runs)
}

/// Whether `p` is inside the window and off its border.
fn is_within(p: Vec2, window: Rect) -> bool {
    Side::ALL
        .iter()
        .all(|&side| clearance(p, window, side) > 0.0)
}

/// The ends of the part of an edge that is inside the window, unless it is all on the border.
fn part_within(from: Vec2, to: Vec2, window: Rect) -> Option<[Vec2; 2]> {
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for side in Side::ALL {
        let [before, after] = [from, to].map(|p| clearance(p, window, side));
        match (before > 0.0, after > 0.0) {
            (true, true) => {}
            (false, true) => enter = enter.max(before / (before - after)),
            (true, false) => leave = leave.min(before / (before - after)),
            (false, false) => return None,
        }
    }
    (enter < leave).then(|| [enter, leave].map(|t| from * (1.0 - t) + to * t))
}
