//! `grades.csv`, and CSV that a spreadsheet can't mistake for formulas.

use anyhow::Result;
use engine::Points;
use engine::report::Totals;

use super::record::{Record, Run};

const FIRST_COLUMNS: [&str; 10] = [
    "student",
    "name",
    "status",
    "score",
    "max_score",
    "extra_score",
    "late",
    "platform_id",
    "email",
    "notes",
];

/// A header, then a row for each student. A student with no grade has empty cells, not zeros.
pub fn grades(run: &Run, records: &[Record]) -> Result<Vec<u8>> {
    let mut header = FIRST_COLUMNS.map(String::from).to_vec();
    for lab in &run.labs {
        header.push(lab.id.clone());
        header.extend(lab.tasks.iter().map(|t| format!("{}.{}", lab.id, t.id)));
    }
    let rows = records.iter().map(|record| row(run, record));
    to_csv([header].into_iter().chain(rows))
}

fn row(run: &Run, record: &Record) -> Vec<String> {
    let cell = |points: Option<Points>| points.map_or(String::new(), |points| points.to_string());
    let total = |part: fn(Totals) -> Points| cell(record.grade.as_ref().map(|g| part(g.totals)));
    let student = &record.student;
    let mut row = vec![
        student.id.clone(),
        student.name.clone(),
        record.status().to_owned(),
        total(|totals| totals.score),
        total(|totals| totals.max_score),
        total(|totals| totals.extra_score),
        if student.late { "late" } else { "" }.to_owned(),
        student.platform_id.clone(),
        student.email.clone(),
        record.remarks().replace('\n', " "),
    ];
    for lab in &run.labs {
        row.push(cell(record.lab(&lab.id).map(|lab| lab.score)));
        let tasks = lab.tasks.iter().map(|task| record.task(&lab.id, &task.id));
        row.extend(tasks.map(|task| cell(task.map(|task| task.score))));
    }
    row
}

/// UTF-8 with commas. A cell that a spreadsheet would run gets a `'` in front.
pub fn to_csv(rows: impl IntoIterator<Item = Vec<String>>) -> Result<Vec<u8>> {
    let as_text = |cell: String| {
        let is_formula = cell.trim_start().starts_with(['=', '+', '-', '@']);
        let is_harmless = cell == "-" || cell.parse::<f64>().is_ok_and(f64::is_finite);
        match is_formula && !is_harmless {
            true => format!("'{cell}"),
            false => cell,
        }
    };
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        writer.write_record(row.into_iter().map(as_text))?;
    }
    Ok(writer.into_inner()?)
}
