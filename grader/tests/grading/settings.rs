//! `course.toml` and `--course`.

use std::process::Command;

use engine::report::Status;

use crate::harness::*;

fn with_course(work: &Work, course: &Work) -> Command {
    let mut command = work.command();
    command.args(["--core", "--course"]).arg(course.path());
    command
}

fn course(settings: impl AsRef<[u8]>) -> Work {
    let course = Work::empty();
    course.write("course.toml", settings);
    course
}

#[test]
fn points_switches_and_seed_take_effect_and_the_rest_keeps_its_default() {
    let settings = "\u{feff}seed = 42\r\n[lab06]\r\noctant = { enabled = false }\r\ndraw_line = { points = 2.5 }\r\n";
    let utf16: Vec<u8> = settings.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let report = report_of(&mut with_course(&Work::solved("lab06"), &course(utf16)));
    let points: Vec<_> = report
        .tasks()
        .map(|task| (task.id.as_str(), task.score.as_f64()))
        .collect();
    assert_eq!(points, [("draw_line", 2.5), ("draw_circle", 40.0)]);
    assert_eq!((report.seed, report.totals.max_score.as_f64()), (42, 42.5));
}

#[test]
fn limits_take_effect() {
    let work = Work::octant_doing("std::hint::black_box(vec![0_u8; 300 << 20]);");
    assert_only(&work.grade(), &["octant"], Status::Crashed);
    assert_full_marks(&report_of(&mut with_course(
        &work,
        &course("limits.memory_mb = 512"),
    )));
}

#[test]
fn a_typo_is_an_error_that_names_its_line() {
    let typos = [
        ("sede = 3", "did you mean `seed`"),
        ("seed = -1", "-1"),
        ("feedback = \"name\"", "`names`"),
        ("format = 2", "newer grader"),
        ("[lab6]", "did you mean `lab06`"),
        ("[limit]", "did you mean `limits`"),
        ("limits.memory = 5", "memory_mb"),
        ("limits.memory_mb = 5", "at least 64"),
        ("limits.call_seconds = 0", "from 0.1"),
        ("lab06.draw_lien.points = 5", "did you mean `draw_line`"),
        ("lab06.octant.pionts = 5", "`points`"),
        ("lab06.octant.points = -5", "zero or more"),
        ("lab06.octant = 5", "points = 10"),
        ("[lab06", "]"),
    ];
    let work = Work::solved("lab06");
    for (typo, phrase) in typos {
        let refusal = refusal_of(&mut with_course(
            &work,
            &course(format!("# Ours.\n\n{typo}\n")),
        ));
        assert_mentions(&refusal, &["course.toml, line 3:", typo, phrase]);
    }
}

#[test]
fn the_check_notices_each_kind_of_damage() {
    let course = course("lab06.octant.points = 0");
    let stubs = Work::empty().with("labs", "lab06");
    let solution = Work::octant_doing("return None;").edit(
        "lab06/src/circle.rs",
        "/// Sets the",
        "/// Paints the",
    );
    for (folder, work) in [
        (
            "labs",
            stubs.edit("lab06/src/line.rs", "todo!(\"octant\")", "Some(1)"),
        ),
        ("solutions", solution),
    ] {
        std::fs::create_dir(course.path().join(folder)).unwrap();
        std::fs::rename(
            work.path().join("lab06"),
            course.path().join(folder).join("lab06"),
        )
        .unwrap();
    }
    course.write("labs/lab06/tests/public.rs", "");
    let output = grader()
        .args(["check", "--lab", "6", "--course"])
        .arg(course.path())
        .output()
        .unwrap();
    assert!(!output.status.success());
    let phrases = [
        "does not match solutions/lab06/src",
        "`draw_line` has no public test",
        "`octant` has no points",
        "solutions/lab06: `octant` is failed, and should be passed",
        "labs/lab06: `octant` is failed, and should be not started",
    ];
    assert_mentions(&String::from_utf8_lossy(&output.stdout), &phrases);
}
