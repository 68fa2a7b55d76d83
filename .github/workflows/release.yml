# Builds what a release offers, as artifacts. It publishes nothing.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  wheels:
    strategy:
      matrix:
        os: [ubuntu-22.04, ubuntu-22.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: python/notices
      - uses: PyO3/maturin-action@v1
        with:
          working-directory: python
          args: --release --locked --out ../target/wheels ${{ matrix.os == 'ubuntu-22.04' && '--sdist' || '' }}
          manylinux: auto
      - uses: actions/upload-artifact@v4
        with:
          name: wheels-${{ matrix.os }}
          path: target/wheels

  command:
    strategy:
      matrix:
        os: [ubuntu-22.04, ubuntu-22.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: .ci/bundle
      - uses: actions/upload-artifact@v4
        with:
          name: mediant-${{ matrix.os }}
          path: target/mediant.tar.gz
