//! Functions that do something other than return.

use engine::Points;
use engine::report::Status;

use crate::harness::*;

#[track_caller]
fn assert_ends(code: &str, status: Status, phrase: &str) {
    let report = Work::octant_doing(code).grade();
    assert_only(&report, &["octant"], status);
    assert_mentions(&task(&report, "octant").feedback, &[phrase]);
}

#[test]
fn exiting_with_success() {
    assert_ends(
        "std::process::exit(0);",
        Status::Crashed,
        "exit, with status 0",
    );
}

#[test]
fn aborting() {
    assert_ends("std::process::abort();", Status::Crashed, "aborted");
}

#[test]
fn panicking() {
    assert_ends(
        "panic!(\"oops\");",
        Status::Panicked,
        "panicked at src/line.rs:22:55: oops",
    );
    assert_ends("let _ = i32::MAX + from.x;", Status::Panicked, "overflow");
    assert_ends("std::panic::panic_any(7);", Status::Panicked, "panicked");
}

#[test]
fn a_wild_pointer() {
    assert_ends(
        "unsafe { (8 as *mut u64).write_volatile(1) };",
        Status::Crashed,
        "segmentation fault",
    );
}

#[test]
fn printing_fake_results() {
    let code = r#"println!("test result: ok. 3 passed\n{{\"score\": 100}}"); return None;"#;
    assert_ends(code, Status::Failed, "Expected:");
}

#[test]
fn printing_for_ever() {
    assert_ends(
        "loop { println!(\"again\"); }",
        Status::TimedOut,
        "kept printing",
    );
    assert_ends(
        "let line = \"x\".repeat(1 << 20); loop { eprintln!(\"{line}\"); }",
        Status::TimedOut,
        "kept printing",
    );
}

#[test]
fn printing_invalid_utf8() {
    let print = r"std::io::Write::write_all(&mut std::io::stderr(), b'\xff\xfe\0\n').unwrap();"
        .replace('\'', "\"");
    assert_ends(
        &format!("{print} std::process::abort();"),
        Status::Crashed,
        "aborted",
    );
    assert_full_marks(&Work::octant_doing(&print).grade());
}

#[test]
fn printing_for_debugging_costs_nothing() {
    let work = Work::octant_doing("dbg!(from, to); print!(\"no newline\");").edit(
        "lab06/src/line.rs",
        "canvas.set(x, y, color);",
        "canvas.set(x, y, color); println!(\"at {x}, {y}\"); eprintln!(\"{decision}\");",
    );
    assert_full_marks(&work.grade());
}

#[test]
fn reading_standard_input_finds_it_empty() {
    let code = "assert_eq!(std::io::stdin().read_line(&mut String::new()).unwrap(), 0);";
    assert_full_marks(&Work::octant_doing(code).grade());
}

#[test]
fn threads_work_within_reason() {
    assert_full_marks(&Work::octant_doing("std::thread::spawn(|| ()).join().unwrap();").grade());
    let many = "for _ in 0..200 { std::thread::Builder::new().stack_size(1 << 16).spawn(std::thread::park).unwrap(); } \
                loop { std::thread::park(); }";
    assert_ends(many, Status::Crashed, "too many threads");
}

#[test]
fn looping() {
    assert_ends("loop {}", Status::TimedOut, "CPU time");
}

#[test]
fn sleeping() {
    assert_ends(
        "std::thread::sleep(std::time::Duration::from_secs(3600));",
        Status::TimedOut,
        "sleeping",
    );
    assert_ends("loop { std::thread::park(); }", Status::TimedOut, "waiting");
}

#[test]
fn being_slow_in_every_call() {
    assert_ends(
        "std::thread::sleep(std::time::Duration::from_millis(500));",
        Status::TimedOut,
        " 4 s",
    );
}

#[test]
fn overflowing_the_stack() {
    assert_ends(
        "if from.x < i32::MAX { return octant(to, from); }",
        Status::Crashed,
        "overflowed the stack",
    );
}

#[test]
fn eating_memory() {
    assert_ends(
        "let mut all = vec![]; loop { all.push(vec![0_u8; 1 << 20]); }",
        Status::Crashed,
        "out of memory",
    );
    assert_ends(
        "std::hint::black_box(vec![1_u8; 1 << 40]);",
        Status::Crashed,
        "out of memory",
    );
}

#[test]
fn a_leak_is_not_charged_to_the_next_task() {
    let leak = "static ONCE: std::sync::Once = std::sync::Once::new(); \
                ONCE.call_once(|| std::mem::forget(vec![0_u8; 150 << 20]));";
    let hungry = "std::hint::black_box(vec![0_u8; 150 << 20]); let (mut x, mut y) = (0, radius);";
    assert_full_marks(
        &Work::octant_doing(leak)
            .edit(
                "lab06/src/circle.rs",
                "let (mut x, mut y) = (0, radius);",
                hungry,
            )
            .grade(),
    );
}

#[test]
fn forging_replies_on_the_runners_channel() {
    let channel =
        "let mut channel = unsafe { <std::fs::File as std::os::fd::FromRawFd>::from_raw_fd(3) };";
    let huge = format!(
        "{channel} std::io::Write::write_all(&mut channel, &[255; 64]).unwrap(); loop {{}}"
    );
    assert_ends(&huge, Status::Crashed, "connection");
    assert_ends(
        &format!("{channel} drop(channel); loop {{ std::thread::park(); }}"),
        Status::Crashed,
        "connection",
    );
}

#[test]
fn a_lab_that_can_not_be_loaded() {
    let unloadable = [
        (
            "use std::mem::MaybeUninit as M; static mut HUGE: M<[u8; 64 << 20]> = M::uninit(); std::hint::black_box(&raw mut HUGE);",
            "too large",
        ),
        (
            "unsafe extern \"C\" { safe fn no_such_thing(); } no_such_thing();",
            "`no_such_thing`",
        ),
    ];
    for (code, phrase) in unloadable {
        let work = Work::octant_doing(code);
        let settings = work.write("course.toml", "limits.memory_mb = 64");
        let report = report_of(work.command().args(["--core", "--course"]).arg(settings));
        assert_eq!(task(&report, "octant").score, Points::ZERO);
        assert_mentions(&task(&report, "octant").feedback, &[phrase]);
    }
}

#[test]
fn replacing_the_canvas() {
    let work = Work::solved("lab06").edit(
        "lab06/src/circle.rs",
        "let (mut x,",
        "*canvas = Canvas::new(0, 0); let (mut x,",
    );
    let report = work.grade();
    assert_only(&report, &["draw_circle"], Status::Failed);
    assert_mentions(&task(&report, "draw_circle").feedback, &["keeps its size"]);
}

#[test]
fn a_constant_that_never_finishes_stops_the_compiler() {
    let work = Work::octant_doing("const N: u8 = loop {}; let _ = N;");
    let settings = work.write("course.toml", "[limits]\ncompile_seconds = 1");
    let report = report_of(work.command().args(["--core", "--course"]).arg(settings));
    assert_eq!(task(&report, "octant").status, Status::CompileError);
    assert_eq!(task(&report, "octant").score, Points::ZERO);
}
