//! Finding the Rust compiler.

use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::{Context, Result, ensure};

const INSTALL_RUST: &str =
    "Install Rust from https://rustup.rs, and check that `rustc --version` works";

/// The compiler itself, behind any rustup proxy. A proxy could not work in the sandbox.
pub(crate) struct Toolchain {
    pub sysroot: PathBuf,
    pub rustc: PathBuf,
    /// Changes when the toolchain is updated.
    pub identity: String,
}

impl Toolchain {
    /// The compiler that `RUSTC` names, or else `rustc` on the `PATH`.
    pub fn find() -> Result<Self> {
        let name = PathBuf::from(env::var_os("RUSTC").unwrap_or("rustc".into()));
        let front = find_program(&name)
            .with_context(|| format!("can't find `{}`. {INSTALL_RUST}", name.display()))?;
        let broken = || format!("{} does not work. {INSTALL_RUST}", front.display());
        let sysroot = sysroot_of(&front).with_context(broken)?;
        let rustc = sysroot.join("bin/rustc");
        let file = fs::metadata(&rustc).with_context(broken)?;
        let identity = format!(
            "{} {} {}.{}",
            rustc.display(),
            file.len(),
            file.mtime(),
            file.mtime_nsec()
        );
        Ok(Self {
            sysroot,
            rustc,
            identity,
        })
    }

    /// What the compiler prints for these arguments.
    pub fn ask(&self, arguments: &[&str]) -> Result<String> {
        output_of(Command::new(&self.rustc).args(arguments).current_dir("/"))
    }
}

fn sysroot_of(front: &Path) -> Result<PathBuf> {
    let rustup = front.with_file_name("rustup");
    let inode = |path: &Path| fs::metadata(path).ok().map(|file| (file.dev(), file.ino()));
    // From `/`, so that no submission's `rust-toolchain.toml` can choose the compiler.
    let sysroot = if inode(&rustup) == inode(front) {
        // This is quicker than starting the compiler.
        let rustc = output_of(
            Command::new(rustup)
                .args(["which", "rustc"])
                .current_dir("/"),
        )?;
        Path::new(&rustc)
            .ancestors()
            .nth(2)
            .context("rustup named no compiler")?
            .to_owned()
    } else {
        output_of(
            Command::new(front)
                .args(["--print", "sysroot"])
                .current_dir("/"),
        )?
        .into()
    };
    Ok(sysroot.canonicalize()?)
}

/// The absolute path of a program, looked up as a shell would.
pub(crate) fn find_program(name: &Path) -> Option<PathBuf> {
    let found = if name.components().count() > 1 {
        Some(name.to_owned()).filter(|path| path.is_file())
    } else {
        env::split_paths(&env::var_os("PATH")?)
            .map(|folder| folder.join(name))
            .find(|path| path.is_file())
    };
    std::path::absolute(found?).ok()
}

/// Runs a trusted program to its end and returns what it printed.
pub(crate) fn output_of(command: &mut Command) -> Result<String> {
    let program = command.get_program().to_string_lossy().into_owned();
    let output = command
        .stdin(Stdio::null())
        .output()
        .with_context(|| format!("can't start {program}"))?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    ensure!(
        output.status.success(),
        "{program} failed ({}):\n{}",
        output.status,
        complaint.trim()
    );
    Ok(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}
