//! Lab 5.
