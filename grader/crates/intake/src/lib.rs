//! Finds the labs' Rust files in whatever a student handed in.

use std::collections::BTreeMap;
use std::path::Path;

/// A lab's Rust files: the text of each, by its path below `src/` with `/` between folders.
pub type Sources = BTreeMap<String, String>;

/// All that the grader uses of what a student handed in.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Submission {
    /// Each lab that was found, by its id.
    pub labs: BTreeMap<String, LabSource>,
    /// What had to be chosen, mended or left out, in sentences for the report.
    pub notes: Vec<String>,
}

/// One lab of a [`Submission`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LabSource {
    /// Where in the submission it was found.
    pub origin: String,
    /// Its files.
    pub files: Sources,
}

/// The untouched stubs of each lab, by its id: what to look for.
pub type Starters = BTreeMap<String, Sources>;

/// Reads the labs in the folder at `path`.
pub fn read(path: &Path, starters: &Starters) -> std::io::Result<Submission> {
    let mut submission = Submission::default();
    let path = path.canonicalize()?;
    for id in starters.keys() {
        let own = path.ends_with(id).then(|| path.clone());
        let places = [path.join("labs").join(id), path.join(id)]
            .into_iter()
            .chain(own);
        let Some(src) = places
            .map(|place| place.join("src"))
            .find(|src| src.is_dir())
        else {
            continue;
        };
        let mut files = Sources::new();
        for entry in walkdir::WalkDir::new(&src).follow_root_links(false) {
            let entry = entry?;
            if entry.file_type().is_file() && entry.path().extension().is_some_and(|e| e == "rs") {
                let name = entry.path().strip_prefix(&src).unwrap_or(entry.path());
                files.insert(
                    name.display().to_string(),
                    common::text::read(entry.path())?,
                );
            }
        }
        submission.labs.insert(
            id.clone(),
            LabSource {
                origin: format!("{id}/src"),
                files,
            },
        );
    }
    Ok(submission)
}
