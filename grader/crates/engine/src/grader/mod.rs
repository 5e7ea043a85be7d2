//! Grading a submission, lab by lab.

mod lab;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use common::text::printable;
use intake::{LabSource, Submission};
use rayon::prelude::*;

use self::lab::Graded;
use crate::kit::Kit;
use crate::report::{self, LabReport, Report, Totals};
use crate::sandbox::{Confinement, Isolation, Sandbox};
use crate::{Course, CourseLab};

/// A course, with a toolchain and a sandbox to grade it in. Threads may share one.
pub struct Grader {
    course: Course,
    kit: Kit,
    sandbox: Sandbox,
}

impl Grader {
    /// Finds the toolchain, builds the libraries if the cache lacks them, and sets up the sandbox.
    pub fn new(course: Course, confinement: Confinement) -> Result<Self> {
        let kit = Kit::open(&course)?;
        let sandbox = Sandbox::new(&kit, confinement)?;
        Ok(Self {
            course,
            kit,
            sandbox,
        })
    }

    /// The course.
    pub fn course(&self) -> &Course {
        &self.course
    }

    /// How submissions are confined.
    pub fn isolation(&self) -> Isolation {
        self.sandbox.isolation()
    }

    /// The compiler's version line.
    pub fn rustc_version(&self) -> &str {
        &self.kit.manifest.rustc_version
    }

    /// The compiler.
    pub fn rustc(&self) -> &Path {
        &self.kit.toolchain.rustc
    }

    /// The folder in the cache that holds the runner, and `common` in its `lib`.
    pub fn kit_folder(&self) -> &Path {
        self.kit.folder()
    }

    /// Grades `labs`, several at once. A lab that the submission lacks is not started.
    ///
    /// An error is the fault of the grader or the machine, never of the submission.
    pub fn grade(&self, submission: &Submission, labs: &[&CourseLab]) -> Result<Report> {
        let graded = labs
            .par_iter()
            .map(|lab| self.grade_lab(lab, submission.labs.get(&lab.id)));
        Ok(self.report(graded.collect::<Result<_>>()?, &submission.notes))
    }

    /// Gathers graded labs into a report.
    pub fn report(&self, labs: Vec<LabReport>, notes: &[String]) -> Report {
        Report {
            format: report::FORMAT,
            totals: Totals::of(labs.iter().flat_map(|lab| &lab.tasks)),
            seed: self.course.seed,
            isolation: self.isolation().to_string(),
            rustc: self.rustc_version().to_owned(),
            notes: notes.iter().map(|note| printable(note)).collect(),
            labs,
        }
    }

    /// Grades one lab under the course's seed.
    pub fn grade_lab(&self, lab: &CourseLab, source: Option<&LabSource>) -> Result<LabReport> {
        Ok(self
            .grade_seeds(lab, source, &[self.course.seed])?
            .remove(0))
    }

    /// Builds one lab once, and grades it under each of `seeds`.
    pub fn grade_seeds(
        &self,
        lab: &CourseLab,
        source: Option<&LabSource>,
        seeds: &[u64],
    ) -> Result<Vec<LabReport>> {
        let checks = (lab.checks)();
        let graded = match source {
            Some(source) => catch_unwind(AssertUnwindSafe(|| {
                self.build_and_judge(lab, &checks, &source.files, seeds)
            }))
            .unwrap_or_else(|_| {
                Err(anyhow!(
                    "a hidden check has a bug. Please report it, with this submission"
                ))
            }),
            None => Ok(seeds
                .iter()
                .map(|_| self.not_handed_in(lab, &checks))
                .collect()),
        };
        let report = |Graded { tasks, notes }| LabReport {
            id: lab.id.clone(),
            title: lab.title.clone(),
            totals: Totals::of(&tasks),
            source: source.map(|source| printable(&source.origin)),
            notes,
            tasks,
        };
        Ok(graded
            .with_context(|| format!("{} was not graded", lab.id))?
            .into_iter()
            .map(report)
            .collect())
    }
}
