//! Choosing one copy of each lab, and saying what was chosen.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::candidate::{self, Candidate};
use crate::gather::Gathered;
use crate::{Error, LabSource, Sources, Starters, Submission, is_started, names};

const MOST_FAILURES_TOLD: usize = 5;
const LEFT_OUT: &str = "links, special files and unusable names are not read";

/// The labs in `gathered`, which errors call `name`.
pub(crate) fn submission(
    mut gathered: Gathered,
    name: &str,
    starters: &Starters,
) -> Result<Submission, Error> {
    let mut copies: BTreeMap<&str, Vec<Candidate>> = BTreeMap::new();
    for candidate in candidate::find(&gathered, starters)? {
        copies.entry(candidate.lab).or_default().push(candidate);
    }
    if copies.is_empty() {
        return Err(gathered.failures.pop().unwrap_or_else(|| Error::NoLab {
            name: name.to_owned(),
            contents: describe(&gathered),
        }));
    }

    let mut submission = Submission::default();
    for (lab, mut copies) in copies {
        if copies.len() > 1 {
            copies.sort_by_cached_key(|copy| Reverse(merit(copy, &starters[lab])));
        }
        let best = copies.remove(0);
        let differing = copies.iter().filter(|other| other.files != best.files);
        let others: Vec<&str> = differing.map(|other| other.origin.as_str()).collect();
        if !others.is_empty() {
            submission.notes.push(format!(
                "{lab}: there are several copies. Graded {}, not {}.",
                best.origin,
                names::list(&others)
            ));
        }
        submission.notes.extend(best.notes);
        let source = LabSource {
            origin: best.origin,
            files: best.files,
        };
        submission.labs.insert(lab.to_owned(), source);
    }
    for failure in gathered.failures.iter().take(MOST_FAILURES_TOLD) {
        submission.notes.push(format!("Left out: {failure}."));
    }
    if !gathered.left_out.is_empty() {
        let files = names::list(&gathered.left_out);
        submission
            .notes
            .push(format!("Left out {files}: {LEFT_OUT}."));
    }
    Ok(submission)
}

/// What makes one copy likelier than another to be the one meant, the weightiest first.
fn merit(copy: &Candidate, starter: &Sources) -> impl Ord + use<> {
    let stubs = |text: &String| text.matches("todo!(").count();
    let core = copy
        .files
        .iter()
        .filter(|(name, _)| !name.starts_with(crate::mend::EXTENSIONS));
    (
        is_started(&copy.files, starter),
        copy.is_whole,
        copy.upload,
        Reverse(copy.nesting),
        Reverse(core.map(|(_, text)| stubs(text)).sum::<usize>()),
        copy.is_in_place,
        Reverse(copy.origin.matches('/').count()),
        names::numbers(&copy.origin),
    )
}

/// What a submission holds in place of a lab.
fn describe(gathered: &Gathered) -> String {
    let files: Vec<&String> = gathered.files.keys().chain(&gathered.others).collect();
    match (files.is_empty(), gathered.left_out.is_empty()) {
        (true, true) => "it is empty".to_owned(),
        (false, true) => format!("it holds only {}", names::list(&files)),
        (_, false) => format!("{} ({LEFT_OUT})", names::list(&gathered.left_out)),
    }
}
