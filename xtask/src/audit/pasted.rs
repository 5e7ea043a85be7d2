//! Running the `#[test]` from a piece of feedback, as the student would.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};
use engine::CourseLab;
use intake::Sources;
use serde::Deserialize;

use crate::{cargo, output_of};

pub struct Tester {
    /// `common`, built with its test helpers.
    common: PathBuf,
}

#[derive(Deserialize)]
struct Artifact {
    filenames: Vec<PathBuf>,
}

impl Tester {
    pub fn new() -> Result<Self> {
        let messages = output_of(cargo().args([
            "build",
            "-p",
            "common",
            "--features=testing",
            "--message-format=json",
        ]))?;
        let artifacts = messages
            .lines()
            .filter_map(|line| serde_json::from_str::<Artifact>(line).ok());
        let common = artifacts
            .flat_map(|artifact| artifact.filenames)
            .find(|file| file.ends_with("libcommon.rlib"));
        Ok(Self {
            common: common.context("Cargo did not build common")?,
        })
    }

    /// Whether `test` passes for the lab made of `files`. It is an error if it does not compile.
    pub fn passes(&self, lab: &CourseLab, files: &Sources, test: &str) -> Result<bool> {
        let folder = tempfile::tempdir()?;
        for (name, text) in files {
            let path = folder.path().join(name);
            let ending = format!(
                "\nextern crate self as {};\nmod pasted {{\n{test}\n}}",
                lab.id
            );
            fs::create_dir_all(path.parent().context("it has a folder")?)?;
            fs::write(
                path,
                format!("{text}{}", if name == "lib.rs" { &ending } else { "" }),
            )?;
        }
        let mut rustc = Command::new("rustc");
        rustc.current_dir(folder.path()).args([
            "lib.rs",
            "--test",
            "--edition=2024",
            "--cap-lints=allow",
            "-o",
            "test",
        ]);
        rustc
            .arg(r#"--cfg=feature="extensions""#)
            .arg(format!("--extern=common={}", self.common.display()));
        output_of(rustc.arg(format!(
            "-Ldependency={}",
            self.common.with_file_name("deps").display()
        )))?;
        Ok(Command::new(folder.path().join("test"))
            .arg("pasted::")
            .output()?
            .status
            .success())
    }
}
