//! Building one lab of a submission into a library that the runner can load.
//!
//! When the compiler reports errors, the parts at fault are cut out and the rest is built again,
//! so that an error costs only the tasks that need the broken part.

mod compiler;
mod diagnostic;
mod outline;
mod repair;
mod shim;
mod unbalanced;

use std::collections::BTreeMap;
use std::time::Duration;

use anyhow::{Result, bail};
use intake::Sources;
use spec::Task;

pub(crate) use self::compiler::Compiler;
use self::compiler::Verdict;
use self::repair::Repairs;
pub(crate) use self::repair::cause_of_panic;

/// Each round cuts out at least one broken part, and a lab has a few dozen parts.
const MOST_ROUNDS: usize = 64;
/// All rounds together get this many times the limit of one.
const ROUNDS_ALLOWANCE: u32 = 2;

/// What is known about a built lab.
#[derive(Default)]
pub(crate) struct Build {
    /// Each compile error, as the student should read it.
    pub errors: Vec<String>,
    /// The tasks that can't be called, and why. All others can.
    pub absent: BTreeMap<&'static str, Absence>,
}

#[derive(Clone, Copy)]
pub(crate) enum Absence {
    /// The submission has no function of this name, and the error with this index says so.
    Missing(usize),
    /// The error with this index keeps the function from being built.
    Broken(usize),
}

pub(crate) fn build(compiler: &Compiler, sources: &Sources, tasks: &[&Task]) -> Result<Build> {
    if !sources.contains_key(shim::ROOT) {
        let problem =
            "The lab has no src/lib.rs, which is where its build starts. Hand that file in too.";
        return Ok(Build::default().giving_up(tasks, problem));
    }
    let mut repairs = Repairs::new(sources);
    let mut absent = BTreeMap::new();
    let mut spent = Duration::ZERO;
    let mut problem = "The lab has too many compile errors to grade any of it.".to_owned();
    for _ in 0..MOST_ROUNDS {
        let present: Vec<&Task> = tasks
            .iter()
            .copied()
            .filter(|task| !absent.contains_key(task.id))
            .collect();
        if present.is_empty() {
            return Ok(Build {
                errors: repairs.errors,
                absent,
            });
        }
        let (verdict, time) =
            compiler.build(&repairs.files, &shim::source(compiler.lab, &present))?;
        spent += time;
        match verdict {
            Verdict::Built => {
                return Ok(Build {
                    errors: repairs.errors,
                    absent,
                });
            }
            Verdict::Rejected(diagnostics) => {
                // The shim's errors may be mere echoes of the student's, so those are dealt with first.
                let (in_shim, own): (Vec<_>, Vec<_>) = diagnostics
                    .into_iter()
                    .partition(|d| shim::task_at(d, &present).is_some());
                if own.is_empty() {
                    for diagnostic in &in_shim {
                        let task =
                            shim::task_at(diagnostic, &present).expect("partitioned by this");
                        absent.entry(task.id).or_insert_with(|| {
                            shim::explain(task, diagnostic, sources, &mut repairs)
                        });
                    }
                } else if !repairs.cut_out(&own, compiler)? {
                    problem = own[0].for_student();
                    break;
                }
            }
            Verdict::Failed(reason) => {
                problem = reason;
                break;
            }
        }
        if spent > compiler.time_limit * ROUNDS_ALLOWANCE {
            break;
        }
    }

    // Before the student is blamed for the whole lab, the tools must show that they work.
    let empty = Sources::from([(shim::ROOT.to_owned(), String::new())]);
    if !matches!(
        compiler.build(&empty, &shim::source(compiler.lab, &[]))?.0,
        Verdict::Built
    ) {
        bail!(
            "the compiler can't build even an empty lab. Run `grader doctor`. It said:\n{problem}"
        );
    }
    Ok(Build {
        errors: repairs.errors,
        absent,
    }
    .giving_up(tasks, &problem))
}

impl Build {
    fn giving_up(mut self, tasks: &[&Task], problem: &str) -> Self {
        for task in tasks {
            self.absent
                .entry(task.id)
                .or_insert(Absence::Broken(self.errors.len()));
        }
        self.errors.push(problem.to_owned());
        self
    }
}
