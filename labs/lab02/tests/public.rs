//! The public tests of lab 2.
