//! The public tests of lab 7.
