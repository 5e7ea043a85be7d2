//! Deciding a task's status and score from what the build and the judge found.

use anyhow::{Result, bail};
use spec::{Fault, Judgement};

use crate::build::cause_of_panic;
use crate::report::Status;
use crate::{CourseLab, CourseTask, Points};

/// What a task comes to, before it is put into words.
pub(crate) enum Verdict<'a> {
    NotStarted(&'static str),
    /// The build's error with this index is to blame.
    CompileError(usize),
    Judged {
        status: Status,
        score: Points,
        judgement: &'a Judgement,
    },
}

impl<'a> Verdict<'a> {
    pub fn of(
        judgement: &'a Judgement,
        lab: &CourseLab,
        task: &CourseTask,
        known_errors: usize,
    ) -> Result<Self> {
        let faults = || {
            judgement
                .results
                .iter()
                .filter_map(|result| result.failure.as_ref()?.fault())
        };
        for fault in faults() {
            if let Fault::Grader(problem) = fault {
                bail!("{problem}");
            }
        }
        let compile_error = faults().find_map(|fault| match fault {
            Fault::Panicked { message, .. } => {
                cause_of_panic(message).filter(|&index| index < known_errors)
            }
            _ => None,
        });
        if let Some(index) = compile_error {
            return Ok(Self::CompileError(index));
        }

        let is_own_stub = |fault: &&Fault| {
            let is_other_task =
                |text| text != task.id && lab.tasks.iter().any(|other| other.id == text);
            fault.unwritten().is_some_and(|text| !is_other_task(text))
        };
        if faults().filter(is_own_stub).count() == judgement.results.len() {
            return Ok(Self::NotStarted("The function still ends in `todo!()`."));
        }

        let (earned, weight) = judgement.credit();
        let status = match judgement
            .counterexample
            .as_ref()
            .map(|example| example.failure.fault())
        {
            None => Status::Passed,
            Some(None) => Status::Failed,
            // A half-written function keeps what its written half earns.
            Some(Some(fault)) if fault.unwritten().is_some() => Status::Failed,
            Some(Some(Fault::TimedOut(_))) => Status::TimedOut,
            Some(Some(Fault::Panicked { .. })) => Status::Panicked,
            Some(Some(_)) => Status::Crashed,
        };
        let earns = matches!(status, Status::Passed | Status::Failed);
        let score = if earns {
            task.points.share(earned, weight)
        } else {
            Points::ZERO
        };
        Ok(Self::Judged {
            status,
            score,
            judgement,
        })
    }
}
