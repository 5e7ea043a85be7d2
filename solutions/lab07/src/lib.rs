//! Lab 7.
