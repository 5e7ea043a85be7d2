//! The public tests of lab 3.
