//! The student's command, `cargo lab`.

fn main() {}
