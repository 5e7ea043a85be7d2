//! The watch kept on a runner while the judge waits for its answer.

use std::io::{self, ErrorKind, Read, Write};
use std::os::unix::net::UnixStream;
use std::time::{Duration, Instant};

use super::meter::Meter;

/// How often a silent runner is looked at.
pub const TICK: Duration = Duration::from_millis(20);
/// A call that gets neither its CPU time nor a sleep in this long, plus ten times its allowance,
/// shows that the machine has stalled.
pub const STALL: Duration = Duration::from_secs(60);
const MOST_THREADS: u64 = 64;

/// Why a call got no reply.
pub enum Interruption {
    Busy,
    Asleep,
    TooManyThreads,
    /// The channel closed, which usually means that the process ended.
    Closed,
    Garbled,
    /// The machine is at fault.
    Machine(String),
}

/// The channel for the length of one call. It gives up once the call has had its time.
pub struct Watch<'a> {
    channel: &'a UnixStream,
    meter: &'a Meter,
    cpu_time_before: Duration,
    allowance: Duration,
    started: Instant,
    last_look: Instant,
    looks: u32,
    was_asleep: bool,
    pub asleep: Duration,
    pub interruption: Option<Interruption>,
}

impl<'a> Watch<'a> {
    pub fn new(
        channel: &'a UnixStream,
        meter: &'a Meter,
        cpu_time_before: Duration,
        allowance: Duration,
    ) -> Self {
        let now = Instant::now();
        Self {
            channel,
            meter,
            cpu_time_before,
            allowance,
            started: now,
            last_look: now,
            looks: 0,
            was_asleep: false,
            asleep: Duration::ZERO,
            interruption: None,
        }
    }

    fn patiently(
        &mut self,
        mut transfer: impl FnMut(&UnixStream) -> io::Result<usize>,
    ) -> io::Result<usize> {
        loop {
            let result = transfer(self.channel);
            let is_waiting = |error: &io::Error| {
                matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted)
            };
            let waiting = result.as_ref().is_err_and(is_waiting);
            // Bytes that trickle in must not keep the runner from being looked at.
            if self.last_look.elapsed() >= TICK {
                self.interruption = self.look(waiting);
            }
            match self.interruption {
                Some(_) => return Err(ErrorKind::TimedOut.into()),
                None if waiting => {}
                None => return result,
            }
        }
    }

    fn look(&mut self, waiting: bool) -> Option<Interruption> {
        let meter = self.meter;
        self.last_look = Instant::now();
        // A runner also sleeps once it has replied, so a sleep counts only if no reply follows it.
        // A reply takes a look or two at most, unless it is being dripped out on purpose.
        self.looks += u32::from(!waiting);
        if self.was_asleep && (waiting || self.looks > 8) {
            self.asleep += TICK;
        }
        self.was_asleep = meter.is_asleep();
        let busy = meter.cpu_time().ok()?.saturating_sub(self.cpu_time_before);
        if busy + self.asleep > self.allowance {
            Some(if busy > self.asleep {
                Interruption::Busy
            } else {
                Interruption::Asleep
            })
        } else if meter.usage().threads > MOST_THREADS {
            Some(Interruption::TooManyThreads)
        } else if waiting && self.started.elapsed() > STALL + self.allowance * 10 {
            Some(Interruption::Machine(
                "the machine is too busy to run the submission".to_owned(),
            ))
        } else {
            None
        }
    }
}

impl Read for Watch<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.patiently(|mut channel| channel.read(buffer))
    }
}

impl Write for Watch<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.patiently(|mut channel| channel.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
