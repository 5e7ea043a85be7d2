//! `grader class`: from a platform's download to its gradebook.
//!
//! ```text
//! layout (who is there?) -> marker (grade each) -> store (records) -> publish (CSV, page, roster)
//! ```

mod export;
mod gradescope;
mod layout;
mod marker;
mod merge;
mod page;
mod publish;
mod record;
mod roster;
mod shard;
mod store;
mod table;

use std::collections::BTreeMap;
use std::io::IsTerminal;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Args;
use engine::{Course, CourseLab};
use indicatif::{ProgressBar, ProgressStyle};
use intake::Starters;
use rayon::prelude::*;

pub use export::Export;
pub use merge::Merge;

use self::layout::{Cohort, Handin};
use self::marker::Marker;
use self::record::{Record, Run};
use self::roster::RosterOptions;
use self::shard::Shard;
use self::store::Store;
use crate::options::{GradingOptions, drop_switched_off};

/// Grade a whole class. Run it again to resume, or to regrade what has changed
#[derive(Args)]
pub struct Class {
    /// A Canvas, Moodle or Gradescope download, or a folder with a folder or archive per student
    path: PathBuf,
    /// The folder for the results
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[command(flatten)]
    options: GradingOptions,
    #[command(flatten)]
    roster: RosterOptions,
    /// How many submissions to grade at once [default: one for each core]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Grade only part I of N, counting from 1. `grader merge` joins the parts
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Grade everything afresh
    #[arg(long)]
    no_cache: bool,
}

impl Class {
    pub fn run(self) -> Result<()> {
        let threads = self.jobs.map_or(0, NonZeroUsize::get);
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads);
        pool.build()?.install(|| self.grade())
    }

    fn grade(&self) -> Result<()> {
        let course = self.options.load_course()?;
        let starters = course.starters();
        let own_files = [Some(&self.out), self.roster.roster.as_ref()];
        let cohort = Cohort::open(&self.path, own_files.into_iter().flatten())?;
        let labs = labs_to_grade(&course, &self.options.labs, &cohort, &starters)?;
        let lab_ids: Vec<&str> = labs.iter().map(|lab| lab.id.as_str()).collect();
        // Whatever can be wrong with the roster or the machine shows before anything is touched.
        let roster = self.roster.read(&lab_ids)?;
        let grader = self.options.grader(course)?;
        let store = Store::open(&self.out)?;

        let shard = self.shard.unwrap_or(Shard::WHOLE);
        let handins: Vec<&Handin> = shard.of(&cohort.handins).collect();
        eprintln!(
            "Grading {} for {} of the {} students in this {}.",
            lab_ids.join(", "),
            handins.len(),
            cohort.handins.len(),
            cohort.layout.description()
        );
        let marker = Marker::new(&grader, &labs, &store, !self.no_cache);
        store.begin()?;
        let progress = Progress::new(handins.len())?;
        let mark = |handin: &&Handin| {
            let record = marker.mark(&handin.student, cohort.read(handin, &starters), &starters);
            progress.advance();
            record
        };
        let records = handins.par_iter().with_max_len(1).map(mark);
        let records: Vec<Record> = records.collect::<Result<_>>()?;
        progress.0.finish_and_clear();
        eprintln!("{}", marker.tally());

        let run = Run::new(&grader, &labs, &cohort, shard);
        publish::all(&store, &run, &records, roster, grader.course())
    }
}

/// The labs called `names`, or else those that any student has started.
fn labs_to_grade(
    course: &Course,
    names: &[String],
    cohort: &Cohort,
    starters: &Starters,
) -> Result<Vec<CourseLab>> {
    let mut labs = course.select(names)?;
    if names.is_empty() {
        let labs_of = |handin| {
            let found = cohort.read(handin, starters).unwrap_or_default().labs;
            let found = found.into_iter();
            found.map(|(id, lab)| (intake::is_started(&lab.files, &starters[&id]), id))
        };
        let mut found: BTreeMap<bool, Vec<String>> = BTreeMap::new();
        let pairs = cohort.handins.par_iter().flat_map_iter(labs_of);
        for (is_started, id) in pairs.collect::<std::collections::BTreeSet<_>>() {
            found.entry(is_started).or_default().push(id);
        }
        let (_, ids) = found.pop_last().unwrap_or_default();
        ensure!(
            !ids.is_empty(),
            "no submission holds a lab. Check the path, or pass --lab to get each student's reason"
        );
        labs.retain(|lab| ids.contains(&lab.id));
    }
    drop_switched_off(&mut labs)?;
    Ok(labs.into_iter().cloned().collect())
}

/// A bar in a terminal, and now and then a line in a log.
struct Progress(ProgressBar);

impl Progress {
    const STUDENTS_PER_LINE: u64 = 100;

    fn new(students: usize) -> Result<Self> {
        let style = ProgressStyle::with_template("{wide_bar} {pos}/{len}, {eta} left")?;
        Ok(Self(ProgressBar::new(students as u64).with_style(style)))
    }

    fn advance(&self) {
        self.0.inc(1);
        let done = self.0.position();
        if done.is_multiple_of(Self::STUDENTS_PER_LINE) && !std::io::stderr().is_terminal() {
            eprintln!("{done}/{}", self.0.length().unwrap_or(done));
        }
    }
}
