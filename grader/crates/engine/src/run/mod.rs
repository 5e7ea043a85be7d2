//! Calling a built submission's functions in a runner, which is restarted when it dies.

mod death;
mod meter;
mod process;
mod watch;

use std::time::Duration;

use spec::Fault;
use wire::{Reply, Request};

use self::process::Process;
use self::watch::Interruption;
use crate::Limits;
use crate::kit::Kit;
use crate::sandbox::{Sandbox, Workspace};

/// After this many time-outs in one lab, a call gets only a quarter of its usual time. Otherwise
/// one looping helper could hold up each of thirty tasks for the full limit.
const PATIENCE: u32 = 3;
/// A task that prints gets this many times as long, so that debugging output costs no points.
const PRINTING_ALLOWANCE: u32 = 3;

/// The runner of one lab of one submission.
pub(crate) struct LabRunner<'a> {
    kit: &'a Kit,
    sandbox: &'a Sandbox,
    workspace: &'a Workspace,
    limits: Limits,
    process: Option<Process>,
    time_outs: u32,
    symbol: String,
    /// The time that the current task has taken.
    spent: Duration,
    has_printed: bool,
}

impl<'a> LabRunner<'a> {
    pub fn new(
        kit: &'a Kit,
        sandbox: &'a Sandbox,
        workspace: &'a Workspace,
        limits: Limits,
    ) -> Self {
        let (symbol, spent) = (String::new(), Duration::ZERO);
        Self {
            kit,
            sandbox,
            workspace,
            limits,
            process: None,
            time_outs: 0,
            symbol,
            spent,
            has_printed: false,
        }
    }

    /// Directs the calls that follow to the function exported as `symbol`.
    pub fn start_task(&mut self, symbol: String) {
        // Threads or leaks that one task left behind must not be charged to the next.
        self.process
            .take_if(|process| process.is_burdened(self.limits.memory));
        (self.symbol, self.spent, self.has_printed) = (symbol, Duration::ZERO, false);
    }

    fn exchange(&mut self, arguments: &[u8]) -> Result<Reply, Fault> {
        let mut process = match self.process.take() {
            Some(process) => process,
            None => Process::start(self.kit, self.sandbox, self.workspace, self.limits)
                .map_err(|error| Fault::Grader(format!("can't start the runner: {error:#}")))?,
        };
        let allowance = if self.time_outs < PATIENCE {
            self.limits.call
        } else {
            self.limits.call / 4
        };
        let request = Request {
            symbol: &self.symbol,
            arguments,
        }
        .encode();
        let exchange = match process.exchange(&request, allowance) {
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

        self.spent += exchange.time;
        self.has_printed |= exchange.printed;
        let budget = self.limits.task
            * if self.has_printed {
                PRINTING_ALLOWANCE
            } else {
                1
            };
        if self.spent > budget {
            let seconds = budget.as_secs_f64();
            return Err(Fault::TimedOut(format!(
                "is too slow: its calls took more than {seconds} s in all"
            )));
        }
        Ok(reply)
    }
}

impl spec::Runner for LabRunner<'_> {
    fn call(&mut self, arguments: &[u8]) -> Result<Vec<u8>, Fault> {
        let reply = self.exchange(arguments).inspect_err(|fault| {
            self.time_outs += u32::from(matches!(fault, Fault::TimedOut(_)));
        })?;
        match reply {
            Reply::Returned(values) => Ok(values),
            Reply::Panicked { message, location } => Err(Fault::Panicked { message, location }),
            Reply::NotLoaded(reason) => Err(death::explain_load_failure(&reason)),
        }
    }

    fn restart_clock(&mut self) {
        self.spent = Duration::ZERO;
    }
}
