//! `--roster`: the platform's own gradebook file, filled in.

mod matching;
mod sheet;

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use clap::Args;
use engine::Points;
use engine::report::Totals;
use serde::Serialize;

use self::matching::{Directory, name_in};
use self::sheet::{Sheet, number, participant, simplified};
use super::layout::Layout;
use super::record::Record;
use super::table;

/// The heading of Moodle's grade column in several languages, simplified.
const MOODLE_GRADE: [&str; 7] = [
    "grade",
    "bewertung",
    "calificacion",
    "cijfer",
    "nota",
    "note",
    "valutazione",
];

#[derive(Args)]
pub struct RosterOptions {
    /// Canvas's gradebook export, Moodle's grading worksheet or any class list, as CSV. It is
    /// filled in as gradebook.csv
    #[arg(long, value_name = "FILE")]
    pub roster: Option<PathBuf>,
    /// The heading of the roster's column to fill in, or to add
    #[arg(long, value_name = "HEADING", requires = "roster")]
    column: Option<String>,
    /// Add the extension tasks' points to the grade in the roster
    #[arg(long, requires = "roster")]
    extra_credit: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Platform {
    Canvas,
    Moodle,
    Other,
}

pub struct Roster {
    sheet: Sheet,
    platform: Platform,
    /// Where the grades go.
    column: usize,
    extra_credit: bool,
}

/// Where a roster and a download disagree.
#[derive(Default, Serialize)]
pub struct Mismatches {
    /// The heading of the column that was filled in.
    pub column: Option<String>,
    /// People on the roster who have no submission.
    pub missing: Vec<String>,
    /// Submissions that are nobody's on the roster, or not clearly one person's.
    pub unmatched: Vec<String>,
}

impl RosterOptions {
    /// The roster, if one was given, ready for the grades of `labs`.
    pub fn read(&self, labs: &[&str]) -> Result<Option<Roster>> {
        let Some(path) = &self.roster else {
            return Ok(None);
        };
        let mut sheet = Sheet::read(path)?;
        let platform = Platform::of(&sheet);
        let column = self
            .existing_column(&sheet, platform, labs)
            .with_context(|| format!("can't tell which column of {} to fill", path.display()))?;
        let column = column.unwrap_or_else(|| {
            let heading = self.column.clone().unwrap_or_else(|| labs.join(" "));
            sheet.header.push(heading);
            for row in &mut sheet.rows {
                row.push(String::new());
            }
            sheet.header.len() - 1
        });
        let roster = Roster {
            sheet,
            platform,
            column,
            extra_credit: self.extra_credit,
        };
        let mut maxima = roster
            .people()
            .into_iter()
            .filter_map(|row| roster.maximum(row));
        if let Some(maximum) = maxima.find(|cell| number(cell).is_none()) {
            bail!(
                "{} has the grade out of `{maximum}`, which is no number. Grade that assignment in points, or pick another --column",
                path.display()
            );
        }
        Ok(Some(roster))
    }

