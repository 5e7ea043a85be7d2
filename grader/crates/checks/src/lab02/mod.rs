//! Lab 2.

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new("lab02", [])
}
