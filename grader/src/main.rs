//! The Rasterlab autograder.

fn main() {}
