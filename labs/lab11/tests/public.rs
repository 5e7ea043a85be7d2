//! The public tests of lab 11.
