//! The folder of results.

use std::fs::{self, File, TryLockError};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use engine::hash;
use engine::report::Report;
use serde::{Deserialize, Serialize};

use super::record::{FORMAT, Grade, Record, Run};
use crate::output::write_atomically;

const RECORDS: &str = "state/students";
const RUN: &str = "state/run.json";

pub struct Store {
    pub folder: PathBuf,
    /// The kernel lets go of this when the process dies, however it dies.
    _lock: Option<File>,
}

/// What every version of a stored file has.
#[derive(Deserialize)]
struct Versioned {
    format: u32,
}

impl Store {
    /// Opens `folder` for writing, which one process may do at a time.
    pub fn open(folder: &Path) -> Result<Self> {
        let lock = fs::create_dir_all(folder.join(RECORDS))
            .and_then(|()| File::create(folder.join("state/lock")))
            .with_context(|| format!("can't write to {}. Check --out", folder.display()))?;
        // Some network file systems have no locks, and do without.
        if let Err(TryLockError::WouldBlock) = lock.try_lock() {
            bail!(
                "another grader is writing to {}. Wait for it, or give each shard its own --out",
                folder.display()
            );
        }
        let store = Self {
            folder: folder.to_owned(),
            _lock: Some(lock),
        };
        store.check_format()?;
        Ok(store)
    }

    /// Opens `folder` for reading.
    pub fn view(folder: &Path) -> Self {
        Self {
            folder: folder.to_owned(),
            _lock: None,
        }
    }

    fn check_format(&self) -> Result<()> {
        let stored: Option<Versioned> = read_json(&self.folder.join(RUN));
        ensure!(
            stored.is_none_or(|stored| stored.format <= FORMAT),
            "{} was written by a newer grader. Use that one, or another folder",
            self.folder.display()
        );
        Ok(())
    }

    /// Marks the folder as unfinished, and clears away what a killed run was writing.
    pub fn begin(&self) -> Result<()> {
        for part in ["", "state", RECORDS, "reports", "feedback"] {
            let entries = fs::read_dir(self.folder.join(part)).into_iter().flatten();
            for entry in entries.flatten() {
                let name = entry.file_name().to_string_lossy().into_owned();
                if name.starts_with(".tmp") && name.len() == ".tmp123456".len() {
                    // It is only litter, so it may stay.
                    let _ = fs::remove_file(entry.path());
                }
            }
        }
        remove(&self.folder.join(RUN))
    }

    pub fn finish(&self, run: &Run) -> Result<()> {
        write_json(&self.folder.join(RUN), run)
    }

    pub fn finished_run(&self) -> Result<Run> {
        self.check_format()?;
        read_json(&self.folder.join(RUN)).with_context(|| {
            format!(
                "{} holds no finished run of `grader class`. Run or resume it, then merge again",
                self.folder.display()
            )
        })
    }

    pub fn report_path(&self, student: &str) -> PathBuf {
        self.folder.join(format!("reports/{student}.json"))
    }

    pub fn feedback_path(&self, student: &str) -> PathBuf {
        self.folder.join(format!("feedback/{student}.html"))
    }

    fn record_path(&self, student: &str) -> PathBuf {
        self.folder.join(format!("{RECORDS}/{student}.json"))
    }

    /// A record that is damaged counts as none, and so is made again.
    pub fn record(&self, student: &str) -> Option<Record> {
        read_json(&self.record_path(student)).filter(|record: &Record| record.format == FORMAT)
    }

    /// How many students have records here.
    pub fn record_count(&self) -> usize {
        fs::read_dir(self.folder.join(RECORDS)).map_or(0, Iterator::count)
    }

    /// Written last of a student's files, so that a record vouches for the others.
    pub fn save(&self, record: &Record) -> Result<()> {
        write_json(&self.record_path(&record.student.id), record)
    }

    /// The report's file, if it is still the one that `grade` was made from.
    pub fn report_bytes(&self, student: &str, grade: &Grade) -> Option<Vec<u8>> {
        let bytes = fs::read(self.report_path(student)).ok()?;
        (hash([&bytes]) == grade.report_hash).then_some(bytes)
    }

    pub fn report(&self, student: &str, grade: &Grade) -> Option<Report> {
        serde_json::from_slice(&self.report_bytes(student, grade)?).ok()
    }
}

/// Leaves a file that is up to date alone, so that its date says when it last changed.
pub fn write_if_changed(path: &Path, contents: &[u8]) -> Result<()> {
    if fs::read(path).is_ok_and(|old| old == contents) {
        return Ok(());
    }
    write_atomically(path, contents)
}

fn remove(path: &Path) -> Result<()> {
    match fs::remove_file(path) {
        Err(error) if error.kind() != ErrorKind::NotFound => {
            Err(error).with_context(|| format!("can't remove {}", path.display()))
        }
        _ => Ok(()),
    }
}

fn read_json<T: for<'de> Deserialize<'de>>(path: &Path) -> Option<T> {
    serde_json::from_slice(&fs::read(path).ok()?).ok()
}

fn write_json(path: &Path, value: &impl Serialize) -> Result<()> {
    write_atomically(path, &serde_json::to_vec(value)?)
}
