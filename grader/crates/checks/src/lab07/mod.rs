//! Lab 7.

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new("lab07", [])
}
