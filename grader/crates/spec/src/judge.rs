//! Running a task's checks against a submission.

use crate::check::Found;
use crate::generate::random;
use crate::reproduce::{inputs, test_source};
use crate::{Diagnosis, Evidence, Failure, Lab, Runner, Student, Task};

/// What the checks found.
#[derive(Debug)]
pub struct Judgement {
    /// One result for each check, in order.
    pub results: Vec<CheckResult>,
    /// The failure to explain, unless every check passed.
    pub counterexample: Option<Counterexample>,
    /// The known mistake that the answers fit, if any does.
    pub diagnosis: Option<Diagnosis>,
}

/// How one check went.
#[derive(Debug)]
pub struct CheckResult {
    /// The check's name.
    pub name: &'static str,
    /// False if a time-out or crash ended the task first.
    pub ran: bool,
    /// Its first failure.
    pub failure: Option<Failure>,
    weight: u32,
    /// Passing it shows work: it is no edge case, and it drew more than one answer.
    is_telling: bool,
}

impl CheckResult {
    /// Whether the check ran and passed.
    pub fn passed(&self) -> bool {
        self.ran && self.failure.is_none()
    }
}

/// The simplest input found on which a check fails.
#[derive(Debug)]
pub struct Counterexample {
    /// The check's name.
    pub check: &'static str,
    /// The check's property.
    pub property: &'static str,
    /// A `name = value` line for each argument.
    pub inputs: Vec<String>,
    /// What went wrong.
    pub failure: Failure,
    /// A `#[test]` that goes wrong in the same way.
    pub test: String,
}

impl Judgement {
    /// The weight earned, and the weight there was to earn. A function that passes only edge
    /// cases, or only by always giving one answer, earns nothing.
    pub fn credit(&self) -> (u32, u32) {
        let passed = || self.results.iter().filter(|result| result.passed());
        let did_work = self.counterexample.is_none() || passed().any(|result| result.is_telling);
        let earned = if did_work {
            passed().map(|result| result.weight).sum()
        } else {
            0
        };
        (
            earned,
            self.results.iter().map(|result| result.weight).sum(),
        )
    }
}

impl Task {
    /// Runs every check of this task, which belongs to `lab`, and reports the worst failure.
    /// With `explain`, that failure is also shrunk and diagnosed.
    pub fn judge(&self, lab: &Lab, runner: &mut dyn Runner, seed: u64, explain: bool) -> Judgement {
        let mut student = Student::new(runner, self.signature);
        let mut results = Vec::new();
        let mut worst: Option<(usize, Found)> = None;
        for (index, check) in self.checks.iter().enumerate() {
            let ran = !worst
                .as_ref()
                .is_some_and(|(_, found)| found.case.failure.is_fatal());
            let mut random = random(seed, &format!("{} {}", self.id, check.name));
            student.answers.clear();
            let found = if ran {
                check.trial.run(&mut student, &mut random)
            } else {
                None
            };
            results.push(CheckResult {
                name: check.name,
                ran,
                failure: found.as_ref().map(|found| found.case.failure.clone()),
                weight: check.weight,
                is_telling: !check.is_edge_case && student.answers.len() > 1,
            });
            if let Some(found) = found
                && worst
                    .as_ref()
                    .is_none_or(|(_, earlier)| gravity(&found) > gravity(earlier))
            {
                worst = Some((index, found));
            }
        }
        let Some((index, found)) = worst else {
            return Judgement {
                results,
                counterexample: None,
                diagnosis: None,
            };
        };

        // The grade is settled. The calls below only improve the feedback.
        student.runner.restart_clock();
        let is_unwritten = found
            .case
            .failure
            .fault()
            .is_some_and(|fault| fault.unwritten().is_some());
        let is_untouched = is_unwritten && !results.iter().any(CheckResult::passed);
        let (diagnosis, case) = if is_untouched || !explain {
            (None, found.case)
        } else {
            let diagnosis = Evidence::new(&mut student, &results).first_fit(&self.recognisers);
            (diagnosis, found.simplest(&mut student))
        };
        let check = &self.checks[index];
        let counterexample = Counterexample {
            check: check.name,
            property: check.property,
            inputs: inputs(&self.signature, &case),
            test: test_source(lab, self, check.name, &case),
            failure: case.failure,
        };
        Judgement {
            results,
            counterexample: Some(counterexample),
            diagnosis,
        }
    }
}

/// Ranks failures, so that the one explained is the one that decides the task's status.
fn gravity(found: &Found) -> u8 {
    match &found.case.failure {
        failure if failure.is_fatal() => 3,
        Failure::Fault(fault) if fault.unwritten().is_some() => 0,
        Failure::Fault(_) => 2,
        Failure::Wrong(_) => 1,
    }
}
