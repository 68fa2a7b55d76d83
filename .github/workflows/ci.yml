name: CI

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 4 * * 1"

permissions:
  contents: read

jobs:
  stage:
    if: github.event_name != 'schedule'
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        stage: [test, lint, examples, size, package, python, compat, targets, oldest, deny]
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The released commits' tests come from the history.
      - uses: mamba-org/setup-micromamba@v2
      - if: matrix.stage == 'compat'
        run: cargo install --locked cargo-semver-checks
      - run: .ci/run ${{ matrix.stage }}

  # The page's tests use Debian's browsers, which Ubuntu has only as snaps.
  web:
    if: github.event_name != 'schedule'
    runs-on: ubuntu-latest
    container: rust:bookworm
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: rustup component add clippy && .ci/run web

  other-systems:
    if: github.event_name != 'schedule'
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: cargo test --locked --all-features

  # We parse what zmij prints, so a new version could break us with no change in its interface.
  newest-dependencies:
    if: github.event_name == 'schedule'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: cargo update && cargo test --all-features
