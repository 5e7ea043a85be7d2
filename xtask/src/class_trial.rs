//! `cargo xtask class-trial` and `cargo xtask sample-class`.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, thread};

use anyhow::{Result, ensure};
use clap::Args;
use sample_class::{Class, Layout, read_rows};
use tempfile::TempDir;

use crate::{built, output_of};

/// Grade a generated class in each platform's layout, and again while killing the grader
#[derive(Args)]
pub struct ClassTrial {
    /// Students in each class
    #[arg(long, default_value_t = 300)]
    students: usize,
    /// Picks the moments of the kills
    #[arg(long, default_value_t = 1)]
    seed: u64,
}

/// Write a generated class of lab 6 submissions, in each platform's layout, to try the grader on
#[derive(Args)]
pub struct SampleClass {
    /// The folder to write them in
    folder: PathBuf,
    /// Students in each class
    #[arg(long, default_value_t = 30)]
    students: usize,
}

const VARIANTS: usize = 4;
const MOST_KILLS: u32 = 10;

impl SampleClass {
    pub fn run(self) -> Result<()> {
        fs::create_dir_all(&self.folder)?;
        for layout in Layout::ALL {
            let class = Class::write(&self.folder, layout, self.students, VARIANTS);
            println!("{}", class.path.display());
        }
        Ok(())
    }
}

impl ClassTrial {
    pub fn run(self) -> Result<()> {
        let grader = built(&["--package", "grader"], "grader")?;
        output_of(Command::new(&grader).arg("doctor"))?;
        for layout in Layout::ALL {
            let folder = TempDir::new()?;
            let class = Class::write(folder.path(), layout, self.students, VARIANTS);
            let grade = |out: &Path| {
                let mut command = Command::new(&grader);
                command.arg("class").arg(&class.path).arg("--out").arg(out);
                // A killed grader can't clear away its temporary files.
                command
                    .args(["--lab", "lab06", "--core"])
                    .env("TMPDIR", folder.path());
                command
            };
            let [calm, killed] = ["calm", "killed"].map(|name| folder.path().join(name));
            let start = Instant::now();
            output_of(&mut grade(&calm))?;
            let whole_run = start.elapsed();
            let rows = read_rows(&calm);
            ensure!(
                rows.len() == class.rows.len(),
                "{layout:?}: rows are missing"
            );
            for (row, expected) in rows.iter().zip(&class.rows) {
                ensure!(row == expected, "{layout:?}: {row:?} is not {expected:?}");
            }

            let kills = self.kill_repeatedly(&mut grade(&killed), whole_run)?;
            ensure!(kills > 0, "{layout:?}: each run ended before its kill");
            output_of(&mut grade(&killed))?;
            for name in ["grades.csv", "index.html"] {
                let is_same = fs::read(calm.join(name))? == fs::read(killed.join(name))?;
                ensure!(is_same, "{layout:?}: {name} differs after the kills");
            }
            let count = rows.len();
            println!("{layout:?}: {count} rows as expected, and the same after {kills} kills");
        }
        Ok(())
    }

    /// Returns how many runs were killed before one finished.
    fn kill_repeatedly(&self, command: &mut Command, whole_run: Duration) -> Result<u32> {
        command.stdout(Stdio::null()).stderr(Stdio::null());
        for kills in 0..MOST_KILLS {
            let mut random = DefaultHasher::new();
            (self.seed, kills).hash(&mut random);
            let mut child = command.spawn()?;
            thread::sleep(whole_run.mul_f64((random.finish() % 1000) as f64 / 4000.0));
            child.kill()?;
            if child.wait()?.success() {
                return Ok(kills);
            }
        }
        Ok(MOST_KILLS)
    }
}
