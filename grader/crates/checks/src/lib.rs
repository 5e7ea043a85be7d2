//! The hidden checks of every lab.
