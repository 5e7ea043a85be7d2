//! Lab 12.

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new("lab12", [])
}
