//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::{Result, anyhow, bail};
use lexopt::prelude::*;

pub const HELP: &str = "\
Usage: cargo lab [COMMAND]

  status [LAB]          Show your progress and the next task (the default)
  watch [LAB]           Test again each time you save
  test [LAB] [TASK]     Test once, and show the first failure
      --all                 Test every lab that you have started
  hint [LAB] [TASK]     Show one more hint
  run [LAB]             Open the lab's demo, drawn by your code
      --model FILE.obj      Show another model (labs 8 to 10)
      --replay FILE         Take the events from a file, with no window
      --save FILE.png       Save the last frame, with no window
      --frames N            Measure the frames per second
      --still               Freeze animations
      --strict              Fail if a task is unfinished or panics
      --bundled             Build SDL2 from source even if it is installed
      --solution            Use solutions/, if you have it
  submit [LAB]...       Check your work and write the zip to hand in
      --out FILE.zip        Instead of submission.zip

LAB is `lab06` or `6`. Left out, it is the lab you are working on.";

pub enum Command {
    Help,
    Status(Option<String>),
    Watch(Option<String>),
    Test(Vec<String>),
    TestAll,
    Hint(Vec<String>),
    Run(RunOptions),
    Submit {
        labs: Vec<String>,
        out: Option<PathBuf>,
    },
}

#[derive(Default)]
pub struct RunOptions {
    pub lab: Option<String>,
    pub solution: bool,
    pub bundled: bool,
    pub windowless: bool,
    /// Arguments for the demo itself.
    pub passed_on: Vec<OsString>,
}

pub fn parse() -> Result<Command> {
    try_parse(lexopt::Parser::from_env())
        .map_err(|error| anyhow!("{error}. `cargo lab help` lists the commands."))
}

fn try_parse(mut parser: lexopt::Parser) -> Result<Command> {
    let verb = match parser.next()? {
        None => return Ok(Command::Status(None)),
        Some(Value(verb)) => verb.string()?,
        Some(Long("help") | Short('h')) => return Ok(Command::Help),
        Some(other) => bail!(other.unexpected()),
    };
    let (mut names, mut run, mut all, mut out) = (Vec::new(), RunOptions::default(), false, None);
    while let Some(argument) = parser.next()? {
        match (verb.as_str(), argument) {
            (_, Long("help") | Short('h')) => return Ok(Command::Help),
            (_, Value(name)) => names.push(name.string()?),
            ("test", Long("all")) => all = true,
            ("submit", Long("out")) => out = Some(parser.value()?.into()),
            ("run", Long("solution")) => run.solution = true,
            ("run", Long("bundled")) => run.bundled = true,
            ("run", Long(flag @ ("still" | "strict"))) => {
                run.passed_on.push(format!("--{flag}").into())
            }
            ("run", Long(option @ ("model" | "replay" | "save" | "frames"))) => {
                run.windowless |= matches!(option, "replay" | "save");
                run.passed_on.push(format!("--{option}").into());
                run.passed_on.push(parser.value()?);
            }
            (_, other) => bail!(other.unexpected()),
        }
    }
    Ok(match (verb.as_str(), names.len()) {
        ("help", _) => Command::Help,
        ("status", 0..=1) => Command::Status(names.pop()),
        ("watch", 0..=1) => Command::Watch(names.pop()),
        ("test", 0) if all => Command::TestAll,
        ("test", 0..=2) if !all => Command::Test(names),
        ("hint", 0..=2) => Command::Hint(names),
        ("run", 0..=1) => Command::Run(RunOptions {
            lab: names.pop(),
            ..run
        }),
        ("submit", _) => Command::Submit { labs: names, out },
        ("status" | "watch" | "test" | "hint" | "run", _) => bail!("too many names after `{verb}`"),
        _ => bail!("there is no command {verb:?}"),
    })
}
