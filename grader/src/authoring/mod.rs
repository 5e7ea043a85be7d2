//! Commands for people who edit the course.

mod check;
mod stubs;
mod sync;

pub use check::Check;
pub use sync::Sync;
