//! Grading one lab, against the least that any grader could do and against the usual way.

use std::path::Path;
use std::process::Command;
use std::time::SystemTime;

use anyhow::{Result, ensure};
use engine::report::Report;
use engine::{CourseLab, Grader};
use intake::Sources;

use super::timing::{median, medians, seconds};
use super::usual::UsualWay;
use crate::{output_of, write_sources};

pub fn run(program: &Path, grader: &Grader, rounds: u32) -> Result<()> {
    println!(
        "| Lab | Grader | Floor | `cargo test` | Grader / floor | `cargo test` / grader |\n|---|--:|--:|--:|--:|--:|"
    );
    let mut ratios = Vec::new();
    for lab in &grader.course().labs {
        let usual = UsualWay::new(grader.course(), lab)?;
        let solution = grader
            .course()
            .files
            .sources(&format!("solutions/{}", lab.id));
        let round = |_| {
            let files = unseen(&solution);
            Ok([
                time_grader(program, lab, &files)?,
                time_floor(grader, &files)?,
                usual.time(&files)?,
            ])
        };
        // The first round fills the caches that do not depend on the submission.
        let times = (0..=rounds).map(round).collect::<Result<Vec<_>>>()?;
        let [ours, floor, usual] = medians(&times[1..]);
        println!(
            "| {} | {ours:.3} s | {floor:.3} s | {usual:.3} s | {:.2} | {:.1} |",
            lab.id,
            ours / floor,
            usual / ours
        );
        ratios.push([ours / floor, usual / ours]);
    }
    let column = |index: usize| median(ratios.iter().map(|row| row[index]));
    println!("| median | | | | {:.2} | {:.1} |\n", column(0), column(1));
    Ok(())
}

/// `solution` as another student might hand it in: every line moved, and with a new comment.
fn unseen(solution: &Sources) -> Sources {
    let now = SystemTime::UNIX_EPOCH
        .elapsed()
        .unwrap_or_default()
        .as_nanos();
    let header = format!("// {now}{}", "\n".repeat(1 + now as usize % 97));
    solution
        .iter()
        .map(|(name, text)| (name.clone(), format!("{header}{text}")))
        .collect()
}

fn time_grader(program: &Path, lab: &CourseLab, files: &Sources) -> Result<f64> {
    let folder = tempfile::tempdir()?;
    write_sources(&folder.path().join(&lab.id).join("src"), files)?;
    let mut command = Command::new(program);
    command
        .arg("grade")
        .arg(folder.path())
        .args(["--core", "--no-cache", "--format=json"]);
    let mut json = String::new();
    let time = seconds(|| output_of(&mut command).map(|output| json = output))?;
    let totals = serde_json::from_str::<Report>(&json)?.totals;
    ensure!(
        totals.score == totals.max_score,
        "{} lost points in the benchmark",
        lab.id
    );
    Ok(time)
}

/// The compiler itself, with no rustup in front of it, making a program that calls nothing.
fn time_floor(grader: &Grader, files: &Sources) -> Result<f64> {
    let folder = tempfile::tempdir()?;
    let mut files = files.clone();
    files
        .entry("lib.rs".to_owned())
        .or_default()
        .push_str("fn main() {}\n");
    write_sources(folder.path(), &files)?;
    let libraries = grader.kit_folder().join("lib");
    let mut rustc = Command::new(grader.rustc());
    rustc
        .current_dir(folder.path())
        .args(["lib.rs", "--edition=2024", "--cap-lints=allow", "-L"])
        .arg(&libraries);
    rustc.arg(format!(
        "--extern=common={}",
        libraries.join("libcommon.rlib").display()
    ));
    seconds(|| output_of(&mut rustc))
}
