//! The public tests of lab 6.
