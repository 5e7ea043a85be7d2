//! A second solution of lab 11, model-written from the stubs' doc comments alone.

mod chains;
#[cfg(feature = "extensions")]
mod extensions;
mod flatten;

pub use chains::weiler_atherton;
#[cfg(feature = "extensions")]
pub use extensions::*;
pub use flatten::{clip_to_side, sutherland_hodgman};

/// Each corner with the one after it.
fn edges<T: Copy>(outline: &[T]) -> impl Iterator<Item = (T, T)> {
    (0..outline.len()).map(|i| (outline[i], outline[(i + 1) % outline.len()]))
}
