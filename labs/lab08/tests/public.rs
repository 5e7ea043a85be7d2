//! The public tests of lab 8.
