//! Calling a built submission's functions in a runner, which is restarted when it dies.

mod clock;
mod death;
mod meter;
mod process;
mod watch;

use spec::Fault;
use wire::{Reply, Request};

use self::clock::{Allowance, Clock};
use self::process::Process;
use self::watch::Interruption;
use crate::Limits;
use crate::kit::Kit;
use crate::sandbox::{Sandbox, Workspace};

/// The runner of one lab of one submission.
pub(crate) struct LabRunner<'a> {
    kit: &'a Kit,
    sandbox: &'a Sandbox,
    workspace: &'a Workspace,
    limits: Limits,
    clock: Clock,
    process: Option<Process>,
    symbol: String,
}

impl<'a> LabRunner<'a> {
    pub fn new(
        kit: &'a Kit,
        sandbox: &'a Sandbox,
        workspace: &'a Workspace,
        limits: Limits,
        tasks: usize,
    ) -> Self {
        let clock = Clock::new(limits, tasks);
        Self {
            kit,
            sandbox,
            workspace,
            limits,
            clock,
            process: None,
            symbol: String::new(),
        }
    }

    /// Directs the calls that follow to the function exported as `symbol`.
    pub fn start_task(&mut self, symbol: String) {
        // Threads or leaks that one task left behind must not be charged to the next.
        self.process
            .take_if(|process| process.is_burdened(self.limits.memory));
        self.clock.start_task();
        self.symbol = symbol;
    }

    fn exchange(&mut self, arguments: &[u8], allowance: Allowance) -> Result<Reply, Fault> {
        let mut process = match self.process.take() {
            Some(process) => process,
            None => Process::start(self.kit, self.sandbox, self.workspace, self.limits)
                .map_err(|error| Fault::Grader(format!("can't start the runner: {error:#}")))?,
        };
        let request = Request {
            symbol: &self.symbol,
            arguments,
        }
        .encode();
        let exchange = match process.exchange(&request, allowance.time()) {
            Ok(exchange) => exchange,
            Err(interruption) => {
                return Err(death::explain(
                    process,
                    interruption,
                    allowance,
                    self.limits,
                ));
            }
        };
        let Some(reply) = Reply::decode(&exchange.reply) else {
            return Err(death::explain(
                process,
                Interruption::Garbled,
                allowance,
                self.limits,
            ));
        };
        self.process = Some(process);
        let is_in_time = self
            .clock
            .charge(exchange.busy, exchange.asleep, exchange.printed);
        if is_in_time {
            Ok(reply)
        } else {
            Err(death::too_slow(allowance))
        }
    }
}

impl spec::Runner for LabRunner<'_> {
    fn call(&mut self, arguments: &[u8]) -> Result<Vec<u8>, Fault> {
        let allowance = self.clock.allowance();
        let reply = self.exchange(arguments, allowance);
        if matches!(reply, Err(Fault::TimedOut(_))) {
            self.clock.note_time_out(allowance);
        }
        match reply? {
            Reply::Returned(values) => Ok(values),
            Reply::Panicked { message, location } => Err(Fault::Panicked { message, location }),
            Reply::NotLoaded(reason) => Err(death::explain_load_failure(
                &reason,
                self.workspace,
                self.limits,
            )),
        }
    }

    fn restart_clock(&mut self) {
        self.clock.start_explaining();
    }
}
