//! Lab 3.

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new("lab03", [])
}
