//! Tests a lab each time one of its files is saved.
//!
//! Saves are found by looking at the files again and again. Unlike the system's notifications,
//! that also works on network drives, in containers, and on a Windows drive under WSL.

use std::io::{IsTerminal, stdin, stdout};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use anstream::{print, println};
use anyhow::Result;

use crate::course::{Course, Lab};
use crate::hint;
use crate::progress::{self, Progress};
use crate::show::{self, FAINT, paint};
use crate::source::{Stamp, stamps};

const POLL: Duration = Duration::from_millis(20);
const PROMPT: &str = "Watching for saves. Type h (hint), l (list labs) or q (quit), then Enter.";

pub fn watch(course: &Course, name: Option<&str>) -> Result<()> {
    let mut lab = progress::chosen_lab(course, name)?;
    let watched = if name.is_some() {
        vec![lab]
    } else {
        course.labs.iter().collect()
    };
    let mut saves = Saves::new(watched, lab);
    let typed = typed_lines();
    loop {
        if let Some(progress) = test(course, lab, &mut saves)? {
            println!("\n{}", paint(FAINT, PROMPT));
            while !saves.poll() {
                match typed.try_recv().as_deref().map(str::trim) {
                    Ok("q" | "quit") => return Ok(()),
                    Ok("h" | "hint") => hint::for_next_task(course, &progress)?,
                    Ok("l" | "list") => show::overview(course)?,
                    Ok(_) => println!("{}", paint(FAINT, PROMPT)),
                    Err(_) => thread::sleep(POLL),
                }
            }
        }
        lab = saves.latest_lab;
    }
}

/// Tests `lab` and shows how it went, unless another save comes first.
fn test<'a>(course: &Course, lab: &'a Lab, saves: &mut Saves) -> Result<Option<Progress<'a>>> {
    if stdout().is_terminal() {
        print!("\x1b[2J\x1b[H");
        std::io::Write::flush(&mut stdout())?;
    }
    let mut progress = Progress::untested(lab);
    // The half that was saved is shown first, without waiting for the other.
    let is_extension = saves.latest_is_extension;
    if !progress.retest(is_extension, &mut || saves.poll())? {
        return Ok(None);
    }
    show_half(&progress, is_extension);
    if !progress.retest(!is_extension, &mut || saves.poll())? {
        return Ok(None);
    }
    if !is_extension && progress.is_core_done() {
        show_half(&progress, true);
    } else if is_extension && !progress.is_core_done() {
        show::core_tasks(&progress);
    }
    show::next_step(course, &progress)?;
    Ok(Some(progress))
}

fn show_half(progress: &Progress, extensions: bool) {
    show::failure(progress, progress.next_task_where(extensions));
    if extensions {
        show::extension_tasks(progress);
    } else {
        show::core_tasks(progress);
    }
}

struct Saves<'a> {
    known: Vec<(&'a Lab, Vec<Stamp>)>,
    latest_lab: &'a Lab,
    latest_is_extension: bool,
    next_look: Instant,
}

impl<'a> Saves<'a> {
    fn new(labs: Vec<&'a Lab>, latest_lab: &'a Lab) -> Self {
        let known = labs.into_iter().map(|lab| (lab, stamps(lab))).collect();
        Self {
            known,
            latest_lab,
            latest_is_extension: false,
            next_look: Instant::now(),
        }
    }

    /// Whether anything has been saved since the last call.
    fn poll(&mut self) -> bool {
        let start = Instant::now();
        if start < self.next_look {
            return false;
        }
        let mut is_changed = false;
        for (lab, before) in &mut self.known {
            let now = stamps(lab);
            if now != *before {
                let extensions = lab.folder().join("src").join("extensions");
                let saved = now.iter().find(|stamp| !before.contains(stamp));
                self.latest_is_extension =
                    saved.is_some_and(|stamp| stamp.path.starts_with(extensions));
                (self.latest_lab, *before, is_changed) = (lab, now, true);
            }
        }
        // On a slow drive, looking must not take most of the time.
        self.next_look = start + 10 * start.elapsed().min(Duration::from_millis(100));
        is_changed
    }
}

fn typed_lines() -> Receiver<String> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || {
        stdin()
            .lines()
            .map_while(Result::ok)
            .try_for_each(|line| sender.send(line))
    });
    receiver
}
