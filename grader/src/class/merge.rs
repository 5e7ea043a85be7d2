//! `grader merge`.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use clap::Args;

use super::publish;
use super::record::{Record, Run};
use super::roster::RosterOptions;
use super::shard::Shard;
use super::store::{Store, write_if_changed};
use crate::options::CourseOptions;

/// Join the results of `grader class --shard` into what one machine would have written
#[derive(Args)]
pub struct Merge {
    /// The --out folder of every shard
    #[arg(required = true, value_name = "SHARD")]
    shards: Vec<PathBuf>,
    /// The folder for the joined results
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[command(flatten)]
    roster: RosterOptions,
    #[command(flatten)]
    course: CourseOptions,
}

impl Merge {
    pub fn run(self) -> Result<()> {
        let course = self.course.load()?;
        let (run, shards) = self.complete_set()?;
        let roster = self.roster.read(&run.lab_ids())?;
        let mut found = BTreeMap::new();
        for (shard, store) in &shards {
            for id in shard.of(&run.students) {
                let is_whole = |record: &Record| {
                    let has_report = |grade| store.report_bytes(id, grade).is_some();
                    record.grade.as_ref().is_none_or(has_report) && store.feedback_path(id).exists()
                };
                let record = store.record(id).filter(is_whole).with_context(|| {
                    let folder = store.folder.display();
                    format!("{folder} has lost the result of {id}. Run shard {shard} again")
                })?;
                found.insert(id, (record, store));
            }
        }

        let out = Store::open(&self.out)?;
        out.begin()?;
        let mut records = Vec::new();
        for (id, (record, store)) in found {
            for path in [Store::report_path, Store::feedback_path] {
                let from = path(store, id);
                let bytes =
                    fs::read(&from).with_context(|| format!("can't read {}", from.display()))?;
                write_if_changed(&path(&out, id), &bytes)?;
            }
            out.save(&record)?;
            records.push(record);
        }
        publish::all(&out, &run, &records, roster, &course)
    }

    /// The run that the shards make up, if each is there once and they agree.
    fn complete_set(&self) -> Result<(Run, Vec<(Shard, Store)>)> {
        let first = Store::view(&self.shards[0]).finished_run()?;
        let mut shards: Vec<(Shard, Store)> = Vec::new();
        for folder in &self.shards {
            let store = Store::view(folder);
            let run = store.finished_run()?;
            if let Some(difference) = difference(&first, &run) {
                bail!(
                    "{} and {} {difference}. Run every shard with the same download, flags and tools",
                    self.shards[0].display(),
                    folder.display()
                );
            }
            ensure!(
                shards.iter().all(|(shard, _)| *shard != run.shard),
                "shard {} is given twice, the second time as {}. Leave one out",
                run.shard,
                folder.display()
            );
            shards.push((run.shard, store));
        }
        let count = first.shard.count;
        let all = (1..=count).map(|number| Shard { number, count });
        let missing = all.filter(|wanted| shards.iter().all(|(shard, _)| shard != wanted));
        let missing: Vec<String> = missing.take(20).map(|shard| shard.to_string()).collect();
        ensure!(
            missing.is_empty(),
            "missing shard {}. Run it with `grader class --shard`, and name its folder here",
            missing.join(", ")
        );
        let shard = Shard::WHOLE;
        Ok((Run { shard, ..first }, shards))
    }
}

fn difference(one: &Run, other: &Run) -> Option<&'static str> {
    if one.shard.count != other.shard.count {
        Some("are from runs with different numbers of shards")
    } else if one.students != other.students {
        Some("are from different downloads")
    } else if one.labs != other.labs {
        Some("differ in their labs, course, seed, grader or Rust version")
    } else {
        None
    }
}
