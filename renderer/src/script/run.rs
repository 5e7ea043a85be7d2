//! Runs the operation list for one frame.

use std::collections::HashMap;

use anyhow::Result;
use common::Canvas;
use common::math::Mat4;
use common::model::Model;

use super::figures::Props;
use super::program::{Drawing, Operation, Program, Style};
use super::syntax::Transform;
use crate::labs::{self, Needs, Task};
use crate::paint::{Painter, Sheet, View};
use crate::stack::Stack;

/// A program with everything that it draws with.
pub struct Job<'a> {
    pub program: &'a Program,
    pub models: &'a [Model],
    pub sheet: Sheet,
}

/// Gets each `save` and `display` that is reached, with a way to take the picture.
pub type Listener<'a> = dyn FnMut(&Operation, &mut dyn FnMut() -> Canvas) -> Result<()> + 'a;

impl Job<'_> {
    pub fn needs(&self) -> Needs {
        let program = self.program;
        let has_camera = program.camera.is_some();
        let mut needs = &self.sheet.needs() | &View::needs(has_camera);
        for operation in &program.operations {
            match operation {
                Operation::Push => needs.extend([Task::PushTransform]),
                Operation::Pop => needs.extend([Task::PopTransform]),
                Operation::Transform(transform, knob) => {
                    needs.insert(transform.task());
                    needs.extend((program.style == Style::Stack).then_some(Task::ApplyTransform));
                    needs.extend(program.timeline.animates(*knob).then_some(Task::KnobValue));
                }
                Operation::Draw(drawing) => needs.extend(drawing.needs(self.models, has_camera)),
                _ => {}
            }
        }
        needs
    }

    /// Runs the script on a fresh stack and screen, and returns the picture that it ends with.
    pub fn frame(&self, frame: usize, listener: &mut Listener) -> Result<Canvas> {
        let mut painter = Painter::new(self.sheet, View::new(self.sheet, self.program.camera));
        match self.program.style {
            Style::Stack => self.run_with_stack(frame, &mut painter, listener)?,
            Style::List => self.run_with_list(&mut painter, listener)?,
        }
        Ok(painter.picture())
    }

    fn run_with_stack(
        &self,
        frame: usize,
        painter: &mut Painter,
        listener: &mut Listener,
    ) -> Result<()> {
        let mut stack = Stack::new();
        let mut systems = HashMap::new();
        for operation in &self.program.operations {
            match operation {
                Operation::Push => stack.push(),
                Operation::Pop => stack.pop(),
                Operation::SaveSystem(index) => {
                    systems.insert(*index, stack.top());
                }
                Operation::Transform(transform, knob) => {
                    stack.apply(transform.matrix(self.program.timeline.value(*knob, frame)));
                }
                Operation::Draw(drawing) => drawing.paint(painter, &self.props(), |system| {
                    system.map_or(stack.top(), |index| systems[&index])
                }),
                Operation::Clear => painter.clear(),
                _ => listener(operation, &mut || painter.picture())?,
            }
        }
        Ok(())
    }

    fn run_with_list(&self, painter: &mut Painter, listener: &mut Listener) -> Result<()> {
        let mut matrix = Mat4::IDENTITY;
        let mut list: Vec<(&Drawing, Mat4)> = Vec::new();
        for operation in &self.program.operations {
            match operation {
                Operation::Ident => matrix = Mat4::IDENTITY,
                Operation::Transform(transform, _) => matrix = transform.matrix(1.0) * matrix,
                Operation::Apply => list.iter_mut().for_each(|(_, own)| *own = matrix * *own),
                Operation::Draw(drawing) => list.push((drawing, Mat4::IDENTITY)),
                Operation::Clear => list.clear(),
                _ => listener(operation, &mut || {
                    self.redraw(painter, &list);
                    painter.picture()
                })?,
            }
        }
        self.redraw(painter, &list);
        Ok(())
    }

    fn redraw(&self, painter: &mut Painter, list: &[(&Drawing, Mat4)]) {
        painter.clear();
        for &(drawing, matrix) in list {
            drawing.paint(painter, &self.props(), |_| matrix);
        }
    }

    fn props(&self) -> Props<'_> {
        Props {
            lighting: &self.program.lighting,
            models: self.models,
            background: self.sheet.background,
        }
    }
}

impl Transform {
    fn task(self) -> Task {
        match self {
            Self::Move(_) => Task::Translate3d,
            Self::Scale(_) => Task::Scale3d,
            Self::RotateX(_) => Task::RotateX,
            Self::RotateY(_) => Task::RotateY,
            Self::RotateZ(_) => Task::RotateZ,
        }
    }

    fn matrix(self, knob: f64) -> Mat4 {
        match self {
            Self::Move(by) => labs::translate_3d(by.x * knob, by.y * knob, by.z * knob),
            Self::Scale(by) => labs::scale_3d(by.x * knob, by.y * knob, by.z * knob),
            Self::RotateX(degrees) => labs::rotate_x(degrees * knob),
            Self::RotateY(degrees) => labs::rotate_y(degrees * knob),
            Self::RotateZ(degrees) => labs::rotate_z(degrees * knob),
        }
    }
}
