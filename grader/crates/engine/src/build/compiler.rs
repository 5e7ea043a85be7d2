//! Running the compiler and the linker, confined.
//!
//! They are run one after the other, so that neither needs to start a process, and so that a
//! submission's `#[link]` attributes never reach the linker.

use std::ffi::OsString;
use std::io::{self, Read};
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::{Child, ExitStatus, Stdio};
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use intake::Sources;

use super::diagnostic::Diagnostic;
use super::shim;
use crate::kit::Kit;
use crate::sandbox::{Memory, Permit, Sandbox, Workspace, is_outside_signal, succeeded};

const MEMORY: u64 = 640 << 20;
const LARGEST_FILE: u64 = 64 << 20;
const MOST_MESSAGES: u64 = 8 << 20;

/// As in the student's own `cargo test`: no optimisation, and overflow panics. Lints are off, so
/// that a `#![deny(warnings)]` costs nothing.
const RUSTC_FLAGS: &str = "--edition=2024 --crate-type=cdylib --emit=obj=lab.o --error-format=json \
    --cap-lints=allow --diagnostic-width=140 -Copt-level=0 -Coverflow-checks=on -Cdebug-assertions=off \
    -Cdebuginfo=0 -Ccodegen-units=1 -Cembed-bitcode=no -Cprefer-dynamic";
const LINKER_FLAGS: &str =
    "-shared -Bsymbolic --eh-frame-hdr --gc-sections -z noexecstack -s -o lab.so lab.o";

pub(crate) struct Compiler<'a> {
    pub kit: &'a Kit,
    pub sandbox: &'a Sandbox,
    pub workspace: &'a Workspace,
    pub lab: &'a spec::Lab,
    pub with_extensions: bool,
    pub time_limit: Duration,
}

pub(super) enum Verdict {
    Built,
    /// The compiler found errors.
    Rejected(Vec<Diagnostic>),
    /// A tool ran out of time or memory, or failed in some other way.
    Failed(String),
}

struct Finished {
    status: ExitStatus,
    messages: String,
    cpu_time: Duration,
}

