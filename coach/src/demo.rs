//! Builds and starts a lab's demo.

use std::process::{Command, Stdio};

use anstream::eprintln;
use anyhow::{Context, Result, anyhow, bail, ensure};

use crate::args::RunOptions;
use crate::course::{Course, Lab};
use crate::sdl::{self, Installed};
use crate::show::{WARN, paint};
use crate::{cargo, progress};

/// Where the demo's window comes from.
enum Window {
    None,
    System(Installed),
    Bundled,
}

struct Build {
    package: String,
    window: Window,
    extensions: bool,
}

/// Returns whether the demo ended well.
pub fn run(course: &Course, options: &RunOptions) -> Result<bool> {
    let lab = progress::chosen_lab(course, options.lab.as_deref())?;
    let mut build = Build {
        package: package(lab, options.solution)?,
        window: first_choice(lab, options)?,
        extensions: true,
    };
    while let Some(messages) = build.compile()? {
        build.fall_back(lab, &messages)?;
    }
    let mut command = build.command("run");
    if let Window::System(sdl) = &build.window {
        sdl.show_to_loader(&mut command);
    }
    let status = command
        .args(["--quiet", "--"])
        .args(&options.passed_on)
        .status();
    Ok(status.context("could not start cargo")?.success())
}

fn package(lab: &Lab, solution: bool) -> Result<String> {
    ensure!(lab.folder().join("demo").is_dir(), "{} has no demo", lab.id);
    if !solution {
        return Ok(lab.id.clone());
    }
    let exists = lab.root.join("solutions").join(&lab.id).is_dir();
    ensure!(
        exists,
        "`--solution` needs solutions/{}, which only instructors have",
        lab.id
    );
    Ok(lab.id.replacen("lab", "solution", 1))
}

fn first_choice(lab: &Lab, options: &RunOptions) -> Result<Window> {
    if options.windowless {
        Ok(Window::None)
    } else if options.bundled {
        bundled(lab, "You asked for the bundled SDL2.")
    } else if let Some(sdl) = Installed::find() {
        Ok(Window::System(sdl))
    } else {
        bundled(lab, "SDL2 is not installed.")
    }
}

fn bundled(lab: &Lab, reason: &str) -> Result<Window> {
    if !sdl::has_cmake() {
        return Err(no_sdl(
            lab,
            &format!("{reason} Building it takes CMake, which is missing."),
        ));
    }
    eprintln!("{reason} Building it from source, which takes a few minutes the first time.");
    Ok(Window::Bundled)
}

fn no_sdl(lab: &Lab, problem: &str) -> anyhow::Error {
    anyhow!(
        "{problem}\n\n{}\n\nTests and grading need no SDL2, and nor does saving a picture:\n    \
         cargo lab run {1} --replay labs/{1}/demo/events.txt --save picture.png",
        sdl::advice(),
        lab.id
    )
}

impl Build {
    fn command(&self, verb: &str) -> Command {
        let mut command = cargo::command(verb);
        let feature = match &self.window {
            Window::None => "demo",
            Window::System(sdl) => {
                sdl.show_to_linker(&mut command);
                "window"
            }
            Window::Bundled => "bundled",
        };
        command
            .args([
                "--profile",
                "demo",
                "--features",
                feature,
                "--package",
                &self.package,
            ])
            .args(["--bin", &format!("{}-demo", self.package)])
            .args(self.extensions.then_some("--features=extensions"));
        command
    }

    /// Cargo's messages, if the build fails.
    fn compile(&self) -> Result<Option<String>> {
        let mut child = self
            .command("build")
            .stderr(Stdio::piped())
            .spawn()
            .context("could not start cargo")?;
        let stderr = child.stderr.take().context("no pipe")?;
        let messages = cargo::read_messages(stderr, |progress| eprintln!("{progress}"));
        Ok((!child.wait()?.success()).then_some(messages))
    }

    /// Settles for less after a build failed with `messages`, or explains why nothing would help.
    fn fall_back(&mut self, lab: &Lab, messages: &str) -> Result<()> {
        let is_about_sdl = messages.contains("custom build command for `sdl2-sys")
            || (messages.contains("linking with") && messages.contains("SDL"));
        match &self.window {
            Window::System(sdl) if is_about_sdl => self.window = bundled(lab, &sdl.why_unusable())?,
            Window::Bundled if is_about_sdl => {
                let lines: Vec<&str> = messages.lines().collect();
                eprintln!("{}", lines[lines.len().saturating_sub(30)..].join("\n"));
                return Err(no_sdl(
                    lab,
                    "SDL2 did not build. It takes CMake and a C compiler.",
                ));
            }
            _ if self.extensions => {
                eprintln!(
                    "{} that did not compile. Trying without the extensions.",
                    paint(WARN, "note:")
                );
                self.extensions = false;
            }
            _ => {
                eprintln!("{}\n", cargo::first_errors(messages));
                bail!(
                    "the demo of {} does not compile. Fix the first error above.",
                    lab.id
                );
            }
        }
        Ok(())
    }
}
