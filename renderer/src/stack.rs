//! The stack of coordinate systems, which scene files and scripts both have.

use common::math::Mat4;

use crate::labs::{self, Task};
use crate::limits;
use crate::source::{Parsed, Problem, Span};

/// The stack while drawing.
pub struct Stack(Vec<Mat4>);

impl Stack {
    pub fn new() -> Self {
        Self(vec![Mat4::IDENTITY])
    }

    pub fn top(&self) -> Mat4 {
        self.0[self.0.len() - 1]
    }

    pub fn push(&mut self) {
        labs::push_transform(&mut self.0);
        self.check(Task::PushTransform);
    }

    pub fn pop(&mut self) {
        labs::pop_transform(&mut self.0);
        self.check(Task::PopTransform);
    }

    pub fn apply(&mut self, transform: Mat4) {
        labs::apply_transform(&mut self.0, transform);
        self.check(Task::ApplyTransform);
    }

    fn check(&self, task: Task) {
        task.require(!self.0.is_empty(), "left the stack empty");
    }
}

/// The stack while reading, when only its depth is known.
#[derive(Default)]
pub struct Depth(usize);

impl Depth {
    pub fn push(&mut self, at: Span) -> Parsed<()> {
        self.0 += 1;
        if self.0 <= limits::STACK_DEPTH {
            return Ok(());
        }
        let message = format!("the stack is over its limit of {}", limits::STACK_DEPTH);
        Err(at.problem(message, "end each `push` with a `pop`"))
    }

    /// Whether there was anything to pop.
    pub fn pop(&mut self, at: Span, warnings: &mut Vec<Problem>) -> bool {
        if self.0 == 0 {
            let message = "this `pop` has no `push`, so it does nothing";
            warnings.push(at.problem(message, "remove it, or add the `push`"));
            return false;
        }
        self.0 -= 1;
        true
    }
}
