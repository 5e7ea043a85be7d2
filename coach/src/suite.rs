//! Runs one file of a lab's public tests.

use std::io::Read;
use std::path::Path;
use std::process::{self, Child, Stdio};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{fs, thread};

use anyhow::{Context, Result};
use common::testing::{RESULTS_VARIABLE, STOP_VARIABLE, Verdict};
use serde::{Deserialize, Serialize};

use crate::cargo;
use crate::course::Lab;

const POLL: Duration = Duration::from_millis(25);
/// How long a cancelled run has to wind up by itself, which leaves no process behind.
const GRACE: Duration = Duration::from_secs(3);

/// How the core tests, or the extensions' tests, went.
#[derive(Clone, Serialize, Deserialize)]
pub enum Outcome {
    /// They were not run, since every task is still its `todo!()`.
    Untouched,
    /// They did not build, for this reason.
    Broken(String),
    /// They ran. These are in the order of the file.
    Ran(Vec<Test>),
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Test {
    pub task: String,
    pub name: String,
    #[serde(with = "VerdictName")]
    pub verdict: Verdict,
    /// What it printed, if it failed.
    pub output: String,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Verdict")]
enum VerdictName {
    Passed,
    NotStarted,
    Failed,
}

/// Runs the tests, unless `cancel` says true meanwhile, in which case there is no outcome.
pub fn run(
    lab: &Lab,
    extensions: bool,
    cancel: &mut dyn FnMut() -> bool,
) -> Result<Option<Outcome>> {
    let target = if extensions { "extensions" } else { "public" };
    let results = lab.memo(&format!("{}.results", process::id()))?;
    let stop = results.with_extension("stop");
    fs::write(&results, "")?;
    fs::remove_file(&stop).ok();

    let mut child = cargo::command("test")
        .args(["--package", &lab.id, "--test", target])
        .args(extensions.then_some("--features=extensions"))
        .current_dir(&lab.root)
        .env(RESULTS_VARIABLE, &results)
        .env(STOP_VARIABLE, &stop)
        .env_remove("RUST_TEST_NOCAPTURE")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .context("could not start cargo")?;
    let output = wait(&mut child, &stop, cancel);
    let lines = fs::read_to_string(&results)?;
    fs::remove_file(results).ok();
    fs::remove_file(stop).ok();

    Ok(output?.map(|(printed, messages)| {
        if !printed.contains("\ntest result: ") {
            return Outcome::Broken(cargo::first_errors(&messages));
        }
        let file = lab.folder().join("tests").join(target).with_extension("rs");
        Outcome::Ran(read_tests(
            &lines,
            &printed,
            &fs::read_to_string(file).unwrap_or_default(),
        ))
    }))
}

/// What the tests printed and what Cargo said, or `None` if the run was cancelled.
fn wait(
    child: &mut Child,
    stop: &Path,
    cancel: &mut dyn FnMut() -> bool,
) -> Result<Option<(String, String)>> {
    let (mut out, errors) = child
        .stdout
        .take()
        .zip(child.stderr.take())
        .context("no pipes")?;
    let (sender, finished) = mpsc::channel();
    thread::spawn(move || {
        let messages = thread::spawn(|| cargo::read_messages(errors, |_| {}));
        let mut printed = Vec::new();
        out.read_to_end(&mut printed).ok();
        let printed = String::from_utf8_lossy(&printed).into_owned();
        sender
            .send((printed, messages.join().unwrap_or_default()))
            .ok();
    });
    let output = loop {
        match finished.recv_timeout(POLL) {
            Err(RecvTimeoutError::Timeout) if cancel() => {
                fs::write(stop, "")?;
                if finished.recv_timeout(GRACE).is_err() {
                    child.kill()?;
                }
                break None;
            }
            Err(RecvTimeoutError::Timeout) => {}
            ended => break Some(ended?),
        }
    };
    child.wait()?;
    Ok(output)
}

fn read_tests(results: &str, printed: &str, source: &str) -> Vec<Test> {
    let read = |line: &str| {
        let [task, verdict, name] = line.split('\t').collect::<Vec<_>>()[..] else {
            return None;
        };
        Some(Test {
            task: task.to_owned(),
            name: name.to_owned(),
            verdict: Verdict::ALL
                .into_iter()
                .find(|known| format!("{known:?}") == verdict)?,
            output: output_of(name, printed).unwrap_or_default().to_owned(),
        })
    };
    let mut tests: Vec<Test> = results.lines().filter_map(read).collect();
    // A file starts each task with its simplest test, which is the best failure to show.
    tests.sort_by_cached_key(|test| (position_in(source, &test.name), test.name.clone()));
    tests
}

fn position_in(source: &str, test: &str) -> Option<usize> {
    let (module, function) = test.rsplit_once("::").unwrap_or(("", test));
    let start = source.find(&format!("mod {module} ")).unwrap_or(0);
    Some(start + source[start..].find(&format!("fn {function}("))?)
}

fn output_of<'a>(test: &str, printed: &'a str) -> Option<&'a str> {
    let (_, rest) = printed.split_once(&format!("---- {test} stdout ----\n"))?;
    let end = ["\n---- ", "\nfailures:\n"]
        .iter()
        .filter_map(|next| rest.find(next))
        .min();
    Some(rest[..end.unwrap_or(rest.len())].trim())
}
