//! Telling from a download's file names which platform made it, and whose each file is.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use engine::printable;
use intake::{Download, Entry, Starters, Submission};
use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use super::gradescope;
use super::record::Student;

/// Files that staff keep beside the submissions.
const STAFF_FILES: [&str; 6] = [".csv", ".md", ".toml", ".tsv", ".xlsx", ".yml"];
const MOST_WRAPPERS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Layout {
    Canvas,
    Moodle,
    Gradescope,
    Folder,
}

/// A download, and who is in it.
pub struct Cohort {
    download: Download,
    pub layout: Layout,
    /// In the order of the students' ids.
    pub handins: Vec<Handin>,
}

/// What one student uploaded, the earliest first.
pub struct Handin {
    pub student: Student,
    pub uploads: Vec<Entry>,
}

/// What one entry's name says.
struct Upload {
    student: Student,
    /// A later upload has a higher one.
    order: u64,
    /// The name that the student gave it.
    name: String,
}

impl Cohort {
    /// Opens the download at `path`. `not_students` may lie in it.
    pub fn open<'a>(path: &Path, not_students: impl Iterator<Item = &'a PathBuf>) -> Result<Self> {
        let download = Download::open(path)?;
        let mut entries = download.list(&download.top())?;
        let whereabouts = |path: &Path| path.canonicalize().ok();
        for own in not_students.filter_map(|own| whereabouts(own)) {
            let holds_it = |entry: &Entry| {
                whereabouts(&path.join(&entry.name)).is_some_and(|entry| own.starts_with(entry))
            };
            entries.retain(|entry| !holds_it(entry));
        }
        ensure!(
            !entries.iter().any(is_part_of_workspace),
            "{} is one submission and not a class. Use `grader grade`, or give the folder above it",
            path.display()
        );
        let entries = unwrap(&download, entries)?;
        let layout = Layout::of(&entries);
        let mut submitters = gradescope::submitters(&download, &entries)?;

        let mut uploads: BTreeMap<String, Vec<(Upload, &Entry)>> = BTreeMap::new();
        for entry in entries.iter().filter(|entry| !is_staff_file(entry, layout)) {
            let upload = layout.parse(&entry.name).unwrap_or_else(|| plain(entry));
            let team = submitters.remove(&entry.name);
            for student in team.unwrap_or_else(|| vec![upload.student.clone()]) {
                let name = upload.name.clone();
                let upload = Upload {
                    student,
                    name,
                    ..upload
                };
                let own = uploads.entry(upload.student.id.clone()).or_default();
                own.push((upload, entry));
            }
        }
        ensure!(
            !uploads.is_empty(),
            "{} holds no submissions. Give the platform's download, or a folder with a folder or archive for each student",
            path.display()
        );
        Ok(Self {
            handins: uploads.into_values().map(Handin::of).collect(),
            download,
            layout,
        })
    }

    pub fn read(&self, handin: &Handin, starters: &Starters) -> Result<Submission, intake::Error> {
        // A decoder's bug, met in one student's archive, must not stop the class.
        let read = AssertUnwindSafe(|| self.download.read(&handin.uploads, starters));
        catch_unwind(read).unwrap_or_else(|_| {
            Err(intake::Error::Archive {
                name: "the submission".to_owned(),
                cause: "it is damaged".to_owned(),
            })
        })
    }
}

impl Handin {
    fn of(mut uploads: Vec<(Upload, &Entry)>) -> Self {
        uploads.sort_by_key(|(upload, _)| upload.order);
        let student = Student {
            late: uploads.iter().any(|(upload, _)| upload.student.late),
            ..uploads[0].0.student.clone()
        };
        let renamed = |(upload, entry): (Upload, &Entry)| {
            let mut entry = entry.clone();
            entry.name = upload.name;
            entry
        };
        let uploads = uploads.into_iter().map(renamed).collect();
        Self { student, uploads }
    }
}

impl Layout {
    fn of(entries: &[Entry]) -> Self {
        let work = || entries.iter().filter(|e| !is_staff_file(e, Self::Folder));
        let fits_most = |layout: &Self| {
            let fitting = work().filter(|entry| layout.parse(&entry.name).is_some());
            2 * fitting.count() > work().count()
        };
        let platforms = [Self::Moodle, Self::Gradescope, Self::Canvas];
        platforms
            .into_iter()
            .find(fits_most)
            .unwrap_or(Self::Folder)
    }

    pub fn description(self) -> &'static str {
        match self {
            Self::Canvas => "Canvas download",
            Self::Moodle => "Moodle download",
            Self::Gradescope => "Gradescope export",
            Self::Folder => "folder of submissions",
        }
    }

    fn parse(self, name: &str) -> Option<Upload> {
        match self {
            Self::Canvas => canvas(name),
            Self::Moodle => moodle(name),
            Self::Gradescope => Some(Upload {
                order: name.strip_prefix("submission_")?.parse().ok()?,
                student: Student::new(name, name),
                name: name.to_owned(),
            }),
            Self::Folder => None,
        }
    }
}

