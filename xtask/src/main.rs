//! Maintainers' commands: stubs, planted mistakes, mutants, seeds and benchmarks.

fn main() {}