    fn existing_column(
        &self,
        sheet: &Sheet,
        platform: Platform,
        labs: &[&str],
    ) -> Result<Option<usize>> {
        let is_meant = |heading: &str| match (&self.column, labs) {
            (Some(wanted), _) => {
                // Canvas puts the assignment's id after its title.
                let title = heading
                    .rsplit_once(" (")
                    .map_or(heading, |(title, _)| title);
                [heading, title]
                    .map(simplified)
                    .contains(&simplified(wanted))
            }
            _ if platform == Platform::Moodle => MOODLE_GRADE.contains(&&*simplified(heading)),
            (None, [lab]) => {
                // Columns such as `Lab 6 Current Score` are Canvas's own sums.
                let is_fillable = platform != Platform::Canvas
                    || !["Score", "Points", "Grade"]
                        .iter()
                        .any(|end| heading.ends_with(end));
                is_fillable && intake::lab_number(heading) == intake::lab_number(lab)
            }
            (None, _) => heading == labs.join(" "),
        };
        let columns = 0..sheet.header.len();
        let meant: Vec<usize> = columns.filter(|&at| is_meant(&sheet.header[at])).collect();
        match meant[..] {
            [] if platform == Platform::Moodle => {
                bail!("none is called Grade. Name the grade column with --column")
            }
            [] => Ok(None),
            [column] => Ok(Some(column)),
            [one, other, ..] => bail!(
                "both `{}` and `{}` fit. Name one with --column",
                sheet.header[one],
                sheet.header[other]
            ),
        }
    }
}

impl Platform {
    fn of(sheet: &Sheet) -> Self {
        let has = |heading| sheet.column(&[heading]).is_some();
        let is_participant = |row: &Vec<String>| participant(&row[0]).is_some();
        let is_translated = sheet.column(&sheet::NAMES).is_none()
            && sheet.header.len() > 5
            && sheet.rows.iter().all(is_participant)
            && (sheet.column(&sheet::IDS).is_none() || sheet.column(&MOODLE_GRADE).is_some());
        if has("student") && has("id") {
            Self::Canvas
        } else if has("identifier") && has("grade") || is_translated {
            Self::Moodle
        } else {
            Self::Other
        }
    }
}

impl Roster {
    /// Enters each grade. The cell of anyone without one stays as it was.
    pub fn fill(&mut self, layout: Layout, records: &[Record]) -> Mismatches {
        let people = self.people();
        let directory = Directory::new(&self.sheet, self.platform, &people);
        let mut claims: BTreeMap<usize, Vec<&Record>> = BTreeMap::new();
        let mut unmatched = Vec::new();
        for record in records {
            let rows = directory.rows_of(&record.student, layout);
            if rows.is_empty() {
                unmatched.push(record.student.id.clone());
            }
            for row in rows {
                claims.entry(row).or_default().push(record);
            }
        }
        let mut missing = Vec::new();
        for row in people {
            let name = name_in(&self.sheet, self.platform, &self.sheet.rows[row]);
            match claims.get(&row).map_or(&[][..], Vec::as_slice) {
                [] => missing.push(name),
                [record] => self.enter(row, record),
                rivals => unmatched.extend(rivals.iter().map(|record| {
                    format!("{} (one of several that fit {name})", record.student.id)
                })),
            }
        }
        Mismatches {
            column: Some(self.sheet.header[self.column].clone()),
            missing,
            unmatched,
        }
    }

    pub fn to_csv(&self) -> Result<Vec<u8>> {
        let rows = [&self.sheet.header].into_iter().chain(&self.sheet.rows);
        table::to_csv(rows.cloned())
    }

    /// The rows that are people, and not Canvas's notes on its columns.
    fn people(&self) -> Vec<usize> {
        let is_person = |&at: &usize| {
            let name = name_in(&self.sheet, self.platform, &self.sheet.rows[at]);
            self.platform != Platform::Canvas || !name.is_empty() && Some(at) != self.maxima_row()
        };
        (0..self.sheet.rows.len()).filter(is_person).collect()
    }

    fn maxima_row(&self) -> Option<usize> {
        let is_label = |cell: &String| simplified(cell) == "pointspossible";
        let mut top = self.sheet.rows.iter().take(3);
        top.position(|row| row.iter().any(is_label))
    }

    /// What the platform has the assignment out of.
    fn maximum(&self, row: usize) -> Option<&str> {
        let cell = match self.platform {
            Platform::Canvas => &self.sheet.rows[self.maxima_row()?][self.column],
            Platform::Moodle => {
                let column = self.sheet.column(&["maximumgrade"]);
                self.sheet.rows[row].get(column.unwrap_or(self.column + 1))?
            }
            Platform::Other => return None,
        };
        Some(cell.as_str()).filter(|cell| !cell.is_empty())
    }

    fn enter(&mut self, row: usize, record: &Record) {
        let is_excused = self.sheet.rows[row][self.column].eq_ignore_ascii_case("EX");
        let Some(grade) = record.grade.as_ref().filter(|_| !is_excused) else {
            return;
        };
        let value = self.scaled(grade.totals, self.maximum(row).and_then(number));
        self.sheet.rows[row][self.column] = ((value * 100.0).round() / 100.0).to_string();
        if let Some(maxima) = self.maxima_row()
            && self.sheet.rows[maxima][self.column].is_empty()
        {
            self.sheet.rows[maxima][self.column] = grade.totals.max_score.to_string();
        }
    }

    fn scaled(&self, totals: Totals, maximum: Option<f64>) -> f64 {
        let earned = match self.extra_credit {
            true => totals.score + totals.extra_score,
            false => totals.score,
        };
        let Some(maximum) = maximum.filter(|&most| most > 0.0 && totals.max_score > Points::ZERO)
        else {
            return earned.as_f64();
        };
        let scaled = earned.as_f64() * maximum / totals.max_score.as_f64();
        match self.platform {
            // Moodle refuses a grade above the maximum.
            Platform::Moodle => scaled.min(maximum),
            _ => scaled,
        }
    }
}
