//! MDL and line scripts.
//!
//! The lexer's words become statements ([`parser`]), those become an operation list ([`compile`]),
//! and the list is [`run`] once for each frame.

mod animate;
mod compile;
mod figures;
mod knobs;
mod parser;
mod program;
mod run;
mod setting;
mod syntax;

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::Result;
use common::Canvas;

use crate::options::Options;
use crate::output::Folder;
use crate::source::{Parsed, Problem, Source, warn};
use crate::window::Show;
use crate::{labs, model};
pub use parser::parse;
use program::{Operation, Program};
use run::Job;
#[cfg(test)]
pub use syntax::FORMS;

pub fn read(text: &str, path: &Path, warnings: &mut Vec<Problem>) -> Parsed<Program> {
    compile::compile(&parse(text)?, path, warnings)
}

pub fn render(source: &Source, options: &Options, folder: &Folder) -> Result<Vec<Show>> {
    let program = source.parse(|text, warnings| read(text, &source.path, warnings))?;
    let models = program.meshes.iter().map(|path| model::load(path));
    let job = Job {
        program: &program,
        models: &models.collect::<Result<Vec<_>>>()?,
        sheet: options.sheet()?,
    };
    let output = Output {
        job: &job,
        folder,
        displays: options.display,
        is_blank: AtomicBool::new(true),
    };
    let shows = labs::guarded(&source.path, &job.needs(), || match &program.basename {
        Some(name) => output.animation(name),
        None => output.still(),
    })?;
    if output.is_blank.into_inner() {
        warn("the picture is empty. With no camera, the screen shows x and y from 0 to 500");
    }
    Ok(shows)
}

/// Takes a job's pictures to files and to the window.
struct Output<'a> {
    job: &'a Job<'a>,
    folder: &'a Folder,
    displays: bool,
    /// Whether every picture so far is all background.
    is_blank: AtomicBool,
}

impl Output<'_> {
    fn still(&self) -> Result<Vec<Show>> {
        let mut shows = Vec::new();
        let last = self.job.frame(0, &mut |operation, picture| {
            match operation {
                Operation::Save(name) => self.folder.save(name, &self.noted(picture()))?,
                _ if self.displays => shows.push(vec![picture()]),
                _ => {}
            }
            Ok(())
        })?;
        if shows.is_empty() {
            shows.push(vec![last]);
        }
        Ok(shows)
    }

    /// Every frame runs every `save`, so the file is left to the last.
    fn animation(&self, name: &str) -> Result<Vec<Show>> {
        let frames = self.job.program.timeline.frames;
        let kept = Mutex::new(BTreeMap::new());
        animate::write(self.folder, name, (frames, self.job.sheet), |number| {
            let canvas = self
                .job
                .frame(number, &mut |operation, picture| match operation {
                    Operation::Save(name) if number + 1 == frames => {
                        self.folder.save(name, &picture())
                    }
                    _ => Ok(()),
                })?;
            if self.displays {
                kept.lock().unwrap().insert(number, canvas.clone());
            }
            Ok(self.noted(canvas))
        })?;
        Ok(vec![kept.into_inner()?.into_values().collect()])
    }

    fn noted(&self, picture: Canvas) -> Canvas {
        let background = self.job.sheet.background;
        if picture.pixels().iter().any(|&pixel| pixel != background) {
            self.is_blank.store(false, Ordering::Relaxed);
        }
        picture
    }
}
