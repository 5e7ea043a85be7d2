//! `grader/patches/labNN.toml`: small changes to a lab's solution, and how each should be graded.

use std::fs;

use anyhow::{Context, Result, ensure};
use intake::Sources;
use serde::Deserialize;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Patches {
    pub mistake: Vec<Mistake>,
    pub variation: Vec<Variation>,
    pub equivalent: Vec<Equivalent>,
}

/// A wrong solution.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Mistake {
    /// What is wrong, in a few words.
    pub name: String,
    /// The task that must lose points.
    pub task: String,
    /// The diagnosis that the task must get. Without this, it must get none.
    pub diagnosis: Option<String>,
    /// Diagnoses that are also true of this mistake, on this task or on one that calls it.
    #[serde(default)]
    pub also: Vec<String>,
    pub edits: Vec<Edit>,
}

/// A right solution that differs from the reference.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Variation {
    pub name: String,
    pub edits: Vec<Edit>,
}

/// Mutants that can't be told from the solution.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Equivalent {
    /// Each mutated line, trimmed, as `cargo xtask mutants` prints it.
    pub lines: Vec<String>,
    pub reason: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Edit {
    /// The file below `src/`. It is needed only if `find` is in several.
    file: Option<String>,
    find: String,
    replace: String,
}

impl Patches {
    pub fn of(lab: &str) -> Result<Self> {
        let path = crate::root().join(format!("grader/patches/{lab}.toml"));
        let text =
            fs::read_to_string(&path).with_context(|| format!("can't read {}", path.display()))?;
        toml::from_str(&text).with_context(|| format!("{} needs correcting", path.display()))
    }
}

/// `files` after `edits`, each of which must find its text exactly once.
pub fn apply(mut files: Sources, edits: &[Edit]) -> Result<Sources> {
    for edit in edits {
        let mut texts: Vec<&mut String> = files
            .iter_mut()
            .filter(|(name, text)| {
                edit.file.as_ref().is_none_or(|file| file == *name) && text.contains(&edit.find)
            })
            .map(|(_, text)| text)
            .collect();
        let count: usize = texts
            .iter()
            .map(|text| text.matches(&edit.find).count())
            .sum();
        ensure!(
            count == 1,
            "{:?} is in the solution {count} times, and must be once",
            edit.find
        );
        *texts[0] = texts[0].replace(&edit.find, &edit.replace);
    }
    Ok(files)
}
