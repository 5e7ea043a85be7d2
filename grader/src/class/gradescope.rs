//! Who handed in each folder of a Gradescope export.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader};

use anyhow::{Context, Result};
use engine::printable;
use intake::{Download, Entry};
use yaml_rust2::{Yaml, YamlLoader};

use super::record::Student;

const METADATA: &str = "submission_metadata.yml";

/// The students of each folder that the export's metadata lists. Any other download has none.
pub fn submitters(
    download: &Download,
    entries: &[Entry],
) -> Result<BTreeMap<String, Vec<Student>>> {
    let is_metadata = |entry: &&Entry| entry.name == METADATA && !entry.is_folder;
    let Some(file) = entries.iter().find(is_metadata) else {
        return Ok(BTreeMap::new());
    };
    let damaged = || format!("{METADATA} is damaged. Export the submissions again");
    let text = without_results(BufReader::new(download.open_file(file)?)).with_context(damaged)?;
    let documents = YamlLoader::load_from_str(&text).with_context(damaged)?;
    let folders = documents.iter().filter_map(Yaml::as_hash).flatten();
    let team = |(folder, details): (&Yaml, &Yaml)| {
        let (folder, people) = (folder.as_str()?, details[":submitters"].as_vec()?);
        let team: Vec<Student> = people.iter().map(|one| student(one, folder)).collect();
        (!team.is_empty()).then(|| (folder.to_owned(), team))
    };
    Ok(folders.filter_map(team).collect())
}

/// Keeps only each folder's line and its submitters. The rest holds every earlier result, which
/// can run to hundreds of megabytes, and stray `...` lines.
fn without_results(file: impl BufRead) -> std::io::Result<String> {
    let mut kept = String::new();
    let mut in_submitters = false;
    for line in file.split(b'\n') {
        let line = line?;
        let line = String::from_utf8_lossy(&line);
        let line = line.trim_start_matches('\u{feff}').trim_end();
        let is_folder = line.starts_with("submission_");
        if line.starts_with("  :") || !line.starts_with(' ') {
            in_submitters = line.starts_with("  :submitters:");
        }
        if is_folder || in_submitters {
            kept.extend([line, "\n"]);
        }
    }
    Ok(kept)
}

fn student(person: &Yaml, folder: &str) -> Student {
    let field = |key| match &person[key] {
        Yaml::String(text) | Yaml::Real(text) => printable(text),
        Yaml::Integer(number) => number.to_string(),
        _ => String::new(),
    };
    let (name, email) = (field(":name"), field(":email"));
    // The folder's number changes with each new upload, and the address does not.
    let id = match email.as_str() {
        "" => format!("{name}_{folder}"),
        email => email.to_owned(),
    };
    Student {
        platform_id: field(":sid"),
        email,
        ..Student::new(&id, &name)
    }
}
