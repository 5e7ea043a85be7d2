//! Lab 10.

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new("lab10", [])
}
