//! The public tests of lab 4.
