//! Clipping to an upright rectangle.

use common::math::Vec2;
use common::{Rect, Segment};

/// The bit of an outcode that says `x < min.x`.
pub const PAST_MIN_X: u8 = 0b0001;
/// The bit of an outcode that says `x > max.x`.
pub const PAST_MAX_X: u8 = 0b0010;
/// The bit of an outcode that says `y < min.y`.
pub const PAST_MIN_Y: u8 = 0b0100;
/// The bit of an outcode that says `y > max.y`.
pub const PAST_MAX_Y: u8 = 0b1000;

/// Which sides of `window` the point `p` lies beyond, as the sum of these bits:
///
/// ```text
/// 1: x < min.x     2: x > max.x     4: y < min.y     8: y > max.y
/// ```
///
/// The border counts as inside, so a point in the window or on its border has the code 0. The
/// comparisons are exact: beyond a side by 0.001 is beyond it. Any coordinate may be negative
/// or fractional, and `window.min` is less than `window.max` in both x and y.
pub fn outcode(p: Vec2, window: Rect) -> u8 {
    todo!("outcode")
}

/// Whether a line whose ends have the outcodes `a` and `b` is wholly inside the window: neither
/// end is beyond any side. `a` and `b` are codes that [`outcode`] can give.
pub fn trivially_accepted(a: u8, b: u8) -> bool {
    todo!("trivially_accepted")
}

/// Whether the outcodes `a` and `b` prove that a line misses the window: there is a side that
/// both ends are beyond. `a` and `b` are codes that [`outcode`] can give.
pub fn trivially_rejected(a: u8, b: u8) -> bool {
    todo!("trivially_rejected")
}

/// The part of `line` that is inside `window`, or `None` if there is none. Its two ends may
/// come in either order, and each coordinate may be off by 1e-6.
///
/// The border counts as inside, so a line that runs along a side is kept, and one that only
/// reaches a side becomes a segment with equal ends. A line of no length is kept if its point
/// is inside. For a line that touches the window at one corner and nowhere else, that point and
/// `None` are both right.
///
/// Coordinates are between -10 000 and 10 000, and need not be whole. `window.min` is less than
/// `window.max` in both x and y.
pub fn cohen_sutherland(line: Segment, window: Rect) -> Option<Segment> {
    todo!("cohen_sutherland")
}
