//! Finds the labs' Rust files in whatever a student handed in.
