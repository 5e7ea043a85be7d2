//! Extra credit.

use common::Keyframe;
use common::math::Mat4;

/// The first value, plus the part of each later change that has happened by `frame`.
pub fn knob_value(keys: &[Keyframe], frame: f64) -> Option<f64> {
    let changes = keys.iter().zip(keys.get(1..)?).map(|(from, to)| {
        let share = if frame >= to.frame {
            1.0
        } else {
            ((frame - from.frame) / (to.frame - from.frame)).max(0.0)
        };
        share * (to.value - from.value)
    });
    Some(keys[0].value + changes.sum::<f64>())
}

/// Extends the stack from its own end.
pub fn push_transform(stack: &mut Vec<Mat4>) {
    stack.extend_from_within(stack.len() - 1..);
}

/// Truncates, and sees whether that changed the length.
pub fn pop_transform(stack: &mut Vec<Mat4>) -> bool {
    let before = stack.len();
    stack.truncate((before - 1).max(1));
    stack.len() < before
}

/// The transpose of the product of the transposes.
pub fn apply_transform(stack: &mut [Mat4], transform: Mat4) {
    if let [.., top] = stack {
        *top = (transform.transpose() * top.transpose()).transpose();
    }
}
