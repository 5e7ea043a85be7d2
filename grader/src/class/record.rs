//! What is kept of a class between runs: enough for its table, and to tell what has changed.

use engine::report::{Diagnosis, LabReport, Status, Totals};
use engine::{CourseLab, Grader, Points, hash};
use serde::{Deserialize, Serialize};

use super::layout::{Cohort, Layout};
use super::shard::Shard;

/// The version of the files under `state/`.
pub const FORMAT: u32 = 1;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Student {
    /// Unique in the class, and the name of the student's files.
    pub id: String,
    pub name: String,
    /// Canvas's user id, Moodle's participant id or Gradescope's student id, if known.
    pub platform_id: String,
    pub email: String,
    pub late: bool,
}

/// One student's row.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    pub format: u32,
    pub student: Student,
    /// After a `problem`, this is the grade from before it.
    pub grade: Option<Grade>,
    pub problem: Option<Problem>,
}

/// Why a submission was not graded.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    pub reason: String,
    /// Whether the grader or the machine is at fault, and not the submission.
    pub is_ours: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Grade {
    /// A hash of all that went into the report and the feedback page.
    pub key: String,
    /// A hash of the report's file, which a killed run may have replaced since.
    pub report_hash: String,
    pub totals: Totals,
    pub is_started: bool,
    pub notes: Vec<String>,
    pub labs: Vec<LabGrade>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LabGrade {
    pub id: String,
    /// A hash of all that decides this lab's result.
    pub key: String,
    pub score: Points,
    pub tasks: Vec<TaskGrade>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TaskGrade {
    pub id: String,
    pub status: Status,
    pub score: Points,
    pub diagnosis: Option<Diagnosis>,
}

/// A finished run of `grader class`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Run {
    pub format: u32,
    pub shard: Shard,
    pub layout: Layout,
    /// The id of everyone in the class, in this shard or not.
    pub students: Vec<String>,
    pub labs: Vec<RunLab>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RunLab {
    pub id: String,
    pub title: String,
    /// See [`rules`].
    pub rules: String,
    pub tasks: Vec<RunTask>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RunTask {
    pub id: String,
    pub extension: bool,
}

/// A hash of what decides a lab's result, but for the submission. It is the same on any machine.
pub fn rules(grader: &Grader, lab: &CourseLab) -> String {
    let course = grader.course();
    let tasks = lab.enabled_tasks();
    let tasks: Vec<_> = tasks.map(|t| (&t.id, t.extension, t.points)).collect();
    let settings = (course.seed, course.limits, course.feedback);
    let tools = (crate::BUILD_ID, grader.rustc_version());
    let described = format!("{tools:?} {settings:?} {:?}", (&lab.id, &lab.title, tasks));
    let common = course.files.under("common/src");
    let common = common.flat_map(|(path, bytes)| [path.as_bytes(), bytes]);
    hash(common.chain([described.as_bytes()]))
}

impl Run {
    pub fn new(grader: &Grader, labs: &[CourseLab], cohort: &Cohort, shard: Shard) -> Self {
        let task = |task: &engine::CourseTask| RunTask {
            id: task.id.clone(),
            extension: task.extension,
        };
        let lab = |lab: &CourseLab| RunLab {
            id: lab.id.clone(),
            title: lab.title.clone(),
            rules: rules(grader, lab),
            tasks: lab.enabled_tasks().map(task).collect(),
        };
        let handins = cohort.handins.iter();
        Self {
            format: FORMAT,
            shard,
            layout: cohort.layout,
            students: handins.map(|handin| handin.student.id.clone()).collect(),
            labs: labs.iter().map(lab).collect(),
        }
    }

    pub fn lab_ids(&self) -> Vec<&str> {
        self.labs.iter().map(|lab| lab.id.as_str()).collect()
    }
}

impl LabGrade {
    pub fn of(report: &LabReport, key: &str) -> Self {
        let tasks = report.tasks.iter().map(|task| TaskGrade {
            id: task.id.clone(),
            status: task.status,
            score: task.score,
            diagnosis: task.diagnosis.clone(),
        });
        Self {
            id: report.id.clone(),
            key: key.to_owned(),
            score: report.totals.score,
            tasks: tasks.collect(),
        }
    }
}

impl Record {
    /// The word in the `status` column.
    pub fn status(&self) -> &'static str {
        match (&self.problem, &self.grade) {
            (None, Some(grade)) if grade.is_started => "graded",
            (None, Some(_)) => "untouched",
            _ => "attention",
        }
    }

    /// What staff should know about this row.
    pub fn remarks(&self) -> String {
        match (&self.problem, &self.grade) {
            (Some(problem), None) => format!("Not graded: {}.", problem.reason),
            (Some(problem), Some(_)) => format!(
                "The score is from an earlier run. Not graded this time: {}.",
                problem.reason
            ),
            (None, grade) => grade.as_ref().map_or(String::new(), |g| g.notes.join(" ")),
        }
    }

    pub fn lab(&self, id: &str) -> Option<&LabGrade> {
        self.grade.as_ref()?.labs.iter().find(|lab| lab.id == id)
    }

    pub fn task(&self, lab: &str, id: &str) -> Option<&TaskGrade> {
        self.lab(lab)?.tasks.iter().find(|task| task.id == id)
    }
}
