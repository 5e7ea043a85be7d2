//! One lab's way from its sources to a report on each task.

use std::collections::BTreeSet;

use anyhow::Result;
use intake::Sources;

use super::Grader;
use crate::build::{self, Absence, Build, Compiler};
use crate::report::TaskReport;
use crate::run::LabRunner;
use crate::verdict::Verdict;
use crate::{CourseLab, CourseTask, FeedbackLevel, feedback, kit};

const NO_SUCH_EXTENSION: &str = "The submission has no such function.";
const MOST_NOTES: usize = 5;

pub(super) struct Graded {
    pub tasks: Vec<TaskReport>,
    pub notes: Vec<String>,
}

impl Grader {
    pub(super) fn not_handed_in(&self, lab: &CourseLab, checks: &spec::Lab) -> Graded {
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

    pub(super) fn build_and_judge(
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