impl Compiler<'_> {
    /// Tries to make `lab.so` in the workspace, and says how much CPU time the compiler took.
    pub(super) fn build(&self, files: &Sources, shim: &str) -> Result<(Verdict, Duration)> {
        for (name, text) in files {
            let ending = if name == shim::ROOT {
                shim::DECLARATION
            } else {
                ""
            };
            self.write(&format!("src/{name}"), &format!("{text}{ending}"))?;
        }
        self.write(shim::FILE, shim)?;
        let compiled = self.compile(shim::ROOT)?;
        let errors = Diagnostic::errors_in(&compiled.messages);
        let verdict = if compiled.status.success() {
            self.link()?
        } else if !errors.is_empty() {
            Verdict::Rejected(self.without_echoes(errors, &files[shim::ROOT])?)
        } else if compiled.status.signal() == Some(libc::SIGXCPU) {
            let seconds = self.time_limit.as_secs_f64();
            Verdict::Failed(format!(
                "The compiler was stopped after {seconds} s. Look for a `const` or a macro that never ends."
            ))
        } else {
            Verdict::Failed(format!(
                "The compiler gave up ({}). Look for a huge array, `const` or macro.\n{}",
                compiled.status,
                compiled.messages.lines().next().unwrap_or_default()
            ))
        };
        Ok((verdict, compiled.cpu_time))
    }

    /// A syntax error in `root` can run on into the line that was appended to it. The student
    /// should never be shown that line.
    fn without_echoes(&self, errors: Vec<Diagnostic>, root: &str) -> Result<Vec<Diagnostic>> {
        let (echoes, own): (Vec<_>, Vec<_>) = errors
            .into_iter()
            .partition(|error| error.reaches_past(shim::ROOT, root.len()));
        if !own.is_empty() {
            return Ok(own);
        }
        let alone = self.first_error(shim::ROOT, root)?;
        Ok(alone.map_or(echoes, |error| vec![error]))
    }

    /// The first error in `text`, compiled by itself under the name `src/<name>`.
    pub(super) fn first_error(&self, name: &str, text: &str) -> Result<Option<Diagnostic>> {
        self.write(&format!("src/{name}"), text)?;
        Ok(Diagnostic::errors_in(&self.compile(name)?.messages)
            .into_iter()
            .next())
    }

    fn write(&self, name: &str, text: &str) -> Result<()> {
        self.workspace
            .write(name, text)
            .with_context(|| format!("can't copy {name} to the temporary folder"))
    }

    fn compile(&self, root: &str) -> Result<Finished> {
        let with_path =
            |flag: &str, path: &Path| OsString::from_iter([flag.as_ref(), path.as_os_str()]);
        let mut arguments: Vec<OsString> =
            RUSTC_FLAGS.split_whitespace().map(OsString::from).collect();
        arguments.push(format!("src/{root}").into());
        arguments.push(format!("--crate-name={}", self.lab.id).into());
        arguments.push(with_path("--sysroot=", &self.kit.toolchain.sysroot));
        if self.with_extensions {
            arguments.push(r#"--cfg=feature="extensions""#.into());
        }
        if let [common, _] = &self.libraries()[..] {
            arguments.push(with_path("--extern=common=", common));
            // `dependency=` lets `common` find `glam`, but does not let the submission name it.
            arguments.push(with_path("-Ldependency=", &self.kit.libraries()));
        }
        self.run(&self.kit.toolchain.rustc, &arguments)
    }

    fn link(&self) -> Result<Verdict> {
        let manifest = &self.kit.manifest;
        let flavor = if manifest.linker.ends_with("rust-lld") {
            "-flavor gnu --threads=1"
        } else {
            ""
        };
        let flags = flavor
            .split_whitespace()
            .chain(LINKER_FLAGS.split_whitespace())
            .map(OsString::from);
        let libraries = self
            .libraries()
            .into_iter()
            .chain([manifest.compiler_builtins.clone()]);
        let linked = self.run(
            &manifest.linker,
            &flags
                .chain(libraries.map(OsString::from))
                .collect::<Vec<_>>(),
        )?;
        Ok(match linked.status.success() {
            true => Verdict::Built,
            false => Verdict::Failed(format!(
                "The lab does not link ({}).\n{}",
                linked.status, linked.messages
            )),
        })
    }

    fn libraries(&self) -> Vec<PathBuf> {
        let names: &[&str] = if self.lab.uses_common {
            &["libcommon.rlib", "libglam.rlib"]
        } else {
            &[]
        };
        names
            .iter()
            .map(|name| self.kit.libraries().join(name))
            .collect()
    }

    fn run(&self, program: &Path, arguments: &[OsString]) -> Result<Finished> {
        let permit = Permit {
            reads_common: self.lab.uses_common,
            writes: true,
            memory: Memory::Data(MEMORY),
            file_size: LARGEST_FILE,
            cpu_time: self.time_limit,
        };
        let mut command = self.sandbox.command(program, self.workspace, permit)?;
        command
            .args(arguments)
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(Stdio::piped());
        let mut child = command.spawn().with_context(|| {
            format!(
                "can't start {} in the sandbox. Run `grader doctor`",
                program.display()
            )
        })?;
        let mut stderr = child.stderr.take().expect("it was piped");
        let mut messages = Vec::new();
        stderr
            .by_ref()
            .take(MOST_MESSAGES)
            .read_to_end(&mut messages)?;
        io::copy(&mut stderr, &mut io::sink())?;
        let (status, cpu_time) = wait(child)?;

        let messages = String::from_utf8_lossy(&messages).into_owned();
        ensure!(
            !status.signal().is_some_and(is_outside_signal),
            "something else on this machine ended the compiler ({status})"
        );
        ensure!(
            status.success() || has_room(self.workspace),
            "the temporary folder is full. Free some space, or set TMPDIR"
        );
        Ok(Finished {
            status,
            messages,
            cpu_time,
        })
    }
}

/// Whether a failed tool could have written its output.
fn has_room(workspace: &Workspace) -> bool {
    let folder = std::fs::File::open(workspace.path());
    folder.is_ok_and(|folder| {
        // SAFETY: zeros are a valid `statvfs`, and the pointer is to that live value.
        unsafe {
            let mut disk: libc::statvfs = std::mem::zeroed();
            let known =
                libc::fstatvfs(std::os::fd::AsRawFd::as_raw_fd(&folder), &raw mut disk) == 0;
            !known || disk.f_blocks == 0 || disk.f_bavail * disk.f_frsize > 4 << 20
        }
    })
}

/// Like `Child::wait`, but also gives the CPU time.
fn wait(child: Child) -> io::Result<(ExitStatus, Duration)> {
    let mut status = 0;
    // SAFETY: zeros are a valid `rusage`, and both pointers are to live values.
    let usage = unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        succeeded(libc::wait4(
            child.id() as libc::pid_t,
            &raw mut status,
            0,
            &raw mut usage,
        ))?;
        usage
    };
    let duration =
        |time: libc::timeval| Duration::new(time.tv_sec as u64, time.tv_usec as u32 * 1000);
    Ok((
        ExitStatus::from_raw(status),
        duration(usage.ru_utime) + duration(usage.ru_stime),
    ))
}
