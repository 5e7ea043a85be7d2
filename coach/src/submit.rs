//! Checks the work and packs it for the grader.

use std::fs;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};

use anstream::println;
use anyhow::{Context, Result, ensure};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::course::{Course, Lab, read_toml};
use crate::progress::{Progress, State};
use crate::show::{self, GOOD, WARN, paint};
use crate::source::rust_files;

/// Packs the labs called `names`, or every lab that has been started.
pub fn submit(course: &Course, names: &[String], out: Option<PathBuf>) -> Result<()> {
    let mut labs: Vec<&Lab> = names
        .iter()
        .map(|name| course.lab(name))
        .collect::<Result<_>>()?;
    if labs.is_empty() {
        labs.extend(course.started_labs());
    }
    labs.sort_by_key(|lab| &lab.id);
    labs.dedup_by_key(|lab| &lab.id);
    ensure!(
        !labs.is_empty(),
        "no lab has been started. `cargo lab` shows where to begin."
    );
    let out = out.unwrap_or_else(|| course.root.join("submission.zip"));
    let is_zip = out
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("zip"));
    ensure!(
        is_zip,
        "{} does not end in .zip. Choose another name.",
        out.display()
    );

    let mut warnings = Vec::new();
    for lab in &labs {
        let progress = Progress::test(lab)?;
        show::tasks(&progress);
        warnings.extend(unfinished(&progress));
        warnings.extend(foreign_crates(lab)?);
    }
    let archive = pack(&course.root, &labs)?;
    fs::write(&out, archive).with_context(|| format!("could not write {}", out.display()))?;

    for warning in warnings {
        println!("{} {warning}", paint(WARN, "warning:"));
    }
    let ids: Vec<&str> = labs.iter().map(|lab| lab.id.as_str()).collect();
    println!(
        "{} {} with {}.",
        paint(GOOD, "Wrote"),
        out.display(),
        ids.join(", ")
    );
    println!("Nothing has been sent: upload that file where your instructor asks.");
    Ok(())
}

fn unfinished(progress: &Progress) -> Option<String> {
    let (id, task) = (&progress.lab.id, progress.next_task()?);
    let problem = match progress.state(task) {
        State::DoesNotCompile if task.extension => format!("the extensions of {id} do not compile"),
        State::DoesNotCompile => format!("{id} does not compile"),
        _ => format!("`{}` of {id} does not pass yet", task.id),
    };
    Some(format!(
        "{problem}, which will cost points. See `cargo lab test {id}`."
    ))
}

/// A warning for each crate that the student added, since the grader has only `std` and `common`.
fn foreign_crates(lab: &Lab) -> Result<Vec<String>> {
    let manifest: toml::Table = read_toml(&lab.folder().join("Cargo.toml"))?;
    let crates = manifest
        .get("dependencies")
        .and_then(toml::Value::as_table)
        .into_iter()
        .flatten();
    // Optional ones are the demo's.
    let foreign =
        crates.filter(|(name, entry)| *name != "common" && entry.get("optional").is_none());
    let warn = |(name, _)| {
        format!(
            "{} depends on `{name}`, but the grader has only `std` and `common`.",
            lab.id
        )
    };
    Ok(foreign.map(warn).collect())
}

fn pack(root: &Path, labs: &[&Lab]) -> Result<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for path in labs
        .iter()
        .flat_map(|lab| rust_files(&lab.folder().join("src")))
    {
        let bytes =
            fs::read(&path).with_context(|| format!("could not read {}", path.display()))?;
        let parts: Vec<_> = path
            .strip_prefix(root)?
            .iter()
            .map(|part| part.to_string_lossy())
            .collect();
        zip.start_file(parts.join("/"), SimpleFileOptions::default())?;
        zip.write_all(&bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}
