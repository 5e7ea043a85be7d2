//! Lab 5: applied transformations.

mod knob;
mod pivot;
mod rectangle;
mod stack;

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new(
        "lab05",
        [
            rectangle::center_task(),
            pivot::rotation(),
            pivot::scaling(),
            rectangle::key_task(),
            stack::push(),
            stack::pop(),
            stack::apply(),
            knob::task(),
        ],
    )
}
