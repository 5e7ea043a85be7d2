//! Maintainers' commands, run as `cargo xtask`.

mod audit;
mod authoring;
mod bench_student;
mod pictures;
mod without_landlock;

use std::ffi::OsString;
use std::os::unix::process::CommandExt;
use std::path::Path;

use anyhow::Result;
use clap::Parser;

/// Slow suites, benchmarks and generated files
#[derive(Parser)]
#[command(name = "cargo xtask")]
enum Command {
    Mistakes(audit::Mistakes),
    Mutants(audit::Mutants),
    Seeds(audit::Seeds),
    NewLab(authoring::NewLab),
    AuthoringTrial(authoring::AuthoringTrial),
    /// Run a program as if the kernel had no Landlock
    WithoutLandlock {
        program: OsString,
        #[arg(allow_hyphen_values = true, trailing_var_arg = true)]
        arguments: Vec<OsString>,
    },
    Pictures(pictures::Pictures),
    BenchStudent(bench_student::BenchStudent),
}

fn main() -> Result<()> {
    match Command::parse() {
        Command::Mistakes(command) => command.run(),
        Command::Mutants(command) => command.run(),
        Command::Seeds(command) => command.run(),
        Command::NewLab(command) => command.run(),
        Command::AuthoringTrial(command) => command.run(),
        Command::WithoutLandlock { program, arguments } => {
            let mut command = std::process::Command::new(program);
            without_landlock::hide_landlock(command.args(arguments))?;
            Err(command.exec().into())
        }
        Command::Pictures(command) => command.run(),
        Command::BenchStudent(command) => command.run(),
    }
}

/// The top folder of the checkout.
fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .parent()
        .expect("xtask is inside the checkout")
}

/// The Cargo that started this program, working in the checkout.
fn cargo() -> std::process::Command {
    let mut cargo = std::process::Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(root());
    cargo
}

/// Runs `command` to a successful end and returns what it printed.
fn output_of(command: &mut std::process::Command) -> Result<String> {
    let output = command
        .output()
        .map_err(|error| anyhow::anyhow!("can't start {command:?}: {error}"))?;
    anyhow::ensure!(
        output.status.success(),
        "{command:?} failed:\n{}",
        String::from_utf8_lossy(&output.stderr)
    );
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
