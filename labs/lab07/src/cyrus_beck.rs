//! Clipping to any convex polygon.

use common::Segment;
use common::math::Vec2;

/// The least and the greatest t from 0 to 1 for which `line.a + (line.b - line.a) * t` is
/// inside `window`, or `None` if there is no such t. Each may be off by 1e-6.
///
/// `window` lists the corners of a convex polygon, at least three and no three in line. It may
/// start at any corner and run *either way round*, and the last corner joins the first.
///
/// The border counts as inside, so a line that runs along an edge is kept, and one that only
/// reaches an edge gives two equal numbers. A line of no length gives (0, 1) if its point is
/// inside. For a line that touches the window at one corner and nowhere else, two equal numbers
/// and `None` are both right.
///
/// Coordinates are between -10 000 and 10 000, and need not be whole. Edges, and lines that
/// have a length, are at least 0.01 long. Where a line ends on an edge or runs along one, all
/// coordinates are small whole numbers, so that sums and products of them are exact.
pub fn clip_parameters(line: Segment, window: &[Vec2]) -> Option<(f64, f64)> {
    todo!("clip_parameters")
}

/// The part of `line` that is inside the convex polygon `window`, or `None` if there is none.
///
/// It points the same way as `line`: its `a` is the end nearer to `line.a`. Each coordinate may
/// be off by 1e-6. The inputs, and the rules for borders, corners and lines of no length, are
/// those of [`clip_parameters`].
pub fn cyrus_beck(line: Segment, window: &[Vec2]) -> Option<Segment> {
    todo!("cyrus_beck")
}
