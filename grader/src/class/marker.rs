//! Bringing one student's results up to date, with no more grading than that takes.

use std::collections::HashMap;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use anyhow::{Result, anyhow};
use engine::report::{LabReport, Report, Status};
use engine::{CourseLab, Grader, hash, printable};
use intake::{LabSource, Starters, Submission, is_started};

use super::record::{self, Grade, LabGrade, Problem, Record, Student};
use super::store::{Store, write_if_changed};
use crate::format::{Format, html};
use crate::output::write_atomically;

pub struct Marker<'a> {
    grader: &'a Grader,
    /// Each lab, with a hash of the rules that it is graded by on this machine.
    labs: Vec<(&'a CourseLab, String)>,
    store: &'a Store,
    may_reuse: bool,
    /// A hash of what the feedback pages are made with.
    look: String,
    /// For each lab's key met in this run, a student whose report holds that result.
    holders: Mutex<HashMap<String, String>>,
    labs_graded: AtomicUsize,
    students_unchanged: AtomicUsize,
}

impl<'a> Marker<'a> {
    pub fn new(
        grader: &'a Grader,
        labs: &'a [CourseLab],
        store: &'a Store,
        may_reuse: bool,
    ) -> Self {
        let rules = |lab| format!("{} {}", record::rules(grader, lab), grader.isolation());
        let templates = grader.course().files.under("templates/report");
        let version = env!("CARGO_PKG_VERSION").as_bytes();
        Self {
            grader,
            labs: labs.iter().map(|lab| (lab, rules(lab))).collect(),
            store,
            may_reuse,
            look: hash(templates.map(|(_, bytes)| bytes).chain([version])),
            holders: Mutex::default(),
            labs_graded: AtomicUsize::new(0),
            students_unchanged: AtomicUsize::new(0),
        }
    }

    pub fn tally(&self) -> String {
        format!(
            "Labs graded afresh: {}. Students unchanged since the last run: {}.",
            self.labs_graded.load(Relaxed),
            self.students_unchanged.load(Relaxed)
        )
    }

    /// The student's record, saved. The only error is that the results can't be written.
    pub fn mark(
        &self,
        student: &Student,
        submission: Result<Submission, intake::Error>,
        starters: &Starters,
    ) -> Result<Record> {
        let stored = self.store.record(&student.id);
        let earlier = stored.as_ref().and_then(|record| record.grade.as_ref());
        let outcome = match self.check(submission) {
            Ok(submission) => self.update(student, &submission, earlier, starters)?,
            Err(problem) => Err(problem),
        };
        let (grade, problem) = match outcome {
            Ok(grade) => (Some(grade), None),
            Err(problem) => {
                let is_for_these_labs = |grade: &&Grade| {
                    let ids = grade.labs.iter().map(|lab| &lab.id);
                    ids.eq(self.labs.iter().map(|(lab, _)| &lab.id))
                };
                (earlier.filter(is_for_these_labs).cloned(), Some(problem))
            }
        };
        let record = Record {
            format: record::FORMAT,
            student: student.clone(),
            grade,
            problem,
        };
        if let (None, Some(problem)) = (&record.grade, &record.problem) {
            self.write_no_grade(student, problem)?;
        }
        if stored.as_ref() != Some(&record) {
            self.store.save(&record)?;
        }
        Ok(record)
    }

    /// The submission, if it holds anything to grade.
    fn check(&self, read: Result<Submission, intake::Error>) -> Result<Submission, Problem> {
        let mut submission = read.map_err(|error| Problem {
            is_ours: matches!(error, intake::Error::Unreadable { .. }),
            reason: printable(&error.to_string()),
        })?;
        let is_graded = |id: &str| self.labs.iter().any(|(lab, _)| lab.id == id);
        let found: Vec<&str> = submission.labs.keys().map(String::as_str).collect();
        if !found.iter().any(|id| is_graded(id)) {
            let (found, notes) = (found.join(", "), submission.notes.join(" "));
            let reason = format!("the submission holds only {found}. {notes}");
            return Err(Problem {
                reason: printable(reason.trim_end_matches(['.', ' '])),
                is_ours: false,
            });
        }
        let others: Vec<&&str> = found.iter().filter(|id| !is_graded(id)).collect();
        let is_relevant = |note: &String| !others.iter().any(|id| note.starts_with(**id));
        submission.notes.retain(is_relevant);
        Ok(submission)
    }

