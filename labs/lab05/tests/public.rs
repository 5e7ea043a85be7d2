//! The public tests of lab 5.
