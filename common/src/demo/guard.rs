//! Calls a lab's functions so that an unfinished or broken one does not end the demo.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::{Mutex, Once};
use std::time::Duration;
use std::{fmt, process, thread};

/// Panics are slow, so a task that fails this often rests until the next frame.
const FAILURES_PER_FRAME: u32 = 100;
const PATIENCE_SECONDS: u32 = 10;

thread_local! {
    static PROBLEMS: RefCell<Vec<(Problem, u32)>> = const { RefCell::new(Vec::new()) };
    static IN_TASK: Cell<bool> = const { Cell::new(false) };
    static LAST_PANIC: Cell<Option<(String, String)>> = const { Cell::new(None) };
}

/// The task that is running and for how many seconds the watchdog has seen it run.
static RUNNING: Mutex<Option<(&str, u32)>> = Mutex::new(None);

/// Why a task gave no answer.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Problem {
    pub task: &'static str,
    /// What the panic said.
    message: String,
    /// Its file and line.
    place: String,
}

impl Problem {
    /// The name inside the `todo!()` that was reached, if that is what happened.
    pub fn unwritten(&self) -> Option<&str> {
        let rest = self.message.strip_prefix("not yet implemented")?;
        Some(rest.strip_prefix(": ").unwrap_or(self.task))
    }

    /// Whether showing both would tell the reader nothing more.
    pub fn repeats(&self, other: &Self) -> bool {
        self.task == other.task
            || (self.unwritten().is_some() && self.to_string() == other.to_string())
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let place = &self.place;
        match self.unwritten() {
            Some(name) => write!(f, "{name} is not written yet: {place}"),
            None => write!(f, "{} panicked at {place}: {}", self.task, self.message),
        }
    }
}

/// Runs `call`, which uses the task named `id`. If it reaches a `todo!()` or panics, the window
/// says so and the answer is `None`.
pub fn task<T>(id: &'static str, call: impl FnOnce() -> T) -> Option<T> {
    let outer = enter(id)?;
    let result = panic::catch_unwind(AssertUnwindSafe(call));
    leave(outer);
    result.map_err(|_| record(id)).ok()
}

/// The state to go back to after a task, since tasks may nest.
struct Outer {
    in_task: bool,
    running: Option<(&'static str, u32)>,
}

fn enter(id: &'static str) -> Option<Outer> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |info| match IN_TASK.get() {
            true => LAST_PANIC.set(Some(describe(info))),
            false => usual(info),
        }));
    });
    let is_resting = PROBLEMS.with_borrow(|problems| {
        let worn_out = |(p, count): &(Problem, u32)| p.task == id && *count >= FAILURES_PER_FRAME;
        problems.iter().any(worn_out)
    });
    (!is_resting).then(|| Outer {
        in_task: IN_TASK.replace(true),
        running: RUNNING.lock().unwrap().replace((id, 0)),
    })
}

fn leave(outer: Outer) {
    IN_TASK.set(outer.in_task);
    *RUNNING.lock().unwrap() = outer.running;
}

fn describe(info: &PanicHookInfo) -> (String, String) {
    let message = info.payload_as_str().unwrap_or("no message");
    let place = info
        .location()
        .map(|at| format!("{}:{}", at.file(), at.line()));
    (message.to_owned(), place.unwrap_or_default())
}

fn record(task: &'static str) {
    let (message, place) = LAST_PANIC.take().unwrap_or_default();
    PROBLEMS.with_borrow_mut(|problems| {
        match problems.iter_mut().find(|(known, _)| known.task == task) {
            Some((_, count)) => *count += 1,
            None => problems.push((
                Problem {
                    task,
                    message,
                    place,
                },
                1,
            )),
        }
    });
}

/// The first problem of each task since the last call.
pub(super) fn take_problems() -> Vec<Problem> {
    let problems = PROBLEMS.take().into_iter();
    problems.map(|(problem, _)| problem).collect()
}

/// Ends the program with a message if a task never returns. Nothing gentler can stop a loop.
pub(super) fn start_watchdog() {
    thread::spawn(|| {
        loop {
            // Counting sleeps, not reading a clock, leaves time at a breakpoint out.
            thread::sleep(Duration::from_secs(1));
            if let Some((id, seconds)) = RUNNING.lock().unwrap().as_mut() {
                *seconds += 1;
                if *seconds > PATIENCE_SECONDS {
                    eprintln!(
                        "error: `{id}` has run for {PATIENCE_SECONDS} s. \
                         Look for a loop that never ends."
                    );
                    process::exit(1);
                }
            }
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unwritten_task_is_told_from_a_panic() {
        assert_eq!(task("fine", || 7), Some(7));
        assert_eq!(task("outer", || -> u8 { todo!("inner") }), None);
        assert_eq!(task("broken", || -> u8 { panic!("bad {}", 1) }), None);
        let texts: Vec<String> = take_problems().iter().map(Problem::to_string).collect();
        assert_eq!(texts.len(), 2);
        assert!(texts[0].starts_with("inner is not written yet: common"));
        assert!(texts[1].starts_with("broken panicked at") && texts[1].ends_with(": bad 1"));
    }

    #[test]
    fn a_task_that_keeps_failing_rests_until_the_next_frame() {
        let mut calls = 0;
        for _ in 0..1000 {
            task("broken", || {
                calls += 1;
                panic!()
            });
        }
        assert_eq!((calls, take_problems().len()), (FAILURES_PER_FRAME, 1));
        assert_eq!(task("broken", || 1), Some(1));
    }
}
