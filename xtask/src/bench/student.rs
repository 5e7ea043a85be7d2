//! A student's loop, in fresh handouts.

use std::fs::OpenOptions;
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

use super::timing::{medians, seconds};
use crate::{cargo, course, output_of, write_sources};

const LAB: &str = "lab06";

const SAVES: u32 = 21;

pub fn run(grader: &Path, builds: u32) -> Result<()> {
    report(
        "save to result: `cargo lab watch` / bare `cargo test`",
        &time_saves(grader)?,
    );
    report(
        "first `cargo test`: the handout / with proptest added",
        &time_first_builds(grader, builds)?,
    );
    Ok(())
}

fn time_saves(grader: &Path) -> Result<Vec<[f64; 2]>> {
    let (watched, bare) = (solved_handout(grader)?, solved_handout(grader)?);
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
        (0..SAVES).map(pair).collect()
    });
    writeln!(watch.stdin.as_mut().context("no pipe")?, "q").ok();
    watch.wait()?;
    times
}

fn time_first_builds(grader: &Path, builds: u32) -> Result<Vec<[f64; 2]>> {
    let first_test = |with_proptest| {
        let dir = solved_handout(grader)?;
        if with_proptest {
            output_of(cargo_in(dir.path()).args(["add", "--package", LAB, "--dev", "proptest@1"]))?;
        }
        // Downloads are not timed.
        output_of(cargo_in(dir.path()).args(["tree", "--package", LAB]))?;
        seconds(|| output_of(&mut test(dir.path())))
    };
    (0..builds)
        .map(|_| Ok([first_test(false)?, first_test(true)?]))
        .collect()
}

/// A handout of every lab, in which the core tasks of one are solved.
fn solved_handout(grader: &Path) -> Result<TempDir> {
    let dir = tempfile::tempdir()?;
    output_of(Command::new(grader).arg("handout").arg(dir.path()))?;
    let mut solution = course()?.files.sources(&format!("solutions/{LAB}"));
    solution.retain(|name, _| !name.starts_with("extensions/"));
    write_sources(&dir.path().join("labs").join(LAB).join("src"), &solution)?;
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

fn report(what: &str, pairs: &[[f64; 2]]) {
    let [ours, other] = medians(pairs);
    println!(
        "{what} = {ours:.3} s / {other:.3} s = {:.2} (medians of {})",
        ours / other,
        pairs.len()
    );
}
