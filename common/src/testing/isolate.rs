//! Runs each test in a process of its own, so that an endless loop, endless printing or a stack
//! overflow fails that one test with a message.

use std::fs::OpenOptions;
use std::io::{self, Read, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;
use std::{any, env, panic, thread};

/// If this environment variable names a file, each test appends one line to it: its task, its
/// [`Verdict`] and its own name, separated by tabs. `cargo lab` reads them.
pub const RESULTS_VARIABLE: &str = "RASTERLAB_RESULTS";
/// Set it to run tests in this process, as a debugger needs.
const IN_PROCESS_VARIABLE: &str = "RASTERLAB_IN_PROCESS";
const FINISHED: &str = "\n[the test finished]\n";
const TIME_LIMIT: Duration = Duration::from_secs(5);
const OUTPUT_LIMIT: u64 = 8 << 20;
const LINES_SHOWN: usize = 60;

/// How a test ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It passed.
    Passed,
    /// It reached the `todo!()` of the task it tests.
    NotStarted,
    /// It failed in any other way.
    Failed,
}

/// Runs `test`, which tests the task named `id`. It must be the whole body of a `#[test]`.
pub fn task<F: FnOnce()>(id: &str, test: F) {
    if env::var_os(IN_PROCESS_VARIABLE).is_some() {
        test();
        print!("{FINISHED}");
        return;
    }
    // A closure's type is named after the function around it: `public::steep::{{closure}}`.
    let path = any::type_name::<F>().trim_end_matches("::{{closure}}");
    let name = path.split_once("::").map_or(path, |(_crate, name)| name);
    let (ending, output) = run_alone(name).expect("could not start the test's process");
    let (verdict, message) = explain(id, ending, &output);
    record(id, verdict, name).expect("could not write the test's result");
    if !message.is_empty() {
        println!("{message}");
    }
    if verdict != Verdict::Passed {
        // Unlike `panic!`, this adds no message or backtrace that points into this file.
        panic::resume_unwind(Box::new(()));
    }
}

#[derive(Clone, Copy)]
enum Ending {
    Stopped,
    OutOfTime,
    TooMuchOutput,
}

fn run_alone(name: &str) -> io::Result<(Ending, String)> {
    let (reader, writer) = io::pipe()?;
    let mut child = Command::new(env::current_exe()?)
        .args([
            name,
            "--exact",
            "--nocapture",
            "--quiet",
            "--include-ignored",
        ])
        .env(IN_PROCESS_VARIABLE, "1")
        .env("RUST_BACKTRACE", "0")
        .stdin(Stdio::null())
        .stdout(writer.try_clone()?)
        .stderr(writer)
        .spawn()?;
    let (done, wait) = mpsc::channel::<()>();
    let reading = thread::spawn(move || {
        let mut output = Vec::new();
        let read = reader.take(OUTPUT_LIMIT).read_to_end(&mut output);
        drop(done);
        read.map(|_| output)
    });
    let out_of_time = wait.recv_timeout(TIME_LIMIT) == Err(mpsc::RecvTimeoutError::Timeout);
    child.kill()?;
    child.wait()?;
    let output = reading.join().expect("reading does not panic")?;
    let ending = if output.len() as u64 == OUTPUT_LIMIT {
        Ending::TooMuchOutput
    } else if out_of_time {
        Ending::OutOfTime
    } else {
        Ending::Stopped
    };
    Ok((ending, String::from_utf8_lossy(&output).into_owned()))
}

fn explain(id: &str, ending: Ending, output: &str) -> (Verdict, String) {
    let shown = own_output(output);
    let problem = match ending {
        Ending::OutOfTime => format!(
            "was stopped after {} s. Look for a loop that never ends.",
            TIME_LIMIT.as_secs()
        ),
        Ending::TooMuchOutput => format!(
            "was stopped after printing {} MB. Look for a loop that never ends.",
            OUTPUT_LIMIT >> 20
        ),
        Ending::Stopped if output.contains(FINISHED) => return (Verdict::Passed, shown),
        Ending::Stopped => match unwritten_task(output) {
            Some(name) if name == id || name.is_empty() => {
                let message = format!("NOT STARTED: `{id}`. `cargo lab` shows what to do next.");
                return (Verdict::NotStarted, message);
            }
            Some(name) => format!("reached the `todo!()` of `{name}`. Write that first."),
            None if output.contains("overflowed its stack") => {
                "overflowed the stack. Look for recursion that never ends.".to_owned()
            }
            None if output.contains("panicked at") => "did not pass this test.".to_owned(),
            None => "ended the process before the test was over.".to_owned(),
        },
    };
    (
        Verdict::Failed,
        format!("{shown}\n\nWRONG: `{id}` {problem}"),
    )
}

/// The text inside the `todo!()` that ended the test, if one did.
fn unwritten_task(output: &str) -> Option<&str> {
    let rest = output
        .lines()
        .find_map(|line| line.strip_prefix("not yet implemented"))?;
    Some(rest.trim_start_matches(": "))
}

/// The last lines that the test itself printed, without the test harness's chatter.
fn own_output(output: &str) -> String {
    let output = output
        .split_once("running 1 test\n")
        .map_or(output, |(_, rest)| rest);
    let end = [FINISHED, "note: run with `RUST_BACKTRACE", "\nfailures:\n"]
        .iter()
        .filter_map(|marker| output.find(marker))
        .min();
    let lines: Vec<&str> = output[..end.unwrap_or(output.len())]
        .trim()
        .lines()
        .collect();
    let skipped = lines.len().saturating_sub(LINES_SHOWN);
    let note = (skipped > 0).then(|| format!("[{skipped} earlier lines left out]"));
    let kept = lines[skipped..]
        .iter()
        .map(|line| line.chars().take(600).collect());
    note.into_iter()
        .chain(kept)
        .collect::<Vec<String>>()
        .join("\n")
}

fn record(id: &str, verdict: Verdict, name: &str) -> io::Result<()> {
    let Some(path) = env::var_os(RESULTS_VARIABLE) else {
        return Ok(());
    };
    let mut file = OpenOptions::new().create(true).append(true).open(path)?;
    // One write, so that the lines of tests that run at once do not mix.
    file.write_all(format!("{id}\t{verdict:?}\t{name}\n").as_bytes())
}
