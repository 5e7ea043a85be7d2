//! `cargo xtask new-lab`.

use std::fs;

use anyhow::{Context, Result, ensure};
use clap::Args;

use crate::root;

/// Each file of `templates/lab`, and where it goes.
const TEMPLATES: [(&str, &str); 5] = [
    ("README.md", "labs/labNN/README.md"),
    ("checks.rs", "grader/crates/checks/src/labNN/mod.rs"),
    ("demo.rs", "labs/labNN/demo/main.rs"),
    ("lab-manifest.toml", "labs/labNN/Cargo.toml"),
    ("solution-manifest.toml", "solutions/labNN/Cargo.toml"),
];

/// Files too short to need a template.
const STARTS: [(&str, &str); 6] = [
    (
        "grader/patches/labNN.toml",
        "# Planted mistakes, fair variations and equivalent mutants.\n",
    ),
    ("labs/labNN/demo/events.txt", "drag 200 200 300 240\n"),
    ("labs/labNN/lab.toml", "title = \"LAB_TITLE\"\n"),
    ("labs/labNN/src/lib.rs", "//! LAB_TITLE.\n"),
    (
        "labs/labNN/tests/public.rs",
        "//! The public tests of labNN.\n",
    ),
    ("solutions/labNN/src/lib.rs", "//! LAB_TITLE.\n"),
];

/// Start a lab with no tasks, after the last one
#[derive(Args)]
pub struct NewLab {
    /// Its title
    title: String,
}

impl NewLab {
    pub fn run(self) -> Result<()> {
        ensure!(
            !self.title.contains(['"', '\\', '\n']),
            "give a title without quotes, backslashes or line breaks"
        );
        let number = (1..)
            .find(|number| !root().join(format!("labs/lab{number:02}")).exists())
            .context("no number is free")?;
        let (id, last) = (format!("lab{number:02}"), format!("lab{:02}", number - 1));
        let fill = |text: &str| {
            text.replace("labNN", &id)
                .replace("solutionNN", &id.replace("lab", "solution"))
                .replace("LAB_TITLE", &self.title)
        };

        let mut files: Vec<(&str, String)> = STARTS
            .iter()
            .map(|&(path, text)| (path, text.to_owned()))
            .collect();
        for (template, path) in TEMPLATES {
            files.push((
                path,
                fs::read_to_string(root().join("templates/lab").join(template))?,
            ));
        }
        for (path, text) in files {
            let path = root().join(fill(path));
            fs::create_dir_all(path.parent().context("it has a folder")?)?;
            fs::write(path, fill(&text))?;
        }

        let catalogue = "grader/crates/checks/src/lib.rs";
        edit(catalogue, |text| {
            insert_after(text, &format!("mod {last};"), &format!("mod {id};"))
        })?;
        edit(catalogue, |text| {
            insert_after(text, &format!("{last}::lab,"), &format!("    {id}::lab,"))
        })?;
        edit("course.toml", |text| Ok(format!("{text}\n[{id}]\n")))?;
        println!("Started {id}. Add its tasks as docs/authoring.md describes.");
        Ok(())
    }
}

fn edit(path: &str, change: impl Fn(&str) -> Result<String>) -> Result<()> {
    let text = fs::read_to_string(root().join(path))?;
    Ok(fs::write(
        root().join(path),
        change(&text).with_context(|| format!("can't add the lab to {path}"))?,
    )?)
}

/// `text` with `addition` below the first line that starts with `anchor`, indentation aside.
pub fn insert_after(text: &str, anchor: &str, addition: &str) -> Result<String> {
    let mut lines: Vec<&str> = text.lines().collect();
    let index = lines
        .iter()
        .position(|line| line.trim().starts_with(anchor))
        .with_context(|| format!("it has no line `{anchor}`"))?;
    lines.insert(index + 1, addition.trim_end());
    Ok(lines.join("\n") + "\n")
}
