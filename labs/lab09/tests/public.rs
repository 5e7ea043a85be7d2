//! The public tests of lab 9.