/// `<name>[_LATE]_<user>_<attachment>_<file>`, or `[LATE_]anon_<id>_<attachment>_<file>`.
fn canvas(entry: &str) -> Option<Upload> {
    let parts: Vec<&str> = entry.split('_').collect();
    let is_late = |part: &&str| ["LATE", "late"].contains(part);
    let number = |at: usize| parts.get(at)?.parse::<u64>().ok();
    let is_typed = |at: usize| matches!(parts[at..], ["text.html" | "link.html"]);
    let is_user = |&at: &usize| {
        let is_anonymous = parts[at - 1] == "anon" && parts[..at - 1].iter().all(is_late);
        // The number in `team_4` is too short to be an id, when two more follow it.
        let ends_name = parts[at].len() < 3 && number(at + 2).is_some() && !is_late(&parts[at - 1]);
        let has_file = number(at + 1).is_some() && at + 2 < parts.len();
        (is_anonymous || number(at).is_some() && !ends_name) && (has_file || is_typed(at + 1))
    };
    let at = (1..parts.len()).find(is_user)?;
    let (late, name): (Vec<&str>, Vec<&str>) = parts[..at].iter().copied().partition(is_late);
    let (name, user) = (name.join("_"), parts[at]);
    let file = if is_typed(at + 1) { at + 1 } else { at + 2 };
    Some(Upload {
        student: Student {
            platform_id: user.to_owned(),
            late: !late.is_empty(),
            ..Student::new(&format!("{name}_{user}"), &name)
        },
        order: number(at + 1).unwrap_or(0),
        name: parts[file..].join("_"),
    })
}

/// `<Full Name>_<participant>_assignsubmission_file`, then `_<file>` if folders were off.
fn moodle(entry: &str) -> Option<Upload> {
    let (student, rest) = entry.split_once("_assignsubmission_")?;
    let (name, participant) = student.rsplit_once('_')?;
    let (plugin, file) = rest.split_once('_').unwrap_or((rest, ""));
    Some(Upload {
        student: Student {
            platform_id: participant.to_owned(),
            ..Student::new(student, name)
        },
        order: 0,
        name: if file.is_empty() { plugin } else { file }.to_owned(),
    })
}

/// A folder or a file that is named after its student.
fn plain(entry: &Entry) -> Upload {
    let name = entry.name.as_str();
    let student = match intake::without_archive_ending(name) {
        _ if entry.is_folder => name,
        stem if stem != name => stem.strip_suffix(".tar-1").unwrap_or(stem),
        _ => name.rsplit_once('.').map_or(name, |(stem, _)| stem),
    };
    Upload {
        student: Student::new(student, student),
        // A folder beside an archive of the same name was unpacked from it, perhaps to be mended.
        order: entry.is_folder.into(),
        name: name.to_owned(),
    }
}

fn is_staff_file(entry: &Entry, layout: Layout) -> bool {
    let name = entry.name.to_lowercase();
    let has_ending = STAFF_FILES.iter().any(|ending| name.ends_with(ending));
    !entry.is_folder && has_ending && layout.parse(&entry.name).is_none()
}

fn is_part_of_workspace(entry: &Entry) -> bool {
    ["Cargo.toml", "labs", "src"].contains(&entry.name.as_str())
}

/// Goes into a lone folder that holds the class, but not into a lone student's.
fn unwrap(download: &Download, mut entries: Vec<Entry>) -> Result<Vec<Entry>> {
    let top = entries.clone();
    for _ in 0..MOST_WRAPPERS {
        let mut work = entries.iter().filter(|e| !is_staff_file(e, Layout::Folder));
        let (Some(only), None) = (work.next(), work.next()) else {
            return Ok(if entries.is_empty() { top } else { entries });
        };
        if Layout::of(&entries) != Layout::Folder {
            return Ok(entries);
        }
        if !only.is_folder {
            break;
        }
        entries = download.list(only)?;
        let is_own_work = |entry: &Entry| {
            let stem = intake::without_archive_ending(&entry.name);
            let is_lab = stem.len() <= "lab 06".len() && intake::lab_number(stem).is_some();
            is_lab || is_part_of_workspace(entry) || entry.name.ends_with(".rs")
        };
        if Layout::of(&entries) == Layout::Folder && entries.iter().any(is_own_work) {
            break;
        }
    }
    Ok(top)
}

impl Student {
    /// A student whose id is `id`, made fit to be a file's name on any system.
    pub fn new(id: &str, name: &str) -> Self {
        const LONGEST: usize = 50;
        // A Mac stores `é` as two characters.
        let id: String = id.nfc().collect();
        let fit = |(at, c): (usize, char)| {
            let is_fit = c.is_alphanumeric() || at > 0 && " -_.,'()@+".contains(c);
            if is_fit { c } else { '_' }
        };
        let mut safe: String = id.chars().take(LONGEST).enumerate().map(fit).collect();
        if safe != id || id.is_empty() {
            // Keeps apart two ids that differ only in what was replaced.
            safe += &format!("-{}", &blake3::hash(id.as_bytes()).to_hex()[..8]);
        }
        Self {
            id: safe,
            name: printable(name).replace(['\n', '\t'], " "),
            ..Self::default()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn canvas_names_give_student_lateness_and_file() {
        for (entry, id, late, file) in [
            ("ab_101_9001_lab06.zip", "ab_101", false, "lab06.zip"),
            ("ab_LATE_101_9001_my_lab.zip", "ab_101", true, "my_lab.zip"),
            ("a_b_101_9001_2026_6.zip", "a_b_101", false, "2026_6.zip"),
            ("team_4_101_9001_x.zip", "team_4_101", false, "x.zip"),
            ("ab_7_8_x.zip", "ab_7", false, "x.zip"),
            ("LATE_anon_Xy3k9_9001_x.zip", "anon_Xy3k9", true, "x.zip"),
            ("ab_101_text.html", "ab_101", false, "text.html"),
        ] {
            let Upload { student, name, .. } = canvas(entry).expect(entry);
            assert_eq!((&*student.id, student.late, &*name), (id, late, file));
        }
        assert!(canvas("student_017.zip").is_none());
    }
}
