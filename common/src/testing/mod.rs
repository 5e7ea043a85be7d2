//! Helpers for the labs' tests.

mod close;
mod grid;
mod isolate;
mod memory;
mod outline;

pub use close::{Close, assert_close};
pub use grid::{assert_canvas, assert_picture, channel_gap, difference_grid};
pub use isolate::{RESULTS_VARIABLE, STOP_VARIABLE, Verdict, task};
pub use outline::{enclosed_area, encloses, same_outline};
