//! One runner process.

use std::fs::File;
use std::io::{self, BufReader, ErrorKind};
use std::os::fd::{FromRawFd, OwnedFd};
use std::os::unix::fs::FileExt;
use std::os::unix::net::UnixStream;
use std::process::{Child, ExitStatus};
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use wire::{read_frame, write_frame};

use super::meter::{Meter, Usage};
use super::watch::{Interruption, STALL, TICK, Watch};
use crate::Limits;
use crate::kit::Kit;
use crate::sandbox::{Memory, Permit, Sandbox, Workspace, succeeded};

pub struct Process {
    child: Child,
    channel: UnixStream,
    /// Its standard output and error: a file in memory, emptied after each call.
    output: File,
    meter: Meter,
    cpu_time: Duration,
    at_start: Usage,
}

pub struct Exchange {
    pub reply: Vec<u8>,
    pub busy: Duration,
    pub asleep: Duration,
    pub printed: bool,
}

impl Process {
    pub fn start(
        kit: &Kit,
        sandbox: &Sandbox,
        workspace: &Workspace,
        limits: Limits,
    ) -> Result<Self> {
        let (channel, far_end) = UnixStream::pair()?;
        channel.set_read_timeout(Some(TICK))?;
        channel.set_write_timeout(Some(TICK))?;
        let output = file_in_memory()?;
        let permit = Permit {
            reads_common: false,
            writes: false,
            memory: Memory::AddressSpace(limits.memory),
            file_size: limits.output,
            // The judge keeps the real time limits. This is for a judge that has been suspended.
            cpu_time: limits.task * 1000,
        };
        let child = sandbox
            .command(&kit.runner(), workspace, permit)?
            .stdin(OwnedFd::from(far_end))
            .stdout(output.try_clone()?)
            .stderr(output.try_clone()?)
            .spawn()?;
        let meter = Meter::new(child.id())?;
        let filter = sandbox.runner_filter(child.id());
        let mut process = Self {
            child,
            channel,
            output,
            meter,
            cpu_time: Duration::ZERO,
            at_start: Usage::default(),
        };
        // No student code has run before this reply, so a failure here is never the student's.
        if process.exchange(&filter?, STALL).is_err() {
            bail!("{} {}", process.stop()?, process.last_output());
        }
        process.at_start = process.meter.usage();
        Ok(process)
    }

    /// Sends `request` and waits for the reply, for up to `allowance` of CPU time and sleep.
    pub fn exchange(
        &mut self,
        request: &[u8],
        allowance: Duration,
    ) -> Result<Exchange, Interruption> {
        let machine = |error: io::Error| Interruption::Machine(error.to_string());
        let mut watch = Watch::new(&self.channel, &self.meter, self.cpu_time, allowance);
        let reply = write_frame(&mut watch, request)
            .and_then(|()| read_frame(&mut BufReader::new(&mut watch)));
        let asleep = watch.asleep;
        let reply = reply.map_err(|error| match (watch.interruption, error.kind()) {
            (Some(interruption), _) => interruption,
            (None, ErrorKind::InvalidData) => Interruption::Garbled,
            (None, _) => Interruption::Closed,
        })?;

        let before = self.cpu_time;
        self.cpu_time = self.meter.cpu_time().map_err(machine)?;
        let printed = self.printed() > 0;
        if printed {
            self.output.set_len(0).map_err(machine)?;
        }
        Ok(Exchange {
            reply,
            busy: self.cpu_time.saturating_sub(before),
            asleep,
            printed,
        })
    }

    /// Whether earlier calls left threads running, or kept an eighth of the memory.
    pub fn is_burdened(&self, memory_limit: u64) -> bool {
        self.meter.usage().threads > self.at_start.threads || self.memory_taken() > memory_limit / 8
    }

    /// How many bytes it has grown by since it started.
    pub fn memory_taken(&self) -> u64 {
        self.meter
            .usage()
            .memory
            .saturating_sub(self.at_start.memory)
    }

    /// How many bytes the current call has printed.
    pub fn printed(&self) -> u64 {
        self.output.metadata().map_or(0, |file| file.len())
    }

    /// The end of what the current call has printed.
    pub fn last_output(&self) -> String {
        let mut tail = [0; 1024];
        let start = self.printed().saturating_sub(tail.len() as u64);
        let length = self.output.read_at(&mut tail, start).unwrap_or(0);
        String::from_utf8_lossy(&tail[..length]).into_owned()
    }

    /// Waits for a process that closed its channel to end. `None` means that it lives on.
    pub fn await_end(&mut self, allowance: Duration) -> io::Result<Option<ExitStatus>> {
        let started = Instant::now();
        let mut sleeps = 0;
        loop {
            if let Some(status) = self.child.try_wait()? {
                return Ok(Some(status));
            }
            sleeps = if self.meter.is_asleep() {
                sleeps + 1
            } else {
                0
            };
            let is_busy = self
                .meter
                .cpu_time()
                .is_ok_and(|now| now > self.cpu_time + allowance * 2);
            if sleeps > 100 || is_busy || started.elapsed() > STALL {
                return self.child.try_wait();
            }
            std::thread::sleep(Duration::from_millis(1));
        }
    }

    fn stop(&mut self) -> io::Result<ExitStatus> {
        self.child.kill()?;
        self.child.wait()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // It fails only if the process is already gone.
        let _ = self.stop();
    }
}

fn file_in_memory() -> io::Result<File> {
    // SAFETY: the name is a C string, and the new descriptor has no other owner.
    unsafe {
        let descriptor = succeeded(libc::memfd_create(c"output".as_ptr(), libc::MFD_CLOEXEC))?;
        let file = File::from_raw_fd(descriptor);
        succeeded(libc::fcntl(descriptor, libc::F_SETFL, libc::O_APPEND))?;
        Ok(file)
    }
}
