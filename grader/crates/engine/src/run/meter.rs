//! Measuring a process in ways that a busy machine does not change.

use std::time::Duration;
use std::{fs, io};

use crate::sandbox::succeeded;

pub struct Meter {
    process: u32,
    clock: libc::clockid_t,
}

impl Meter {
    pub fn new(process: u32) -> io::Result<Self> {
        let mut clock = 0;
        // SAFETY: the pointer is to a live `clockid_t`.
        match unsafe { libc::clock_getcpuclockid(process as libc::pid_t, &raw mut clock) } {
            0 => Ok(Self { process, clock }),
            code => Err(io::Error::from_raw_os_error(code)),
        }
    }

    /// The CPU time of all its threads so far.
    pub fn cpu_time(&self) -> io::Result<Duration> {
        let mut time = libc::timespec {
            tv_sec: 0,
            tv_nsec: 0,
        };
        // SAFETY: the pointer is to a live `timespec`.
        succeeded(unsafe { libc::clock_gettime(self.clock, &raw mut time) })?;
        Ok(Duration::new(time.tv_sec as u64, time.tv_nsec as u32))
    }

    /// Whether every thread is waiting by its own choice. One that waits for a core is not.
    pub fn is_asleep(&self) -> bool {
        let Ok(threads) = fs::read_dir(format!("/proc/{}/task", self.process)) else {
            return false;
        };
        threads.flatten().all(|thread| {
            let stat = fs::read_to_string(thread.path().join("stat")).unwrap_or_default();
            stat.rsplit_once(") ")
                .is_some_and(|(_, fields)| fields.starts_with(['S', 'Z']))
        })
    }

    pub fn usage(&self) -> Usage {
        let status =
            fs::read_to_string(format!("/proc/{}/status", self.process)).unwrap_or_default();
        let field = |name: &str| {
            let value = status.lines().find_map(|line| line.strip_prefix(name))?;
            value.split_whitespace().next()?.parse::<u64>().ok()
        };
        Usage {
            threads: field("Threads:").unwrap_or(0),
            memory: field("VmSize:").unwrap_or(0) << 10,
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Usage {
    pub threads: u64,
    /// Its address space, in bytes.
    pub memory: u64,
}
