//! The vocabulary that hidden checks are written in.
