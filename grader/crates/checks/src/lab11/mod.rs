//! Lab 11.

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new("lab11", [])
}
