//! Extra credit. Test it with `cargo test -p lab12 --features extensions`.

mod circle;
mod hermite;

pub use circle::sample_circle;
pub use hermite::hermite;
