//! Writing the files that are about the whole class, and saying what needs a person.

use anyhow::{Result, ensure};
use engine::{Course, printable};

use super::record::{Record, Run};
use super::roster::{Mismatches, Roster};
use super::shard::Shard;
use super::store::{Store, write_if_changed};
use super::{page, table};
use crate::output;

const GRADEBOOK: &str = "gradebook.csv";
const MOST_LISTED: usize = 20;

/// Finishes a run. It is an error, once all is written, if the machine left anyone ungraded.
pub fn all(
    store: &Store,
    run: &Run,
    records: &[Record],
    roster: Option<Roster>,
    course: &Course,
) -> Result<()> {
    let mut lines = summary(records);
    let mut write = |name: &str, contents: &[u8]| {
        let path = store.folder.join(name);
        write_if_changed(&path, contents).map(|()| lines.push(format!("Wrote {}", path.display())))
    };
    write("grades.csv", &table::grades(run, records)?)?;
    let mut mismatches = Mismatches::default();
    if let Some(mut roster) = roster.filter(|_| run.shard == Shard::WHOLE) {
        mismatches = roster.fill(run.layout, records);
        write(GRADEBOOK, &roster.to_csv()?)?;
    }
    let page = page::render(run, records, &mismatches, course)?;
    write("index.html", page.as_bytes())?;
    store.finish(run)?;
    let has_gradebook = mismatches.column.is_some();

    lines.extend(
        mismatches
            .column
            .map(|c| format!("Filled in the column {c}.")),
    );
    lines.extend(listed(
        "On the roster, with no submission",
        mismatches.missing,
    ));
    lines.extend(listed("Not matched to the roster", mismatches.unmatched));
    if !has_gradebook && store.folder.join(GRADEBOOK).exists() {
        lines.push(format!(
            "{GRADEBOOK} is from an earlier run. Pass --roster to bring it up to date."
        ));
    }
    if run.shard != Shard::WHOLE {
        lines.push(format!(
            "This is shard {}. `grader merge` joins the shards and takes --roster.",
            run.shard
        ));
    }
    let absent = store.record_count().saturating_sub(records.len());
    if absent > 0 {
        lines.push(format!(
            "Reports of earlier runs that are kept, but are not in this grades.csv: {absent}."
        ));
    }
    output::print((printable(&lines.join("\n")) + "\n").as_bytes())?;

    let problems = records.iter().filter_map(|record| record.problem.as_ref());
    let faults = problems.filter(|problem| problem.is_ours).count();
    ensure!(
        faults == 0,
        "{faults} of the submissions could not be graded through no fault of their own, and keep any earlier grade. \
         Run `grader doctor`, then grade the class again"
    );
    Ok(())
}

fn summary(records: &[Record]) -> Vec<String> {
    let with = |status| records.iter().filter(move |r| r.status() == status);
    let mut lines = vec![format!(
        "Students: {}. Graded: {}. Untouched: {}. Needing attention: {}.",
        records.len(),
        with("graded").count(),
        with("untouched").count(),
        with("attention").count()
    )];
    let explain = |record: &Record| format!("{}: {}", record.student.id, record.remarks());
    lines.extend(listed(
        "Needing attention",
        with("attention").map(explain).collect(),
    ));
    lines
}

fn listed(heading: &str, items: Vec<String>) -> Option<String> {
    let shown = items.iter().take(MOST_LISTED);
    let shown: String = shown.map(|item| format!("\n  {item}")).collect();
    let rest = match items.len().saturating_sub(MOST_LISTED) {
        0 => String::new(),
        more => format!("\n  and {more} more, in index.html"),
    };
    (!items.is_empty()).then(|| format!("{heading}:{shown}{rest}"))
}
