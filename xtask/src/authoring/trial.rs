//! `cargo xtask authoring-trial`.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};
use clap::Args;
use engine::Points;
use engine::report::Report;

use super::new_lab::insert_after;
use crate::{output_of, root};

const GUIDE: &str = "docs/authoring.md";
/// The guide's steps must leave these as they are.
const ENGINE: [&str; 5] = [
    "grader/src",
    "grader/crates/engine",
    "grader/crates/intake",
    "grader/crates/runner",
    "grader/crates/spec",
];

/// Follow docs/authoring.md in a copy of the checkout, and grade the lab and task that it adds
#[derive(Args)]
pub struct AuthoringTrial;

impl AuthoringTrial {
    pub fn run(self) -> Result<()> {
        let folder = tempfile::tempdir()?;
        let copy = folder.path();
        shell(
            root(),
            &format!(
                "git ls-files -z --cached --others --exclude-standard | xargs -0 cp --parents -t '{}'",
                copy.display()
            ),
        )?;
        shell(copy, "git init --quiet && git add --all")?;

        let guide = fs::read_to_string(root().join(GUIDE))?;
        let pieces: Vec<&str> = guide.split("```").collect();
        for [prose, block] in pieces.as_chunks().0 {
            let instruction = prose.trim_end().rsplit("\n\n").next().unwrap_or_default();
            let (language, code) = block.split_once('\n').context("an empty block")?;
            follow(copy, instruction, language, code)
                .with_context(|| format!("at the step: {instruction}"))?;
        }

        let changed = shell(
            copy,
            &format!(
                "git status --porcelain -- {} | grep -v '^A ' || true",
                ENGINE.join(" ")
            ),
        )?;
        ensure!(
            changed.is_empty(),
            "the steps changed the engine:\n{changed}"
        );
        let report: Report = serde_json::from_str(&shell(
            copy,
            "cargo run -q -p grader -- grade solutions --lab lab13 --format json",
        )?)?;
        ensure!(
            report.totals.score == Points::whole(100),
            "the new lab earns {}",
            report.totals.score
        );
        shell(
            copy,
            "cargo run -q -p grader -- handout handout --lab lab13 && cd handout && cargo check -q -p lab13 --all-targets --features demo",
        )?;
        println!(
            "Followed {} steps of {GUIDE}. The new lab earns 100, and the engine is unchanged.",
            pieces.len() / 2
        );
        Ok(())
    }
}

/// A block is run if it is `sh`. Any other goes where the paragraph above it says, in backticks.
fn follow(copy: &Path, instruction: &str, language: &str, code: &str) -> Result<()> {
    if language == "sh" {
        return shell(copy, code).map(drop);
    }
    let quoted: Vec<&str> = instruction.split('`').skip(1).step_by(2).collect();
    let path = copy.join(quoted.first().context("no file is named")?);
    let text = match &quoted[1..] {
        _ if instruction.starts_with("Create ") => code.to_owned(),
        _ if instruction.starts_with("At the end of ") => fs::read_to_string(&path)? + "\n" + code,
        [anchor, ..] if instruction.starts_with("In ") => {
            insert_after(&fs::read_to_string(&path)?, anchor, code)?
        }
        _ => bail!("it must start with \"Create\", \"At the end of\" or \"In\""),
    };
    Ok(fs::write(path, text)?)
}

fn shell(folder: &Path, script: &str) -> Result<String> {
    // A target folder of its own spares later trials the dependencies, and this checkout a rebuild.
    let target = root().join("target/authoring-trial");
    output_of(
        Command::new("sh")
            .args(["-ec", script])
            .current_dir(folder)
            .env("CARGO_TARGET_DIR", target),
    )
}
