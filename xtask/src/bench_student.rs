//! `cargo xtask bench-student`.

use std::fs::{self, OpenOptions};
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use clap::Args;
use tempfile::TempDir;

use crate::{cargo, output_of, root};

const LAB: &str = "lab06";

/// Time a student's loop in fresh handouts, each figure beside what it is compared with
#[derive(Args)]
pub struct BenchStudent {
    /// How many saves to time
    #[arg(long, default_value_t = 21, value_parser = clap::value_parser!(u32).range(1..))]
    saves: u32,
    /// How many first builds to time
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u32).range(1..))]
    builds: u32,
}

impl BenchStudent {
    pub fn run(self) -> Result<()> {
        report(
            "save to result: `cargo lab watch` / bare `cargo test`",
            self.time_saves()?,
        );
        report(
            "first `cargo test`: the handout / with proptest added",
            self.time_first_builds()?,
        );
        Ok(())
    }

    fn time_saves(&self) -> Result<Vec<[f64; 2]>> {
        let (watched, bare) = (solved_handout()?, solved_handout()?);
        output_of(&mut test(bare.path()))?;
        let mut watch = cargo_in(watched.path())
            .args(["lab", "watch"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        let mut lines = BufReader::new(watch.stdout.take().context("no pipe")?)
            .lines()
            .map_while(Result::ok);
        let mut read_result = || {
            let report: String = lines
                .by_ref()
                .take_while(|line| !line.starts_with("Watching"))
                .collect();
            ensure!(
                report.contains("Every core task"),
                "the solution did not pass: {report}"
            );
            Ok(())
        };
        let times = read_result().and_then(|()| {
            let pair = |edit| {
                // Saves must fall at different moments between two looks at the files.
                thread::sleep(Duration::from_millis(100 + u64::from(edit) * 7 % 40));
                save(watched.path(), edit)?;
                let in_watch = seconds(&mut read_result)?;
                save(bare.path(), edit)?;
                Ok([in_watch, seconds(|| output_of(&mut test(bare.path())))?])
            };
            (0..self.saves).map(pair).collect()
        });
        writeln!(watch.stdin.as_mut().context("no pipe")?, "q").ok();
        watch.wait()?;
        times
    }

    fn time_first_builds(&self) -> Result<Vec<[f64; 2]>> {
        let first_test = |with_proptest| {
            let dir = solved_handout()?;
            if with_proptest {
                output_of(cargo_in(dir.path()).args([
                    "add",
                    "--package",
                    LAB,
                    "--dev",
                    "proptest@1",
                ]))?;
            }
            // Downloads are not timed.
            output_of(cargo_in(dir.path()).args(["tree", "--package", LAB]))?;
            seconds(|| output_of(&mut test(dir.path())))
        };
        (0..self.builds)
            .map(|_| Ok([first_test(false)?, first_test(true)?]))
            .collect()
    }
}

/// A handout of every lab, in which the core tasks of one are solved.
fn solved_handout() -> Result<TempDir> {
    let dir = tempfile::tempdir()?;
    output_of(
        cargo()
            .args(["run", "--quiet", "--package", "grader", "--", "handout"])
            .arg(dir.path()),
    )?;
    for entry in fs::read_dir(root().join("solutions").join(LAB).join("src"))? {
        let entry = entry?;
        if entry.path().is_file() {
            fs::copy(
                entry.path(),
                dir.path()
                    .join("labs")
                    .join(LAB)
                    .join("src")
                    .join(entry.file_name()),
            )?;
        }
    }
    Ok(dir)
}

fn cargo_in(dir: &Path) -> Command {
    let mut command = cargo();
    command
        .current_dir(dir)
        .env("CARGO_TARGET_DIR", dir.join("target"));
    command
}

fn test(dir: &Path) -> Command {
    let mut command = cargo_in(dir);
    command.args(["test", "--package", LAB]);
    command
}

fn save(dir: &Path, edit: u32) -> Result<()> {
    let mut file = OpenOptions::new()
        .append(true)
        .open(dir.join("labs").join(LAB).join("src/lib.rs"))?;
    Ok(file.write_all(format!("pub fn edit_{edit}() {{}}\n").as_bytes())?)
}

fn seconds<T>(work: impl FnOnce() -> Result<T>) -> Result<f64> {
    let start = Instant::now();
    work()?;
    Ok(start.elapsed().as_secs_f64())
}

fn report(what: &str, pairs: Vec<[f64; 2]>) {
    let [ours, other] = [0, 1].map(|side| {
        let mut times: Vec<f64> = pairs.iter().map(|pair| pair[side]).collect();
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    });
    println!(
        "{what} = {ours:.3} s / {other:.3} s = {:.2} (medians of {})",
        ours / other,
        pairs.len()
    );
}
