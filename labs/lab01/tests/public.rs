//! The public tests of lab 1.
