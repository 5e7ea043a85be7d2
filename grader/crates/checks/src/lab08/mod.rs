//! Lab 8.

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new("lab08", [])
}
