//! Saying why a call got no answer.

use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;

use spec::Fault;

use super::clock::Allowance;
use super::process::Process;
use super::watch::Interruption;
use crate::Limits;
use crate::sandbox::{Workspace, is_outside_signal};

const LOOK_FOR_A_LOOP: &str = "Look for a loop that never ends";
const MEDDLED: &str = "interfered with the runner's connection to the grader";
/// A stopped call that had printed this much was most likely printing for ever.
const MUCH_OUTPUT: u64 = 256 << 10;

/// Ends `process` and puts its fate into words.
pub fn explain(
    mut process: Process,
    interruption: Interruption,
    allowance: Allowance,
    limits: Limits,
) -> Fault {
    let seconds = seconds(allowance);
    match interruption {
        Interruption::Busy if process.printed() > MUCH_OUTPUT => endless_printing(),
        Interruption::Busy if process.memory_taken() > limits.memory / 16 => Fault::TimedOut(
            format!("was stopped after {seconds} s, and had kept taking memory. {LOOK_FOR_A_LOOP}"),
        ),
        Interruption::Busy => Fault::TimedOut(format!(
            "was stopped after {seconds} s of CPU time. {LOOK_FOR_A_LOOP}, or that does far too much"
        )),
        Interruption::Asleep => Fault::TimedOut(format!(
            "was stopped after sleeping or waiting for {seconds} s"
        )),
        Interruption::TooManyThreads => Fault::Crashed("started too many threads".to_owned()),
        Interruption::Garbled => Fault::Crashed(format!("returned far too much, or {MEDDLED}")),
        Interruption::Machine(problem) => Fault::Grader(problem),
        Interruption::Closed => match process.await_end(limits.call) {
            Ok(Some(status)) => explain_exit(status, &process.last_output(), limits),
            Ok(None) => Fault::Crashed(MEDDLED.to_owned()),
            Err(error) => Fault::Grader(format!("lost track of the runner: {error}")),
        },
    }
}

pub fn too_slow(allowance: Allowance) -> Fault {
    Fault::TimedOut(format!(
        "is too slow: its calls took more than {} s in all",
        seconds(allowance)
    ))
}

fn seconds(allowance: Allowance) -> f64 {
    (allowance.limit().as_secs_f64() * 100.0).round() / 100.0
}

fn endless_printing() -> Fault {
    Fault::TimedOut(format!(
        "was stopped because it kept printing output. {LOOK_FOR_A_LOOP}"
    ))
}

fn explain_exit(status: ExitStatus, last_output: &str, limits: Limits) -> Fault {
    Fault::Crashed(match status.signal() {
        None => format!(
            "made the process exit, with status {}, instead of returning",
            status.code().unwrap_or(0)
        ),
        Some(signal) if is_outside_signal(signal) => {
            return Fault::Grader(format!(
                "something else on this machine ended the runner ({status})"
            ));
        }
        Some(libc::SIGXFSZ) => return endless_printing(),
        Some(libc::SIGABRT) if last_output.contains("overflowed its stack") => {
            "overflowed the stack. Look for recursion that never ends, or that goes very deep"
                .to_owned()
        }
        Some(libc::SIGABRT) if last_output.contains("memory allocation of") => {
            format!(
                "ran out of memory; the limit is {} MB. Look for a list that keeps growing",
                limits.memory >> 20
            )
        }
        Some(libc::SIGABRT) => "aborted the process".to_owned(),
        Some(libc::SIGSEGV | libc::SIGBUS) => {
            "touched memory that is not its own (a segmentation fault)".to_owned()
        }
        Some(_) => format!("crashed the process ({status})"),
    })
}

/// Why the built lab could not be loaded. Unless that is plainly the lab's fault, it is the
/// machine's.
pub fn explain_load_failure(reason: &str, workspace: &Workspace, limits: Limits) -> Fault {
    let library = std::fs::read(workspace.path().join("lab.so")).unwrap_or_default();
    if let Some((_, name)) = reason.split_once("undefined symbol: ") {
        Fault::Crashed(format!(
            "can't be loaded: the lab refers to `{name}`, which does not exist"
        ))
    } else if loaded_size(&library).is_some_and(|size| size > limits.memory / 2) {
        Fault::Crashed(format!(
            "can't be loaded: a `static` of the lab is too large for {} MB of memory",
            limits.memory >> 20
        ))
    } else {
        Fault::Grader(format!(
            "can't load the built lab: {reason}. If the temporary folder is mounted noexec, point TMPDIR at another"
        ))
    }
}

/// The bytes that a 64-bit ELF file takes in memory: the sum over its program headers.
fn loaded_size(elf: &[u8]) -> Option<u64> {
    let number = |at: usize| Some(u64::from_le_bytes(*elf.get(at..)?.first_chunk()?));
    let (first_header, headers) = (number(32)? as usize, number(56)? as u16);
    (0..usize::from(headers)).try_fold(0_u64, |sum, index| {
        Some(sum.saturating_add(number(first_header + index * 56 + 40)?))
    })
}
