//! The vocabulary that hidden checks are written in, and the judge that runs them.
//!
//! A [`Task`] is a [`signature!`], some [`Check`]s and some diagnoses. A check gets a
//! [`Student`], through which it calls the submission's function as if it were local. Where that
//! function really runs is the business of a [`Runner`].

#![warn(missing_docs)]

mod argument;
mod check;
mod diagnosis;
mod expect;
mod failure;
pub mod generate;
mod judge;
mod reproduce;
mod signature;
mod student;
mod task;

pub use argument::Argument;
pub use check::{Check, CheckBuilder};
pub use diagnosis::{Diagnosis, Evidence};
pub use expect::{Expectation, Explain, expect, show};
pub use failure::{Failure, Fault, Mismatch, Outcome, Picture};
pub use judge::{CheckResult, Counterexample, Judgement};
pub use signature::{Parameter, Passing, Signature};
pub use student::{Runner, Student};
pub use task::{Catalogue, Lab, Task};

/// Everything that a file of checks usually needs.
pub mod prelude {
    pub use proptest::prelude::{Just, Strategy, any, prop, prop_oneof};
    pub use wire::Wire;

    pub use crate::generate::{self, BACKGROUND};
    pub use crate::{Check, Evidence, Explain, Failure, Lab, Mismatch, Outcome, Student, Task};
    pub use crate::{expect, show, signature};
}
