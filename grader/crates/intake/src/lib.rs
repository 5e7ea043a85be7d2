//! Finds the labs' Rust files in whatever a student handed in.
//!
//! ```text
//! folder or archive -> gather (Rust files, by path) -> candidates (which lab?) -> choose
//! ```
//!
//! No name from a submission is ever used to write a file here.

#![warn(missing_docs)]

mod archive;
mod candidate;
mod choose;
mod download;
mod error;
mod gather;
pub mod limits;
mod members;
mod mend;
mod names;
mod recognise;

use std::collections::BTreeMap;
use std::path::Path;

pub use download::{Download, Entry};
pub use error::Error;
pub use names::{lab_number, without_archive_ending};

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

/// Reads the labs in the folder, archive or Rust file at `path`. There is at least one.
pub fn read(path: &Path, starters: &Starters) -> Result<Submission, Error> {
    let mut gathered = gather::Gathered::default();
    gathered.add_path(path, None)?;
    choose::submission(gathered, &path.display().to_string(), starters)
}

/// Whether `text` is the starter's file `name`, but for spacing.
pub fn is_untouched(name: &str, text: &str, starter: &Sources) -> bool {
    starter
        .get(name)
        .is_some_and(|stub| stub == text || stub.split_whitespace().eq(text.split_whitespace()))
}

/// Whether any of `files` differs from the starter's.
pub fn is_started(files: &Sources, starter: &Sources) -> bool {
    let mut files = files.iter();
    files.any(|(name, text)| !is_untouched(name, text, starter))
}
