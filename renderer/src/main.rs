//! Draws scene files, MDL scripts and OBJ models with the labs' functions.

fn main() {}
