//! What a confined process may use, and the limits that hold it to that.

use std::io;
use std::time::Duration;

use super::succeeded;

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

/// A file that the grader itself inherited, as from a shell's `3>grades.csv`, is open already, and
/// so past the reach of Landlock and the jail.
pub(super) fn withhold_open_files() {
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

pub(super) fn limit_resources(permit: &Permit) -> io::Result<()> {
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
