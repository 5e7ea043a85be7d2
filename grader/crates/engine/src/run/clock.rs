//! How much time each task and each call gets.

use std::time::Duration;

use crate::Limits;

/// A call that prints is charged this part of its CPU time, so that debugging costs no points.
const PRINTING_DISCOUNT: u32 = 4;

/// The time accounts of one lab.
pub struct Clock {
    limits: Limits,
    tasks: u32,
    /// The sum of the limits that have been hit. These are not measurements, so a busy machine
    /// does not change them.
    lost: Duration,
    budget: Duration,
    spent: Duration,
    is_explaining: bool,
}

/// The time that one call may take.
#[derive(Clone, Copy)]
pub enum Allowance {
    /// The full limit for a call.
    Call(Duration),
    /// What is left of the task's budget, which is less.
    RestOfTask { left: Duration, budget: Duration },
}

impl Allowance {
    pub fn time(self) -> Duration {
        match self {
            Self::Call(time) | Self::RestOfTask { left: time, .. } => time,
        }
    }

    /// The limit that a call has hit if it takes longer.
    pub fn limit(self) -> Duration {
        match self {
            Self::Call(limit) | Self::RestOfTask { budget: limit, .. } => limit,
        }
    }
}

impl Clock {
    pub fn new(limits: Limits, tasks: usize) -> Self {
        let (lost, spent) = (Duration::ZERO, Duration::ZERO);
        Self {
            limits,
            tasks: tasks.max(1) as u32,
            lost,
            budget: limits.task,
            spent,
            is_explaining: false,
        }
    }

    /// One looping helper must not hold up each of thirty tasks for the full limit. So once a lab
    /// has lost three calls' worth of time, its tasks share one and a half tasks' worth.
    pub fn start_task(&mut self) {
        let is_patient = self.lost < self.limits.call * 3;
        let share = (self.limits.task * 3 / 2 / self.tasks).min(self.limits.task);
        self.budget = if is_patient { self.limits.task } else { share };
        (self.spent, self.is_explaining) = (Duration::ZERO, false);
    }

    /// The grade is settled, and the calls that follow have no effect on later tasks.
    pub fn start_explaining(&mut self) {
        (self.spent, self.is_explaining) = (Duration::ZERO, true);
    }

    pub fn allowance(&self) -> Allowance {
        match self.budget.saturating_sub(self.spent) {
            left if left < self.limits.call => Allowance::RestOfTask {
                left,
                budget: self.budget,
            },
            _ => Allowance::Call(self.limits.call),
        }
    }

    /// Charges a call that returned. False means that the task has run out of time.
    pub fn charge(&mut self, busy: Duration, asleep: Duration, printed: bool) -> bool {
        self.spent += asleep
            + if printed {
                busy / PRINTING_DISCOUNT
            } else {
                busy
            };
        self.spent <= self.budget
    }

    pub fn note_time_out(&mut self, allowance: Allowance) {
        if !self.is_explaining {
            self.lost += allowance.limit();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lab_in_which_everything_hangs_ends_within_the_bound() {
        let (call, task) = (Duration::from_secs(1), Duration::from_secs(4));
        for (tasks, each_call) in [(3, 9000), (31, 9000), (31, 900), (12, 150), (100, 1)] {
            let mut clock = Clock::new(
                Limits {
                    call,
                    task,
                    ..Limits::default()
                },
                tasks,
            );
            let each_call = Duration::from_millis(each_call);
            let mut total = Duration::ZERO;
            for _ in 0..tasks {
                clock.start_task();
                while each_call <= clock.allowance().time() {
                    clock.charge(Duration::ZERO, each_call, false);
                    total += each_call;
                }
                total += clock.allowance().time();
                clock.note_time_out(clock.allowance());
            }
            assert!(
                total <= Duration::from_secs(12),
                "{tasks} tasks take {total:?}"
            );
        }
    }
}
