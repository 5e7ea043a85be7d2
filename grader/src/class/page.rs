//! `index.html`: the class at a glance.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use anyhow::Result;
use engine::report::{Status, Totals};
use engine::{Course, Points};
use minijinja::context;
use serde::Serialize;

use super::record::{Record, Run, RunLab, RunTask, Student};
use super::roster::Mismatches;
use crate::format::html;

const BANDS: usize = 10;
const MOST_MISTAKES: usize = 15;

#[derive(Serialize)]
struct Row<'a> {
    student: &'a Student,
    status: &'static str,
    totals: Option<Totals>,
    labs: Vec<Option<Points>>,
    remarks: String,
}

/// How the students who did some work fared on one task.
#[derive(Serialize)]
struct TaskRate<'a> {
    lab: &'a str,
    task: &'a RunTask,
    passed: usize,
    not_started: usize,
    total: usize,
}

#[derive(Serialize)]
struct Mistake<'a> {
    lab: &'a str,
    task: &'a str,
    message: &'a str,
    students: Vec<&'a Student>,
}

pub fn render(
    run: &Run,
    records: &[Record],
    mismatches: &Mismatches,
    course: &Course,
) -> Result<String> {
    let has_work = |record: &&Record| record.grade.as_ref().is_some_and(|grade| grade.is_started);
    let attempts: Vec<&Record> = records.iter().filter(has_work).collect();
    let grades = attempts.iter().filter_map(|record| record.grade.as_ref());
    let mut percentages: Vec<f64> = grades.map(|grade| percentage(grade.totals)).collect();
    percentages.sort_by(f64::total_cmp);
    let mut bands = [0; BANDS];
    for percentage in &percentages {
        bands[(*percentage as usize * BANDS / 100).min(BANDS - 1)] += 1;
    }
    let count = percentages.len();
    let middle = |at: usize| percentages.get(at / 2).copied().unwrap_or(0.0);
    let median = (middle(count.saturating_sub(1)) + middle(count)) / 2.0;
    let mean = percentages.iter().sum::<f64>() / count.max(1) as f64;

    let rows: Vec<Row> = records.iter().map(|record| row(run, record)).collect();
    let rates = run.labs.iter().flat_map(|lab| rates(lab, &attempts));
    let values = context! {
        labs => run.labs,
        shard => run.shard,
        attempts => count,
        mean => format!("{mean:.1}"),
        median => format!("{median:.1}"),
        rates => rates.collect::<Vec<_>>(),
        mistakes => mistakes(&attempts),
        bands, rows, mismatches,
    };
    html::fill(course, "class/index.html", values)
}

fn percentage(totals: Totals) -> f64 {
    match totals.max_score {
        Points::ZERO => 0.0,
        most => 100.0 * totals.score.as_f64() / most.as_f64(),
    }
}

fn row<'a>(run: &Run, record: &'a Record) -> Row<'a> {
    let score = |lab: &RunLab| Some(record.lab(&lab.id)?.score);
    Row {
        student: &record.student,
        status: record.status(),
        totals: record.grade.as_ref().map(|grade| grade.totals),
        labs: run.labs.iter().map(score).collect(),
        remarks: record.remarks(),
    }
}

fn rates<'a>(lab: &'a RunLab, attempts: &[&Record]) -> Vec<TaskRate<'a>> {
    let rate = |task: &'a RunTask| {
        let results = || attempts.iter().filter_map(|r| r.task(&lab.id, &task.id));
        let count = |status| results().filter(|task| task.status == status).count();
        TaskRate {
            lab: &lab.id,
            task,
            passed: count(Status::Passed),
            not_started: count(Status::NotStarted),
            total: results().count(),
        }
    };
    lab.tasks.iter().map(rate).collect()
}

/// The diagnosed mistakes, the commonest first.
fn mistakes<'a>(attempts: &[&'a Record]) -> Vec<Mistake<'a>> {
    let mut mistakes = BTreeMap::new();
    for record in attempts {
        for lab in record.grade.iter().flat_map(|grade| &grade.labs) {
            for task in &lab.tasks {
                let Some(diagnosis) = &task.diagnosis else {
                    continue;
                };
                let entry = mistakes.entry((&lab.id, &task.id, &diagnosis.id));
                let mistake = entry.or_insert_with(|| Mistake {
                    lab: &lab.id,
                    task: &task.id,
                    message: &diagnosis.message,
                    students: Vec::new(),
                });
                mistake.students.push(&record.student);
            }
        }
    }
    let mut mistakes: Vec<Mistake> = mistakes.into_values().collect();
    mistakes.sort_by_key(|mistake| Reverse(mistake.students.len()));
    mistakes.truncate(MOST_MISTAKES);
    mistakes
}
