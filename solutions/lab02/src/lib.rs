//! Lab 2.
