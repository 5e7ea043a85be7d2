//! Running Cargo.

use std::env;
use std::io::{BufRead, BufReader, IsTerminal, Read, stdout};
use std::process::{Command, Stdio};

use anstream::adapter::strip_str;

const ERRORS_SHOWN: usize = 3;

/// `cargo VERB`, with no input.
pub fn command(verb: &str) -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    let color = if stdout().is_terminal() {
        "always"
    } else {
        "never"
    };
    command.args([verb, "--color", color]).stdin(Stdio::null());
    // These describe `cargo lab` itself. Build scripts that watch them would run again.
    for (name, _) in env::vars_os() {
        if name.to_str().is_some_and(|name| {
            name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_")
        }) {
            command.env_remove(name);
        }
    }
    command
}

/// Reads Cargo's messages to their end. Lines of progress go to `progress`; the rest is returned.
pub fn read_messages(stderr: impl Read, mut progress: impl FnMut(&str)) -> String {
    const STEPS: [&str; 8] = [
        "Compiling",
        "Downloading",
        "Downloaded",
        "Updating",
        "Locking",
        "Blocking",
        "Finished",
        "Running",
    ];
    let mut messages = String::new();
    for line in BufReader::new(stderr).split(b'\n').map_while(Result::ok) {
        let line = String::from_utf8_lossy(&line);
        let plain = strip_str(&line).to_string();
        if plain.starts_with(' ')
            && STEPS
                .iter()
                .any(|step| plain.trim_start().starts_with(step))
        {
            progress(line.trim_end());
        } else {
            messages.extend([line.trim_end(), "\n"]);
        }
    }
    messages
}

/// The first few errors among the compiler's messages, without the warnings.
pub fn first_errors(messages: &str) -> String {
    let is_warning = |block: &&str| strip_str(block).to_string().starts_with("warning");
    let errors: Vec<&str> = messages
        .split("\n\n")
        .filter(|block| !is_warning(block))
        .collect();
    match errors.len() {
        0 => messages.trim_end().to_owned(),
        count => errors[..count.min(ERRORS_SHOWN)]
            .join("\n\n")
            .trim_end()
            .to_owned(),
    }
}
