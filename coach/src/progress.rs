//! How far a lab has got, and what to do next.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::{env, fs};

use anyhow::{Context, Result};
use common::spelling::lab_id;
use common::testing::Verdict;
use serde::{Deserialize, Serialize};

use crate::course::{Course, Lab, Task, read_toml};
use crate::show;
use crate::source::{Sources, stamps};
use crate::suite::{self, Outcome, Test};

#[derive(Clone, Copy, PartialEq)]
pub enum State {
    Passed,
    /// This many of its tests passed, of this many.
    Wrong(usize, usize),
    NotStarted,
    DoesNotCompile,
    /// No public test is about it.
    Untested,
}

pub struct Progress<'a> {
    pub lab: &'a Lab,
    sources: Sources,
    core: Outcome,
    extensions: Outcome,
}

/// An outcome, kept for as long as the lab's files stay the same.
#[derive(Serialize, Deserialize)]
struct Memo {
    fingerprint: String,
    outcome: Outcome,
}

impl<'a> Progress<'a> {
    /// Runs only the tests whose outcome is not already known.
    pub fn recall(lab: &'a Lab) -> Result<Self> {
        let mut progress = Self::untested(lab);
        progress.core = progress.recall_half(false)?;
        progress.extensions = progress.recall_half(true)?;
        Ok(progress)
    }

    /// Runs the core tests afresh, and those of the extensions if any has been started.
    pub fn test(lab: &'a Lab) -> Result<Self> {
        let mut progress = Self::untested(lab);
        for extensions in [false, true] {
            progress.retest(extensions, &mut || false)?;
        }
        Ok(progress)
    }

    pub fn untested(lab: &'a Lab) -> Self {
        Self {
            lab,
            sources: Sources::of(lab),
            core: Outcome::Untouched,
            extensions: Outcome::Untouched,
        }
    }

    /// Runs one half of the tests. Returns false if `cancel` stopped them.
    pub fn retest(&mut self, extensions: bool, cancel: &mut dyn FnMut() -> bool) -> Result<bool> {
        if extensions && !self.is_touched(true) {
            return Ok(true);
        }
        let Some(outcome) = run_and_remember(self.lab, extensions, cancel)? else {
            return Ok(false);
        };
        *(if extensions {
            &mut self.extensions
        } else {
            &mut self.core
        }) = outcome;
        Ok(true)
    }

    pub fn outcome(&self, task: &Task) -> &Outcome {
        if task.extension {
            &self.extensions
        } else {
            &self.core
        }
    }

    pub fn tests_of(&self, task: &Task) -> Vec<&Test> {
        match self.outcome(task) {
            Outcome::Ran(tests) => tests.iter().filter(|test| test.task == task.id).collect(),
            _ => Vec::new(),
        }
    }

    pub fn state(&self, task: &Task) -> State {
        let tests = self.tests_of(task);
        let count = |verdict| tests.iter().filter(|test| test.verdict == verdict).count();
        match self.outcome(task) {
            Outcome::Untouched => State::NotStarted,
            Outcome::Broken(_) => State::DoesNotCompile,
            _ if tests.is_empty() => State::Untested,
            _ if count(Verdict::Passed) == tests.len() => State::Passed,
            _ if count(Verdict::NotStarted) == tests.len() => State::NotStarted,
            // A test may reach another task's `todo!()` before its own.
            _ if !self.sources.any_touched([task]) => State::NotStarted,
            _ => State::Wrong(count(Verdict::Passed), tests.len()),
        }
    }

    pub fn has_passed(&self, task: &Task) -> bool {
        self.state(task) == State::Passed
    }

    fn is_open(&self, task: &Task) -> bool {
        !matches!(self.state(task), State::Passed | State::Untested)
    }

    pub fn is_core_done(&self) -> bool {
        !self.lab.tasks_where(false).any(|task| self.is_open(task))
    }

    /// The core task to work on, or else an extension that was begun and does not pass.
    pub fn next_task(&self) -> Option<&'a Task> {
        self.next_task_where(false)
            .or_else(|| self.next_task_where(true))
    }

    /// The same among the extensions only, or the core tasks only.
    pub fn next_task_where(&self, extension: bool) -> Option<&'a Task> {
        let open = || {
            self.lab
                .tasks_where(extension)
                .filter(|task| self.is_open(task))
        };
        // Someone who has skipped ahead wants to hear about the task they are on.
        let begun = open().find(|&task| self.sources.any_touched([task]));
        begun.or_else(|| open().next().filter(|_| !extension))
    }

    /// The first extension that does not pass.
    pub fn next_extension(&self) -> Option<&'a Task> {
        self.lab.tasks_where(true).find(|task| self.is_open(task))
    }

    /// Whether any extension task, or any core one, has been begun.
    pub fn is_touched(&self, extensions: bool) -> bool {
        self.sources.any_touched(self.lab.tasks_where(extensions))
    }

    fn recall_half(&self, extensions: bool) -> Result<Outcome> {
        if !self.is_touched(extensions) {
            return Ok(Outcome::Untouched);
        }
        let lab = self.lab;
        match read_toml::<Memo>(&lab.memo(memo_name(extensions))?) {
            Ok(memo) if memo.fingerprint == fingerprint(lab) => Ok(memo.outcome),
            _ => run_and_remember(lab, extensions, &mut || false)?
                .context("the tests were cancelled"),
        }
    }
}

