//! `grader class`, `merge`, `export` and `bundle`, and the platforms' formats, end to end.

mod platforms;
mod rosters;
mod runs;

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use sample_class::pack::{self, Files, under};
use sample_class::{Work, read_csv};
use tempfile::TempDir;

/// A folder in which the grader is run.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// With a folder `class` of these students.
    fn with(students: &[(&str, Work)]) -> Self {
        let desk = Self::new();
        for &(name, work) in students {
            desk.hand_in(name, work);
        }
        desk
    }

    fn hand_in(&self, student: &str, work: Work) {
        self.write(&under(&format!("class/{student}/"), &lab(work)));
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, files: &Files) {
        pack::write(self.0.path(), files);
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// One column of a CSV file.
    fn column(&self, file: &str, heading: &str) -> Vec<String> {
        let cell = |row: BTreeMap<String, String>| row[heading].clone();
        read_csv(&self.path(file)).into_iter().map(cell).collect()
    }

    fn grader(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_grader"));
        command
            .args(arguments.split(' '))
            .current_dir(self.0.path())
            .env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"))
            .env_remove("RASTERLAB_COURSE");
        command
    }

    #[track_caller]
    fn succeeds(&self, arguments: &str) -> String {
        said(&mut self.grader(arguments), true)
    }

    #[track_caller]
    fn fails(&self, arguments: &str) -> String {
        said(&mut self.grader(arguments), false)
    }
}

fn lab(work: Work) -> Files {
    under("lab06/src/", &work.files(0))
}

/// All that `command` prints.
#[track_caller]
fn said(command: &mut Command, should_succeed: bool) -> String {
    let output = command.output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert_eq!(output.status.success(), should_succeed, "{text}");
    text
}

#[track_caller]
fn assert_says(text: &str, phrase: &str) {
    assert!(text.contains(phrase), "{phrase:?} is not in:\n{text}");
}
