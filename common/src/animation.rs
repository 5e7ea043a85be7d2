/// The value that an animated quantity, a *knob*, has at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Keyframe {
    /// When.
    pub frame: f64,
    /// The knob's value then.
    pub value: f64,
}

impl Keyframe {
    /// Builds one from its fields, in their order.
    pub const fn new(frame: f64, value: f64) -> Self {
        Self { frame, value }
    }
}
