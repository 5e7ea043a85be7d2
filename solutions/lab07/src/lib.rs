//! Lab 7: cutting a line down to the part that is inside a window.

mod cohen_sutherland;
mod cyrus_beck;

pub use cohen_sutherland::{PAST_MAX_X, PAST_MAX_Y, PAST_MIN_X, PAST_MIN_Y};
pub use cohen_sutherland::{cohen_sutherland, outcode, trivially_accepted, trivially_rejected};
pub use cyrus_beck::{clip_parameters, cyrus_beck};
