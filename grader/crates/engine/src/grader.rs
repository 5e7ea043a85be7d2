//! Grading a submission, lab by lab.

use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use intake::{LabSource, Sources, Submission};
use rayon::prelude::*;

use crate::build::{self, Absence, Build, Compiler};
use crate::feedback::{self, printable};
use crate::kit::{self, Kit};
use crate::report::{self, LabReport, Report, TaskReport, Totals};
use crate::run::LabRunner;
use crate::sandbox::Sandbox;
use crate::verdict::Verdict;
use crate::{Course, CourseLab, CourseTask, FeedbackLevel, Isolation};

/// Whether submissions must be confined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Confinement {
    /// Use the best isolation that the machine has, and refuse to grade if it has none.
    Required,
    /// Trust the submission with everything that the grader's user can do.
    Off,
}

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

    fn not_handed_in(&self, lab: &CourseLab, checks: &spec::Lab) -> Graded {
        let writer = feedback::Writer {
            lab: &lab.id,
            level: self.course.feedback,
            compile_errors: &[],
        };
        let verdict = || Verdict::NotStarted("The lab is not in the submission.");
        let tasks = lab
            .enabled_tasks()
            .map(|task| writer.report(task, &spec_of(checks, task).checks, verdict()));
        Graded {
            tasks: tasks.collect(),
            notes: Vec::new(),
        }
    }

    fn build_and_judge(
        &self,
        lab: &CourseLab,
        checks: &spec::Lab,
        files: &Sources,
        seeds: &[u64],
    ) -> Result<Vec<Graded>> {
        let attempted: Vec<&CourseTask> = lab
            .enabled_tasks()
            .filter(|task| !task.extension || names(files, task))
            .collect();
        let workspace = self.sandbox.workspace()?;
        let compiler = Compiler {
            kit: &self.kit,
            sandbox: &self.sandbox,
            workspace: &workspace,
            lab: checks,
            with_extensions: lab.enabled_tasks().any(|task| task.extension),
            time_limit: self.course.limits.compile,
        };
        let specs: Vec<&spec::Task> = attempted.iter().map(|task| spec_of(checks, task)).collect();
        let build = build::build(&compiler, files, &specs)?;
        let judge = |&seed| {
            let mut runner = LabRunner::new(
                &self.kit,
                &self.sandbox,
                &workspace,
                self.course.limits,
                specs.len(),
            );
            self.judge(lab, checks, &build, &attempted, &mut runner, seed)
        };
        seeds.iter().map(judge).collect()
    }

    fn judge(
        &self,
        lab: &CourseLab,
        checks: &spec::Lab,
        build: &Build,
        attempted: &[&CourseTask],
        runner: &mut LabRunner,
        seed: u64,
    ) -> Result<Graded> {
        let writer = feedback::Writer {
            lab: &lab.id,
            level: self.course.feedback,
            compile_errors: &build.errors,
        };
        let mut unblamed: BTreeSet<usize> = (0..build.errors.len()).collect();
        let mut tasks = Vec::new();
        for task in lab.enabled_tasks() {
            let spec = spec_of(checks, task);
            let judgement;
            let verdict = match build.absent.get(spec.id) {
                _ if !attempted.contains(&task) => Verdict::NotStarted(NO_SUCH_EXTENSION),
                Some(Absence::Missing(index)) if task.extension => {
                    unblamed.remove(index);
                    Verdict::NotStarted(NO_SUCH_EXTENSION)
                }
                Some(Absence::Missing(index) | Absence::Broken(index)) => {
                    Verdict::CompileError(*index)
                }
                None => {
                    runner.start_task(kit::symbol(&lab.id, &task.id));
                    let explain = self.course.feedback == FeedbackLevel::Full;
                    judgement = spec.judge(checks, runner, seed, explain);
                    Verdict::of(&judgement, lab, task, build.errors.len())?
                }
            };
            if let Verdict::CompileError(index) = &verdict {
                unblamed.remove(index);
            }
            tasks.push(writer.report(task, &spec.checks, verdict));
        }
        let note = |index: usize| {
            format!(
                "There is also this compile error:\n{}",
                feedback::compile_error(&build.errors[index])
            )
        };
        Ok(Graded {
            tasks,
            notes: unblamed.into_iter().take(MOST_NOTES).map(note).collect(),
        })
    }
}

const NO_SUCH_EXTENSION: &str = "The submission has no such function.";
const MOST_NOTES: usize = 5;

struct Graded {
    tasks: Vec<TaskReport>,
    notes: Vec<String>,
}

fn spec_of<'a>(checks: &'a spec::Lab, task: &CourseTask) -> &'a spec::Task {
    checks
        .task(&task.id)
        .expect("a course loads only if each task has checks")
}

/// Whether the task's name is anywhere in `files`. If not, the compiler need not be asked.
fn names(files: &Sources, task: &CourseTask) -> bool {
    let name = task.id.rsplit("::").next().unwrap_or_default();
    files.values().any(|text| text.contains(name))
}
