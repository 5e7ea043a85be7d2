//! Joining points into lines.

use common::LineMode;

/// Which of `count` points, numbered from 0, are joined: a `[start, end]` for each line.
///
/// | `mode` | The lines, in this order |
/// |---|---|
/// | `List` | 0 to 1, 2 to 3, and so on. A point that is left over is not used. |
/// | `Strip` | 0 to 1, 1 to 2, and so on to the last point. |
/// | `Loop` | The strip, and then the last point to 0, even when there are only two points. |
///
/// Fewer than two points make no lines in any mode.
pub fn assemble_lines(count: usize, mode: LineMode) -> Vec<[usize; 2]> {
    if count < 2 {
        return Vec::new();
    }
    let to_next = |start: usize| [start, (start + 1) % count];
    match mode {
        LineMode::List => (0..count - 1).step_by(2).map(to_next).collect(),
        LineMode::Strip => (0..count - 1).map(to_next).collect(),
        LineMode::Loop => (0..count).map(to_next).collect(),
    }
}
