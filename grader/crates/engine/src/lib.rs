//! Builds, confines and judges one submission.
