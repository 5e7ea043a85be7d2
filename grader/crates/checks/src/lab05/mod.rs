//! Lab 5.

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new("lab05", [])
}