    fn update(
        &self,
        student: &Student,
        submission: &Submission,
        earlier: Option<&Grade>,
        starters: &Starters,
    ) -> Result<Result<Grade, Problem>> {
        let source = |lab: &CourseLab| submission.labs.get(&lab.id);
        let labs = || self.labs.iter().map(|&(lab, _)| lab);
        let keys = self.labs.iter();
        let keys: Vec<String> = keys.map(|(lab, rules)| key(rules, source(lab))).collect();
        let origins = labs().filter_map(source).map(|source| &source.origin);
        let shown = origins.chain(&submission.notes);
        let key = hash(keys.iter().chain(shown).chain([&self.look, &student.name]));

        let earlier = earlier.filter(|_| self.may_reuse);
        if let Some(grade) = earlier.filter(|grade| grade.key == key)
            && self.store.report_bytes(&student.id, grade).is_some()
            && self.store.feedback_path(&student.id).exists()
        {
            self.students_unchanged.fetch_add(1, Relaxed);
            self.remember(student, &keys);
            return Ok(Ok(grade.clone()));
        }

        let graded = labs().zip(&keys).map(|(lab, key)| {
            let known = self.known(student, earlier, key, source(lab));
            known.map_or_else(|| self.grade(lab, source(lab)), Ok)
        });
        let report = match graded.collect() {
            Ok(graded) => self.grader.report(graded, &submission.notes),
            Err(problem) => return Ok(Err(problem)),
        };
        let has_work = |lab: &CourseLab| {
            source(lab).is_some_and(|source| is_started(&source.files, &starters[&lab.id]))
        };
        let has_attempt = report.tasks().any(|task| task.status != Status::NotStarted);
        let grades = report.labs.iter().zip(&keys);
        let grade = Grade {
            key,
            report_hash: self.write_report(student, &report)?,
            totals: report.totals,
            is_started: has_attempt && labs().any(has_work),
            labs: grades.map(|(lab, key)| LabGrade::of(lab, key)).collect(),
            notes: report.notes,
        };
        self.remember(student, &keys);
        Ok(Ok(grade))
    }

    fn grade(&self, lab: &CourseLab, source: Option<&LabSource>) -> Result<LabReport, Problem> {
        self.labs_graded.fetch_add(source.is_some().into(), Relaxed);
        self.grader.grade_lab(lab, source).map_err(|error| Problem {
            reason: printable(&format!("{error:#}")),
            is_ours: true,
        })
    }

    /// The result with this key, from the student's last report or from a classmate's.
    fn known(
        &self,
        student: &Student,
        earlier: Option<&Grade>,
        key: &str,
        source: Option<&LabSource>,
    ) -> Option<LabReport> {
        let find = |student: &str, grade: &Grade| {
            let index = grade.labs.iter().position(|lab| lab.key == key)?;
            let report = self.store.report(student, grade)?;
            report.labs.into_iter().nth(index)
        };
        let from_classmate = || {
            let holder = self.holders.lock().ok()?.get(key)?.clone();
            find(&holder, &self.store.record(&holder)?.grade?)
        };
        let own = earlier.and_then(|grade| find(&student.id, grade));
        Some(LabReport {
            source: source.map(|source| printable(&source.origin)),
            ..own.or_else(from_classmate)?
        })
    }

    fn remember(&self, student: &Student, keys: &[String]) {
        if let (true, Ok(mut holders)) = (self.may_reuse, self.holders.lock()) {
            for key in keys {
                let holder = holders.entry(key.clone());
                holder.or_insert_with(|| student.id.clone());
            }
        }
    }

    /// Writes the report and the feedback page, and returns the report's hash.
    fn write_report(&self, student: &Student, report: &Report) -> Result<String> {
        let course = self.grader.course();
        let json = Format::Json.render(report, course)?;
        let page = html::render(report, &format!("Feedback for {}", student.name), course)?;
        write_atomically(&self.store.report_path(&student.id), json.as_bytes())?;
        write_atomically(&self.store.feedback_path(&student.id), page.as_bytes())?;
        Ok(hash([json]))
    }

    fn write_no_grade(&self, student: &Student, problem: &Problem) -> Result<()> {
        let error = &problem.reason;
        let json = Format::Json.render_error(&anyhow!("{error}"));
        let json = json.unwrap_or_default();
        let values = minijinja::context! { name => student.name, error };
        let page = html::fill(self.grader.course(), "class/no-grade.html", values)?;
        let (store, id) = (self.store, &student.id);
        write_if_changed(&store.report_path(id), json.as_bytes())?;
        write_if_changed(&store.feedback_path(id), page.as_bytes())
    }
}

/// A hash of all that decides one lab's result.
fn key(rules: &str, source: Option<&LabSource>) -> String {
    let files = source.iter().flat_map(|source| &source.files);
    let files = files.flat_map(|(name, text)| [name.as_str(), text]);
    hash(files.chain([rules]))
}
