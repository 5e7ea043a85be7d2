//! Lab 9.
