name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22]
    # As root on Debian, the scripts install the browsers and tools that the tests need.
    container:
      image: node:${{ matrix.node }}-bookworm
      options: --init --shm-size=1g
    steps:
      - uses: actions/checkout@v4
        with:
          # One test clones this checkout.
          fetch-depth: 0
      # The checkout belongs to the runner's user, not to root.
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