fn run_and_remember(
    lab: &Lab,
    extensions: bool,
    cancel: &mut dyn FnMut() -> bool,
) -> Result<Option<Outcome>> {
    let fingerprint = fingerprint(lab);
    let notice = show::Notice::new(&format!("Testing {}...", lab.id));
    let outcome = suite::run(lab, extensions, cancel)?;
    drop(notice);
    // A failed build is not kept: its cause may lie outside the lab, such as a lost connection.
    if let Some(outcome @ Outcome::Ran(_)) = outcome.clone() {
        fs::write(
            lab.memo(memo_name(extensions))?,
            toml::to_string(&Memo {
                fingerprint,
                outcome,
            })?,
        )?;
    }
    Ok(outcome)
}

fn memo_name(extensions: bool) -> &'static str {
    if extensions {
        "extensions.toml"
    } else {
        "core.toml"
    }
}

fn fingerprint(lab: &Lab) -> String {
    let mut hasher = DefaultHasher::new();
    stamps(lab).hash(&mut hasher);
    format!("{:x}", hasher.finish())
}

/// The lab called `name`; or the one whose folder we are in; or the last one worked on; or the first.
pub fn chosen_lab<'a>(course: &'a Course, name: Option<&str>) -> Result<&'a Lab> {
    if let Some(name) = name {
        return course.lab(name);
    }
    let here = env::current_dir()?;
    let last_save = |lab: &&Lab| {
        let own = stamps(lab)
            .into_iter()
            .filter(|stamp| stamp.path.starts_with(lab.folder().join("src")));
        own.map(|stamp| stamp.modified).max()
    };
    let around = course
        .labs
        .iter()
        .find(|lab| here.starts_with(lab.folder()));
    Ok(around
        .or_else(|| course.started_labs().max_by_key(last_save))
        .unwrap_or(&course.labs[0]))
}

/// The task to do next: in `progress`'s lab if it has one, or else in the labs after it.
pub fn next_in_course<'a>(
    course: &'a Course,
    progress: &Progress<'a>,
) -> Result<Option<(&'a Lab, &'a Task)>> {
    if let Some(task) = progress.next_task() {
        return Ok(Some((progress.lab, task)));
    }
    let later = course.labs.iter().filter(|lab| lab.id > progress.lab.id);
    for lab in later.chain(course.labs.iter().filter(|lab| lab.id < progress.lab.id)) {
        let mut other = Progress::untested(lab);
        other.core = other.recall_half(false)?;
        if let Some(task) = lab.tasks_where(false).find(|task| other.is_open(task)) {
            return Ok(Some((lab, task)));
        }
    }
    Ok(None)
}

/// The lab and perhaps the task that `[LAB] [TASK]` name.
pub fn chosen_task<'a>(
    course: &'a Course,
    names: &[String],
) -> Result<(&'a Lab, Option<&'a Task>)> {
    let (lab, name) = match names {
        [] => return Ok((chosen_lab(course, None)?, None)),
        [lab] if lab_id(lab).is_some() => return Ok((course.lab(lab)?, None)),
        [task] => (None, task),
        [lab, task, ..] => (Some(course.lab(lab)?), task),
    };
    let labs = match lab {
        Some(lab) => vec![lab],
        None => [chosen_lab(course, None)?]
            .into_iter()
            .chain(&course.labs)
            .collect(),
    };
    let tasks = || {
        labs.iter()
            .flat_map(|&lab| lab.tasks.iter().map(move |task| (lab, task)))
    };
    let found = tasks().find(|(_, task)| task.id.eq_ignore_ascii_case(name));
    let (lab, task) = found.with_context(|| {
        match common::spelling::nearest(name, tasks().map(|(_, task)| task.id.as_str())) {
            Some(id) => format!("there is no task {name:?}. Did you mean `{id}`?"),
            None => {
                format!("there is no task {name:?}. `cargo lab status LAB` lists a lab's tasks.")
            }
        }
    })?;
    Ok((lab, Some(task)))
}
