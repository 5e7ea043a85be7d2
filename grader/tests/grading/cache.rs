//! The cache of prebuilt libraries. Each build of it takes seconds, so one test tells the story.

use std::fs::{self, File};
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread;
use std::time::{Duration, SystemTime};

use crate::harness::*;

const BUILDING: &str = "Building the grader's libraries";

fn entries(cache: &Path, prefix: &str) -> Vec<PathBuf> {
    let all = fs::read_dir(cache.join("rasterlab"))
        .into_iter()
        .flatten()
        .flatten();
    all.filter(|entry| entry.file_name().to_string_lossy().starts_with(prefix))
        .map(|entry| entry.path())
        .collect()
}

/// A toolchain whose `rustc` is a copy that the test may change.
fn own_toolchain(folder: &Path) -> PathBuf {
    let sysroot =
        PathBuf::from(stdout_of(Command::new("rustc").args(["--print", "sysroot"])).trim());
    fs::create_dir(folder.join("bin")).unwrap();
    symlink(sysroot.join("lib"), folder.join("lib")).unwrap();
    stdout_of(
        Command::new("cp")
            .arg(sysroot.join("bin/rustc"))
            .arg(folder.join("bin")),
    );
    // The grader takes a `rustc` that is also `rustup` at its word about where the compiler is.
    let proxy = folder.join("rustup");
    stdout_of(
        Command::new("sh")
            .args([
                "-c",
                r#"printf '#!/bin/sh\necho %s' "$1" > "$0"; chmod +x "$0""#,
            ])
            .arg(&proxy)
            .arg(folder.join("bin/rustc")),
    );
    symlink(proxy, folder.join("rustc")).unwrap();
    folder.join("rustc")
}

#[test]
fn it_survives_a_killed_build_two_first_runs_damage_and_an_update() {
    let (work, cache, toolchain) = (Work::solved("lab06"), Work::empty(), Work::empty());
    let rustc = own_toolchain(toolchain.path());
    let start = || {
        let mut command = work.command();
        command
            .arg("--core")
            .env("XDG_CACHE_HOME", cache.path())
            .env("RUSTC", &rustc);
        command
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap()
    };
    let builds = |grader: std::process::Child| {
        let output = grader.wait_with_output().unwrap();
        let stderr = String::from_utf8_lossy(&output.stderr);
        assert!(
            String::from_utf8_lossy(&output.stdout).contains("Total: 100/100"),
            "{stderr}"
        );
        stderr.contains(BUILDING)
    };

    let mut killed = start();
    while entries(cache.path(), "building-").is_empty() {
        assert!(
            killed.try_wait().unwrap().is_none(),
            "it ended before it began to build"
        );
        thread::sleep(Duration::from_millis(10));
    }
    killed.kill().unwrap();
    killed.wait().unwrap();

    let (first, second) = (start(), start());
    assert_ne!(
        builds(first),
        builds(second),
        "exactly one of two first runs builds"
    );
    assert!(!builds(start()));

    fs::write(
        entries(cache.path(), "kit-")[0].join("lib/libcommon.rlib"),
        "cut short",
    )
    .unwrap();
    assert!(builds(start()));

    File::open(toolchain.path().join("bin/rustc"))
        .unwrap()
        .set_modified(SystemTime::UNIX_EPOCH)
        .unwrap();
    assert!(builds(start()));
}
