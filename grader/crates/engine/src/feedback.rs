//! Putting a task's verdict into words.

use common::testing::difference_grid;
use common::text::printable;
use spec::{Failure, Fault, Judgement};

use crate::report::{
    CheckReport, CheckStatus, Counterexample, Diagnosis, Picture, Status, TaskReport,
};
use crate::verdict::Verdict;
use crate::{CourseTask, FeedbackLevel, Points};

const LONGEST_VALUE: usize = 700;
const LONGEST_ERROR: usize = 4000;
const LARGEST_PICTURE: usize = 128 * 128;
const REFUSED: &str = "\nGraded code can't use files, the network or other programs, though on your \
    machine it can. To debug, print instead.";

/// Text that a submission had a hand in, made safe and short.
fn quoted(text: &str, longest: usize) -> String {
    match text.char_indices().nth(longest) {
        Some((end, _)) => printable(&text[..end]) + " [...]",
        None => printable(text),
    }
}

pub(crate) fn compile_error(text: &str) -> String {
    quoted(text, LONGEST_ERROR)
}

pub(crate) struct Writer<'a> {
    pub lab: &'a str,
    pub level: FeedbackLevel,
    pub compile_errors: &'a [String],
}

impl Writer<'_> {
    pub fn report(
        &self,
        task: &CourseTask,
        checks: &[spec::Check],
        verdict: Verdict,
    ) -> TaskReport {
        let not_run = |check: &spec::Check| CheckReport {
            name: check.name.to_owned(),
            status: CheckStatus::NotRun,
        };
        let mut report = TaskReport {
            id: task.id.clone(),
            extension: task.extension,
            status: Status::NotStarted,
            score: Points::ZERO,
            max_score: task.points,
            feedback: String::new(),
            summary: String::new(),
            checks: checks.iter().map(not_run).collect(),
            diagnosis: None,
            counterexample: None,
        };
        match verdict {
            Verdict::NotStarted(reason) => report.summary = reason.to_owned(),
            Verdict::CompileError(index) => {
                report.status = Status::CompileError;
                let error = compile_error(&self.compile_errors[index]);
                report.summary = format!(
                    "The function, or something that it needs, does not compile.\n\n{error}"
                );
            }
            Verdict::Judged {
                status,
                score,
                judgement,
            } => {
                (report.status, report.score) = (status, score);
                self.describe(&mut report, judgement);
            }
        }
        report.feedback = as_text(&report);
        report
    }

    fn describe(&self, report: &mut TaskReport, judgement: &Judgement) {
        for (check, result) in report
            .checks
            .iter_mut()
            .zip(&judgement.results)
            .filter(|(_, result)| result.ran)
        {
            check.status = if result.passed() {
                CheckStatus::Passed
            } else {
                CheckStatus::Failed
            };
        }
        let Some(example) = &judgement.counterexample else {
            return;
        };
        report.summary = tally(&report.checks);
        // Even a panic's message or an exit status could spell out a hidden input.
        if self.level == FeedbackLevel::Names {
            return;
        }
        if let Some(fault) = example.failure.fault() {
            report.summary = format!("{}\n{}", what_happened(fault), report.summary);
        }
        report.diagnosis = judgement.diagnosis.map(|found| Diagnosis {
            id: found.id.to_owned(),
            message: found.message.to_owned(),
        });
        let mismatch = if let Failure::Wrong(mismatch) = &example.failure {
            Some(mismatch)
        } else {
            None
        };
        let picture = mismatch.and_then(|mismatch| mismatch.picture.as_ref());
        let file = if report.extension {
            "extensions"
        } else {
            "public"
        };
        report.counterexample = Some(Counterexample {
            check: example.check.to_owned(),
            property: example.property.to_owned(),
            inputs: example
                .inputs
                .iter()
                .map(|input| quoted(input, LONGEST_VALUE))
                .collect(),
            expected: mismatch.map(|mismatch| quoted(&mismatch.expected, LONGEST_VALUE)),
            actual: mismatch.map(|mismatch| quoted(&mismatch.actual, LONGEST_VALUE)),
            note: mismatch
                .and_then(|mismatch| Some(quoted(mismatch.note.as_ref()?, LONGEST_VALUE))),
            picture: picture
                .filter(|picture| picture.expected.pixels().len() <= LARGEST_PICTURE)
                .map(Picture::from),
            test: printable(&example.test),
            test_file: format!("labs/{}/tests/{file}.rs", self.lab),
        });
    }
}

