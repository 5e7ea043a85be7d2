//! Lab 9.

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new("lab09", [])
}
