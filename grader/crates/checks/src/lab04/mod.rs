//! Lab 4.

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new("lab04", [])
}
