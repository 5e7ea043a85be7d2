//! Lab 8.
