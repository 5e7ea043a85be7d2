//! Helpers for the labs' tests.

mod close;
mod grid;
mod isolate;
mod memory;

pub use close::{Close, assert_close};
pub use grid::{assert_canvas, assert_picture, channel_gap, difference_grid};
pub use isolate::{RESULTS_VARIABLE, STOP_VARIABLE, Verdict, task};
