name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  # The version in Cargo.toml, so that a new Clippy lint can't fail an unrelated change.
  RUSTUP_TOOLCHAIN: "1.95"

jobs:
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile default
      - run: .ci/run

  # What goes to students must work on their laptops. The grader itself is for Linux.
  student:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: cargo test --locked -p common -p coach -p renderer -p 'solution*'
      - run: cargo lab status
      - name: Replay a demo with no window
        run: cargo lab run lab10 --solution --replay labs/lab10/demo/events.txt --save lab10.png
      - name: Build a demo with the bundled SDL2
        run: cargo build --locked -p lab01 --features bundled
        env:
          CMAKE_POLICY_VERSION_MINIMUM: "3.5"
