//! The public tests of lab 10.
