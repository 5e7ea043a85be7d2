//! Puts meshes and lines on a canvas, for scripts and for models.

mod lines;
mod solids;
mod view;

use common::{Canvas, Color, DepthBuffer};

use crate::labs::{self, Needs, Task};
pub use lines::line_needs;
pub use solids::{Shading, Solid, vertex_normals};
pub use view::{SCREEN_CENTER, View, blend};

/// The canvas to draw on, which is larger than the picture if that is supersampled.
#[derive(Clone, Copy, Debug)]
pub struct Sheet {
    pub width: i32,
    pub height: i32,
    /// How many of the canvas's pixels go along each side of one of the picture's.
    pub samples: i32,
    pub background: Color,
}

impl Sheet {
    /// The tasks of a [`Painter`] that paints nothing.
    pub fn needs(self) -> Needs {
        let shrinking = (self.samples > 1).then_some(Task::Downsample);
        shrinking.into_iter().chain([Task::ClearDepth]).collect()
    }
}

pub struct Painter {
    sheet: Sheet,
    pub view: View,
    pub canvas: Canvas,
    pub depth: DepthBuffer,
}

impl Painter {
    pub fn new(sheet: Sheet, view: View) -> Self {
        let mut depth = DepthBuffer::new(sheet.width, sheet.height);
        labs::clear_depth(&mut depth);
        Self {
            sheet,
            view,
            canvas: Canvas::filled(sheet.width, sheet.height, sheet.background),
            depth,
        }
    }

    pub fn clear(&mut self) {
        *self = Self::new(self.sheet, self.view);
    }

    /// What has been painted so far, at its final size.
    pub fn picture(&self) -> Canvas {
        let samples = self.sheet.samples;
        if samples == 1 {
            return self.canvas.clone();
        }
        let small = labs::downsample(&self.canvas, samples);
        let size = (self.sheet.width / samples, self.sheet.height / samples);
        let fits = (small.width(), small.height()) == size;
        Task::Downsample.require(fits, "gave a canvas of the wrong size");
        small
    }
}
