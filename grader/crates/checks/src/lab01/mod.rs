//! Lab 1.

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new("lab01", [])
}
