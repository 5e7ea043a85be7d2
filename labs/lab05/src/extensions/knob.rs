//! Keyframe animation.

use common::Keyframe;

/// The value at `frame` of a knob that passes through `keys`, or `None` if there are no keys.
///
/// From one key to the next the value changes at a steady rate. Before the first key it is the
/// first key's value, and after the last key the last one's.
///
/// `keys` is sorted by frame. Frames may be fractional or negative. Keys that share a frame make
/// a jump: the knob runs up to the first of them, and *on* that frame it already has the value
/// of the last of them.
pub fn knob_value(keys: &[Keyframe], frame: f64) -> Option<f64> {
    todo!("knob_value")
}
