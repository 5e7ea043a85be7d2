//! The public tests of lab 12.
