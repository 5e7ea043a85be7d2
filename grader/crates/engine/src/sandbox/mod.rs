//! Confining the compiler, the linker and the runner.
//!
//! Files are guarded by Landlock or, for root on a kernel without it, by a [`jail`]. Everything
//! else is guarded by seccomp filters and resource limits. `docs/sandbox.md` has the threat model.

mod jail;
mod landlock;
mod syscalls;

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, chown};
use std::os::unix::process::CommandExt;
use std::path::{Component, Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{fmt, io};

use anyhow::{Context, Result, bail};
use seccompiler::BpfProgram;
use tempfile::TempDir;

use self::jail::Jail;
use crate::Confinement;
use crate::kit::Kit;

/// How submissions are confined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Isolation {
    /// Landlock, seccomp and resource limits.
    Landlock,
    /// An empty root folder and an unprivileged user, with seccomp and resource limits.
    Jail,
    /// Resource limits only.
    None,
}

impl fmt::Display for Isolation {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::Landlock => "landlock+seccomp",
            Self::Jail => "chroot+uid+seccomp",
            Self::None => "none",
        })
    }
}

/// What one confined process may do.
pub(crate) struct Permit {
    /// Whether it may read `common` and `glam`.
    pub reads_common: bool,
    /// Whether it may write in its workspace.
    pub writes: bool,
    pub memory: Memory,
    /// The size of the largest file it may write, which includes its output.
    pub file_size: u64,
    pub cpu_time: Duration,
}

#[derive(Clone, Copy)]
pub(crate) enum Memory {
    /// Every kind of mapping counts. This holds against hostile code.
    AddressSpace(u64),
    /// Only writable memory counts, so that the compiler's own large libraries do not.
    Data(u64),
}

pub(crate) struct Sandbox {
    guard: FileGuard,
    /// The programs and libraries that every confined process may read.
    tools: Vec<PathBuf>,
    common: PathBuf,
    filter: Option<BpfProgram>,
}

enum FileGuard {
    Landlock,
    Jail(Jail),
    None,
}

/// A folder for one lab of one submission. It is removed when dropped.
pub(crate) struct Workspace {
    folder: TempDir,
    /// Who owns it and runs in it, in a jail.
    user: Option<u32>,
}

impl Workspace {
    pub fn path(&self) -> &Path {
        self.folder.path()
    }

    /// Writes a file that the workspace's processes can read, whatever the grader's umask.
    pub fn write(&self, name: &str, text: &str) -> io::Result<()> {
        if !Path::new(name)
            .components()
            .all(|part| matches!(part, Component::Normal(_)))
        {
            return Err(io::Error::other(format!("{name} is outside the workspace")));
        }
        let path = self.path().join(name);
        fs::create_dir_all(path.parent().unwrap_or(&path))?;
        fs::write(&path, text)?;
        if self.user.is_some() {
            for made in path.ancestors().take_while(|&made| made != self.path()) {
                chown(made, self.user, self.user)?;
            }
        }
        Ok(())
    }
}

impl Sandbox {
    pub fn new(kit: &Kit, confinement: Confinement) -> Result<Self> {
        let manifest = &kit.manifest;
        let mut tools = vec![
            kit.toolchain.rustc.clone(),
            manifest.linker.clone(),
            kit.runner(),
        ];
        tools.push(manifest.standard_library.clone());
        tools.extend(manifest.shared_libraries.iter().cloned());

        let guard = match confinement {
            Confinement::Off => FileGuard::None,
            Confinement::Required if landlock::is_available() => FileGuard::Landlock,
            Confinement::Required if jail::is_available() => FileGuard::Jail(
                Jail::new(&tools, &kit.libraries())
                    .context("can't set up a jail for submissions")?,
            ),
            Confinement::Required => bail!(
                "can't confine submissions: this kernel has no Landlock, and the grader is not root. \
                 Use Linux 5.13 or later with Landlock on, or run as root, or, only for code that \
                 you trust, pass --no-sandbox"
            ),
        };
        let filter = (confinement == Confinement::Required)
            .then(syscalls::for_tools)
            .transpose()?;
        Ok(Self {
            guard,
            tools,
            common: kit.libraries(),
            filter,
        })
    }

    pub fn isolation(&self) -> Isolation {
        match self.guard {
            FileGuard::Landlock => Isolation::Landlock,
            FileGuard::Jail(_) => Isolation::Jail,
            FileGuard::None => Isolation::None,
        }
    }

    pub fn workspace(&self) -> Result<Workspace> {
        let workspace = match &self.guard {
            FileGuard::Jail(jail) => jail.workspace(),
            _ => private_folder().map(|folder| Workspace { folder, user: None }),
        };
        workspace.context("can't make a temporary folder. Check TMPDIR and the free disk space")
    }