/// Whether a panic looks like an `unwrap` of something that the sandbox refused.
fn was_refused(message: &str) -> bool {
    message.contains("kind: PermissionDenied")
}

fn what_happened(fault: &Fault) -> String {
    match fault {
        Fault::Panicked { message, location } => {
            // A place inside the standard library would tell the student nothing.
            let place = if location.starts_with("src/") {
                format!(" at {}", quoted(location, 200))
            } else {
                String::new()
            };
            match fault.unwritten() {
                Some("") => format!("The function reached a `todo!()`{place}."),
                Some(text) => format!(
                    "The function reached `todo!({:?})`{place}.",
                    quoted(text, 200)
                ),
                None => format!(
                    "The function panicked{place}: {}{}",
                    quoted(message, LONGEST_VALUE),
                    if was_refused(message) { REFUSED } else { "" }
                ),
            }
        }
        Fault::TimedOut(how) | Fault::Crashed(how) | Fault::Grader(how) => {
            format!("The function {}.", quoted(how, LONGEST_VALUE))
        }
    }
}

fn tally(checks: &[CheckReport]) -> String {
    let groups = [
        ("Failed", CheckStatus::Failed),
        ("Passed", CheckStatus::Passed),
        ("Not run", CheckStatus::NotRun),
    ];
    let sentences = groups.iter().filter_map(|&(label, status)| {
        let names: Vec<&str> = checks
            .iter()
            .filter(|check| check.status == status)
            .map(|check| check.name.as_str())
            .collect();
        (!names.is_empty()).then(|| format!("{label}: {}.", names.join("; ")))
    });
    sentences.collect::<Vec<_>>().join("\n")
}

fn as_text(report: &TaskReport) -> String {
    let mut paragraphs = vec![report.summary.clone()];
    paragraphs.extend(
        report
            .diagnosis
            .iter()
            .map(|diagnosis| format!("Likely cause: {}", diagnosis.message)),
    );
    if let Some(example) = &report.counterexample {
        let mut lines = vec![
            format!("Should hold: {}", example.property),
            labelled("Input:", &example.inputs.join("\n")),
        ];
        lines.extend(
            example
                .expected
                .iter()
                .map(|value| labelled("Expected:", value)),
        );
        lines.extend(example.actual.iter().map(|value| labelled("Got:", value)));
        lines.extend(example.note.clone());
        paragraphs.push(lines.join("\n"));
        let pictures = example.picture.iter().map(Picture::decode);
        paragraphs
            .extend(pictures.map(|p| difference_grid(&p.actual, &p.expected, p.background, 0)));
        paragraphs.push(format!(
            "To see it fail, paste this at the end of {}:\n\n{}",
            example.test_file, example.test
        ));
    }
    paragraphs.join("\n\n")
}

/// `value` in a column beside `label`.
fn labelled(label: &str, value: &str) -> String {
    format!(
        "{label:<13}{}",
        matrices_in_rows(value).replace('\n', &format!("\n{:13}", ""))
    )
}

/// A counterexample's `values`, with the rows of each matrix one under another.
pub fn matrices_in_rows(values: &str) -> String {
    let lay_out = |line: &str| match line.split_once("::from_rows([") {
        Some((name, rows)) => format!(
            "{name}::from_rows([\n    {}",
            rows.replace("], [", "],\n    [")
        ),
        None => line.to_owned(),
    };
    values.lines().map(lay_out).collect::<Vec<_>>().join("\n")
}
