//! The Rasterlab autograder.

use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    match grader::Cli::parse().run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {}", engine::printable(&format!("{error:#}")));
            ExitCode::FAILURE
        }
    }
}
