//! The report as JUnit XML: a suite for each lab and a case for each task.

use engine::printable;
use engine::report::{LabReport, Report, Status, TaskReport};
use minijinja::HtmlEscape;

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

/// The report as one XML document.
pub fn render(report: &Report) -> String {
    let suites: String = report.labs.iter().map(suite).collect();
    let counts = counts(report.tasks());
    format!("{DECLARATION}<testsuites name=\"rasterlab\" {counts}>\n{suites}</testsuites>\n")
}

/// A document with one case, an error, that says why there is no grade.
pub fn render_error(error: &str) -> String {
    let counts = r#"tests="1" failures="0" errors="1" skipped="0""#;
    let error = explained("error", "no_grade", error);
    format!(
        "{DECLARATION}<testsuites name=\"rasterlab\" {counts}>\n  \
         <testsuite name=\"grader\" {counts}>\n    \
         <testcase classname=\"grader\" name=\"grading\">{error}</testcase>\n  \
         </testsuite>\n</testsuites>\n"
    )
}

/// The element that marks a task as not passed.
fn mark(task: &TaskReport) -> Option<&'static str> {
    match task.status {
        Status::Passed => None,
        // Some readers drop skipped cases, so a core task that is not started has to fail.
        _ if task.is_skipped() => Some("skipped"),
        _ => Some("failure"),
    }
}

fn counts<'a>(tasks: impl Iterator<Item = &'a TaskReport>) -> String {
    let marks: Vec<_> = tasks.map(mark).collect();
    let count = |wanted| marks.iter().filter(|&&mark| mark == Some(wanted)).count();
    format!(
        r#"tests="{}" failures="{}" errors="0" skipped="{}""#,
        marks.len(),
        count("failure"),
        count("skipped")
    )
}

fn suite(lab: &LabReport) -> String {
    let id = escape(&lab.id);
    let case = |task: &TaskReport| {
        let outcome = match mark(task) {
            None => String::new(),
            Some("skipped") => "<skipped/>".to_owned(),
            Some(element) => explained(element, task.status.label(), &task.feedback),
        };
        format!(
            "    <testcase classname=\"{id}\" name=\"{}\"><properties>\
             <property name=\"score\" value=\"{}\"/><property name=\"max_score\" value=\"{}\"/>\
             </properties>{outcome}</testcase>\n",
            escape(&task.id),
            task.score,
            task.max_score
        )
    };
    let cases: String = lab.tasks.iter().map(case).collect();
    let counts = counts(lab.tasks.iter());
    format!("  <testsuite name=\"{id}\" {counts}>\n{cases}  </testsuite>\n")
}

/// Artemis shows the message and GitLab the text, so both say it all.
fn explained(element: &str, kind: &str, text: &str) -> String {
    let text = escape(text);
    let message = text.replace('\n', "&#10;").replace('\t', "&#9;");
    format!("<{element} type=\"{kind}\" message=\"{message}\">{text}</{element}>")
}

fn escape(text: &str) -> String {
    HtmlEscape(&printable(text)).to_string()
}
