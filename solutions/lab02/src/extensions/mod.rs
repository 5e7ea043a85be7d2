//! Extra credit: three uses of the dot product.

mod angle;
mod projection;

pub use angle::angle_between;
pub use projection::{project, reflect};
