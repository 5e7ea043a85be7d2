//! Finding each student's row. A doubtful match is no match, since it would move a grade.

use std::collections::{BTreeSet, HashMap};

use super::Platform;
use super::sheet::{IDS, NAMES, Sheet, participant, simplified};
use crate::class::layout::Layout;
use crate::class::record::Student;

/// Rows, by something that is written in them.
#[derive(Default)]
struct Index(HashMap<String, BTreeSet<usize>>);

pub struct Directory {
    platform: Platform,
    /// The id that the platform also puts in its download.
    own_ids: Index,
    teams: Index,
    ids: Index,
    names: Index,
}

impl Index {
    fn add(&mut self, key: &str, row: usize) {
        if !key.is_empty() {
            self.0.entry(key.to_lowercase()).or_default().insert(row);
        }
    }

    fn all(&self, key: &str) -> Option<Vec<usize>> {
        Some(self.0.get(&key.to_lowercase())?.iter().copied().collect())
    }

    fn only(&self, key: &str) -> Option<Vec<usize>> {
        self.all(key).filter(|rows| rows.len() == 1)
    }
}

/// A spreadsheet drops the zeros in front of a number, or adds `.0`.
fn id_key(id: &str) -> &str {
    let id = id.strip_suffix(".0").unwrap_or(id);
    match id.parse::<u64>() {
        Ok(1..) => id.trim_start_matches('0'),
        _ => id,
    }
}

/// What to call the person in `row`.
pub fn name_in(sheet: &Sheet, platform: Platform, row: &[String]) -> String {
    let cell = |headings: &[&str]| Some(row[sheet.column(headings)?].clone());
    let in_parts = || {
        Some(format!(
            "{} {}",
            cell(&["firstname"])?,
            cell(&["lastname"])?
        ))
    };
    let translated = || row.get(1).filter(|_| platform == Platform::Moodle).cloned();
    let name = cell(&NAMES).or_else(in_parts).or_else(translated);
    name.or_else(|| cell(&IDS)).unwrap_or_default()
}

impl Directory {
    /// Indexes the rows of `sheet` that are `people`.
    pub fn new(sheet: &Sheet, platform: Platform, people: &[usize]) -> Self {
        let [mut own_ids, mut teams, mut ids, mut names] = [(); 4].map(|()| Index::default());
        let id_columns: Vec<usize> = IDS.iter().filter_map(|id| sheet.column(&[id])).collect();
        let (id_column, team_column) = (sheet.column(&["id"]), sheet.column(&["group"]));
        for &at in people {
            let row = &sheet.rows[at];
            let own_id = match platform {
                Platform::Moodle => participant(&row[sheet.column(&["identifier"]).unwrap_or(0)]),
                Platform::Canvas | Platform::Other => id_column.map(|column| row[column].as_str()),
            };
            own_ids.add(id_key(own_id.unwrap_or_default()), at);
            if let Some(column) = team_column {
                teams.add(&simplified(&row[column]), at);
            }
            for (column, cell) in row.iter().enumerate() {
                // Canvas's own ids mean nothing elsewhere, and could equal a student number.
                let is_internal = platform == Platform::Canvas && Some(column) == id_column;
                if let Some((user, _)) = cell.split_once('@') {
                    ids.add(cell, at);
                    ids.add(user, at);
                } else if id_columns.contains(&column) && !is_internal {
                    ids.add(id_key(cell), at);
                }
            }
            let name = name_in(sheet, platform, row);
            names.add(&simplified(&name), at);
            if let Some((front, back)) = name.split_once(',').or_else(|| name.rsplit_once(' ')) {
                names.add(&simplified(&format!("{back}{front}")), at);
            }
        }
        Self {
            platform,
            own_ids,
            teams,
            ids,
            names,
        }
    }

    /// The rows of `student`: one, or a Moodle team's, or none.
    pub fn rows_of(&self, student: &Student, layout: Layout) -> Vec<usize> {
        let (id, name) = (id_key(&student.platform_id), simplified(&student.name));
        let rows = match (layout, self.platform) {
            (Layout::Canvas, Platform::Canvas) => self.own_ids.only(id),
            // A team's id may equal some participant's, so the team comes first.
            (Layout::Moodle, Platform::Moodle) => {
                self.teams.all(&name).or_else(|| self.own_ids.only(id))
            }
            _ => {
                let student_number = if layout == Layout::Gradescope { id } else { "" };
                let keys = [&student.email, student_number, id_key(&student.name)];
                let by_id = keys.iter().find_map(|key| self.ids.only(key));
                let by_folder = || self.own_ids.only(id_key(&student.name));
                by_id.or_else(|| self.names.only(&name)).or_else(by_folder)
            }
        };
        rows.unwrap_or_default()
    }
}
