//! Reading a roster however a platform or a spreadsheet saved it.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const MOST_BYTES: u64 = 32 << 20;
/// How far down the header may be, below titles and empty rows.
const HEADER_WITHIN: usize = 20;

/// Headings of columns that say who a row is, as [`simplified`] gives them.
pub const NAMES: [&str; 4] = ["student", "name", "fullname", "studentname"];
pub const IDS: [&str; 13] = [
    "id",
    "identifier",
    "sid",
    "studentid",
    "idnumber",
    "sisuserid",
    "sisloginid",
    "email",
    "emailaddress",
    "login",
    "username",
    "github",
    "githubusername",
];

/// A table whose rows are all as long as its header.
pub struct Sheet {
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

/// Only the letters and digits of `text`, in lower case and without accents, which a Mac and
/// Canvas each write in their own way.
pub fn simplified(text: &str) -> String {
    let kept = text
        .nfkd()
        .filter(|&c| c.is_alphanumeric() && !is_combining_mark(c));
    kept.flat_map(char::to_lowercase).collect()
}

/// The 17 in Moodle's `Participant 17`, in any language.
pub fn participant(cell: &str) -> Option<&str> {
    let cell = cell.trim();
    let word = cell.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_word = word.starts_with(char::is_alphabetic) && !word.contains(char::is_numeric);
    (is_word && word != cell).then(|| &cell[word.len()..])
}

/// A number with a decimal point or a decimal comma.
pub fn number(cell: &str) -> Option<f64> {
    let cell: String = cell.trim().nfkc().collect();
    let cell = cell.as_str();
    let (whole, fraction) = match cell.rsplit_once(['.', ',']) {
        // Three digits after a comma are thousands.
        Some((_, last)) if last.len() == 3 && !cell.contains('.') => (cell, ""),
        parts => parts.unwrap_or((cell, "")),
    };
    let whole = whole.replace(['.', ',', ' '], "");
    format!("{whole}.{fraction}").parse().ok()
}

impl Sheet {
    pub fn read(path: &Path) -> Result<Self> {
        let name = path.display();
        let text = common::text::read_at_most(path, MOST_BYTES)
            .with_context(|| format!("can't read {name}. Check --roster"))?;
        ensure!(
            !text.starts_with("PK\u{3}") && !text.contains("\0\0\0"),
            "{name} is a workbook and not text. Save it as CSV"
        );
        let readings = b"|\t;,".iter().filter_map(|&mark| Self::parse(&text, mark));
        let sheet = readings.max_by_key(|sheet| sheet.header.len());
        let sheet = sheet.with_context(|| {
            format!(
                "{name} has no header that says who is who. Give Canvas's gradebook export, \
                 Moodle's grading worksheet, or a CSV file with a Name, Email or ID column"
            )
        })?;
        ensure!(
            !sheet.rows.is_empty(),
            "{name} lists no students. Download it again"
        );
        Ok(sheet)
    }

    fn parse(text: &str, separator: u8) -> Option<Self> {
        let mut reader = csv::ReaderBuilder::new();
        reader
            .delimiter(separator)
            .has_headers(false)
            .flexible(true);
        let cells = |row: csv::StringRecord| -> Vec<String> {
            row.iter().map(|cell| tidy(cell, separator)).collect()
        };
        let records = reader.from_reader(text.as_bytes()).into_records();
        let mut rows: Vec<Vec<String>> = records.map_while(Result::ok).map(cells).collect();
        rows.retain(|row| row.iter().any(|cell| !cell.is_empty()));

        let at = header_row(&rows)?;
        let used = |row: &Vec<String>| row.iter().rposition(|cell| !cell.is_empty());
        let width = rows[at..].iter().filter_map(used).max()? + 1;
        let mut rows = rows.split_off(at);
        for row in &mut rows {
            row.resize(width, String::new());
        }
        let header = rows.remove(0);
        Some(Self { header, rows })
    }

    /// The first column with one of these headings.
    pub fn column(&self, headings: &[&str]) -> Option<usize> {
        let mut header = self.header.iter();
        header.position(|heading| headings.contains(&simplified(heading).as_str()))
    }
}

/// The row with the most known headings. A translated Moodle worksheet has none, and is known by
/// the row below.
fn header_row(rows: &[Vec<String>]) -> Option<usize> {
    let is_known = |cell: &&String| {
        let heading = simplified(cell);
        let mut known = NAMES.iter().chain(&IDS).chain(&["firstname", "lastname"]);
        known.any(|known| *known == heading)
    };
    let top = || 0..rows.len().min(HEADER_WITHIN);
    let known = |&at: &usize| rows[at].iter().filter(is_known).count();
    let is_participant = |&at: &usize| rows[at].len() > 5 && participant(&rows[at][0]).is_some();
    let by_headings = top().rev().filter(|at| known(at) > 0).max_by_key(known);
    let is_record = |at: &usize| is_participant(at) && !rows[*at][1].is_empty();
    by_headings.or_else(|| top().find(is_record)?.checked_sub(1))
}

/// A cell without padding, and with a decimal point for a spreadsheet's decimal comma.
fn tidy(cell: &str, separator: u8) -> String {
    let cell = cell.trim();
    // After `, ` the reader does not see a quote as one.
    let unquoted = cell.strip_prefix('"').and_then(|c| c.strip_suffix('"'));
    let cell = unquoted.filter(|c| !c.contains('"')).unwrap_or(cell);
    let is_decimal = cell.split_once(',').is_some_and(|(whole, fraction)| {
        whole.parse::<i64>().is_ok() && fraction.len() < 3 && fraction.parse::<u8>().is_ok()
    });
    match is_decimal && separator != b',' {
        true => cell.replace(',', "."),
        false => cell.to_owned(),
    }
}
