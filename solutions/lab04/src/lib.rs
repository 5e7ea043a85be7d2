//! Lab 4.