    /// The seccomp program that the runner with this process id must put itself under, as bytes.
    pub fn runner_filter(&self, process: u32) -> Result<Vec<u8>> {
        match self.guard {
            FileGuard::None => Ok(Vec::new()),
            _ => syscalls::for_runner(process),
        }
    }

    /// A command that runs `program` confined, in `workspace`.
    pub fn command(
        &self,
        program: &Path,
        workspace: &Workspace,
        permit: Permit,
    ) -> Result<Command> {
        let mut command = Command::new(program);
        // Its own process group keeps the terminal's Ctrl-C from looking like a student's crash.
        command.current_dir(workspace.path()).process_group(0);
        let (mut ruleset, mut cell) = (None, None);
        match &self.guard {
            FileGuard::Landlock => {
                let common = permit.reads_common.then_some(&self.common);
                ruleset = Some(landlock::ruleset(
                    self.tools.iter().chain(common),
                    workspace.path(),
                    permit.writes,
                )?);
                command.env_clear();
            }
            FileGuard::Jail(jail) => {
                cell = workspace.user.map(|user| jail.cell(user));
                command
                    .env_clear()
                    .env("LD_LIBRARY_PATH", jail.library_path());
            }
            FileGuard::None => {
                command.env_remove("RUST_BACKTRACE");
            }
        }
        let filter = self.filter.clone();
        let confine = move || {
            limit_resources(&permit)?;
            if filter.is_some() {
                withhold_open_files();
            }
            cell.as_ref().map(jail::Cell::enter).transpose()?;
            // This comes after the change of user, which would undo it.
            // SAFETY: the call takes no pointer.
            succeeded(unsafe { libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL) })?;
            ruleset.take().map(landlock::enforce).transpose()?;
            filter.iter().try_for_each(|filter| {
                seccompiler::apply_filter(filter).map_err(|_| io::Error::last_os_error())
            })
        };
        // SAFETY: between `fork` and `exec` the closure only makes system calls.
        unsafe { command.pre_exec(confine) };
        Ok(command)
    }
}

fn private_folder() -> io::Result<TempDir> {
    tempfile::Builder::new()
        .prefix("rasterlab-")
        .permissions(Permissions::from_mode(0o700))
        .tempdir()
}

/// A file that the grader itself inherited, as from a shell's `3>grades.csv`, is open already, and
/// so past the reach of Landlock and the jail.
fn withhold_open_files() {
    // SAFETY: neither call takes a pointer, and both only mark descriptors to be closed later.
    unsafe {
        if libc::syscall(
            libc::SYS_close_range,
            3,
            u32::MAX,
            libc::CLOSE_RANGE_CLOEXEC,
        ) != 0
        {
            // Before Linux 5.11, they must be marked one by one.
            for descriptor in 3..4096 {
                libc::fcntl(descriptor, libc::F_SETFD, libc::FD_CLOEXEC);
            }
        }
    }
}

fn limit_resources(permit: &Permit) -> io::Result<()> {
    let seconds = permit.cpu_time.as_secs_f64().ceil() as u64;
    let memory = match permit.memory {
        Memory::AddressSpace(bytes) => (libc::RLIMIT_AS, bytes, bytes),
        Memory::Data(bytes) => (libc::RLIMIT_DATA, bytes, bytes),
    };
    let limits = [
        memory,
        // The soft limit sends SIGXCPU, which tells a time-out from any other kill.
        (libc::RLIMIT_CPU, seconds, seconds + 2),
        (libc::RLIMIT_FSIZE, permit.file_size, permit.file_size),
        (libc::RLIMIT_CORE, 0, 0),
    ];
    for (resource, soft, hard) in limits {
        let mut limit = libc::rlimit {
            rlim_cur: 0,
            rlim_max: 0,
        };
        // SAFETY: both calls take a pointer to a live `rlimit`.
        unsafe {
            succeeded(libc::getrlimit(resource, &raw mut limit))?;
            // A batch system may already have set a lower limit, which only root could raise.
            limit = libc::rlimit {
                rlim_cur: soft.min(limit.rlim_max),
                rlim_max: hard.min(limit.rlim_max),
            };
            succeeded(libc::setrlimit(resource, &raw const limit))?;
        }
    }
    Ok(())
}

/// Turns a C function's -1 into the error that it stands for.
pub(crate) fn succeeded(result: libc::c_int) -> io::Result<libc::c_int> {
    if result == -1 {
        Err(io::Error::last_os_error())
    } else {
        Ok(result)
    }
}

/// Whether a process that died of `signal` was ended from outside: by an operator, a batch
/// system or a machine short of memory. The filters keep a submission from sending these.
pub(crate) fn is_outside_signal(signal: i32) -> bool {
    [libc::SIGKILL, libc::SIGTERM, libc::SIGINT, libc::SIGHUP].contains(&signal)
}
