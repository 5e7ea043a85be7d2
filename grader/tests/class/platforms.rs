//! The formats that other programs read, and the Gradescope bundle.

use std::fs::File;
use std::process::Command;

use sample_class::Work::{Correct, Panicking};
use sample_class::pack::file;
use serde_json::Value;

use crate::{Desk, assert_says, lab, said};

/// Lab 6, in which `draw_circle` panics with markup and control characters.
fn noisy() -> Desk {
    let desk = Desk::with(&[("a", Correct)]);
    let path = "class/a/lab06/src/circle.rs";
    let panic = r#"panic!("</failure> & ]]> \"``` \u{1}\u{fffe}"); let mut decision"#;
    desk.write(&file(
        path,
        desk.read(path).replace("let mut decision", panic),
    ));
    desk
}

#[test]
fn junit_is_well_formed_whatever_a_submission_says() {
    let desk = noisy();
    desk.succeeds("grade class/a --core --format junit --out a.xml");
    let text = desk.read("a.xml");
    let xml = roxmltree::Document::parse(&text).unwrap();
    let all = |tag| xml.descendants().filter(move |node| node.has_tag_name(tag));
    let names: Vec<_> = all("testcase")
        .filter_map(|case| case.attribute("name"))
        .collect();
    assert_eq!(names, ["octant", "draw_line", "draw_circle"]);
    assert_eq!(xml.root_element().attribute("failures"), Some("1"));
    let failure = all("failure").next().unwrap();
    assert_eq!(failure.attribute("message"), failure.text());
    assert_says(failure.text().unwrap(), "</failure> & ]]>");

    desk.fails("grade nowhere --format junit --out b.xml");
    let text = desk.read("b.xml");
    let xml = roxmltree::Document::parse(&text).unwrap();
    assert_eq!(xml.root_element().attribute("errors"), Some("1"));
}

#[test]
fn markdown_fences_in_what_a_submission_says() {
    let page = noisy().succeeds("grade class/a --core --format markdown");
    assert_says(&page, "| `draw_circle` | panicked | 0/40 |");
    assert_says(&page, "\n````text\n");
}

#[test]
fn gradescope_counts_extensions_only_when_asked() {
    let desk = Desk::new();
    let solution = concat!(env!("CARGO_MANIFEST_DIR"), "/../solutions/lab06");
    let score = |flags: &str| {
        let grade = format!("grade --format gradescope --out results.json{flags}");
        said(desk.grader(&grade).arg(solution), true);
        let results: Value = serde_json::from_str(&desk.read("results.json")).unwrap();
        results["score"].as_f64().unwrap()
    };
    assert_eq!(score(""), 100.0);
    let course = engine::Course::load(grader::builtin::files(), checks::LABS).unwrap();
    let all = course
        .lab("6")
        .unwrap()
        .enabled_tasks()
        .map(|task| task.points);
    assert_eq!(
        score(" --extra-credit"),
        all.sum::<engine::Points>().as_f64()
    );
}

#[test]
fn the_bundle_carries_the_edited_course_and_always_leaves_results() {
    let desk = Desk::new();
    desk.write(&file("mine.toml", "[lab06]\noctant = { points = 5 }\n"));
    // A stand-in, since packing a debug build takes seconds.
    let program = format!(
        "#!/bin/sh\nexec '{}' \"$@\"\n",
        env!("CARGO_BIN_EXE_grader")
    );
    desk.write(&file("program", program));
    desk.succeeds(
        "bundle gradescope --lab 6 --core --course mine.toml --grader program --out b.zip",
    );
    let mut bundle = zip::ZipArchive::new(File::open(desk.path("b.zip")).unwrap()).unwrap();
    bundle.extract(desk.path("source")).unwrap();
    let cache = format!("export XDG_CACHE_HOME='{}'", env!("CARGO_TARGET_TMPDIR"));
    desk.write(&file("source/environment", cache));
    desk.write(&sample_class::pack::under("submission/", &lab(Panicking)));
    let results = || -> Value {
        let mut run = Command::new(desk.path("source/run_autograder"));
        said(run.env("AUTOGRADER_ROOT", desk.0.path()), true);
        serde_json::from_str(&desk.read("results/results.json")).unwrap()
    };
    let graded = results();
    assert_eq!(graded["score"], 50);
    assert_eq!(graded["tests"][2]["name"], "lab06 draw_circle");
    assert_eq!(graded["tests"][2]["status"], "failed");

    desk.write(&file("source/course/course.toml", "seed = ["));
    assert_says(results()["output"].as_str().unwrap(), "course.toml, line 1");
    desk.write(&file("source/grader", "#!/bin/sh\nkill -KILL $$\n"));
    assert_eq!(results()["extra_data"]["graded"], false);
}
