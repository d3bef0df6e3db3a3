name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  everything:
    runs-on: ubuntu-latest
    # The linters and the browsers are Debian 12's. Ubuntu has its browsers only as snaps.
    container: debian:12
    timeout-minutes: 60
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v7
      # The checkout belongs to another user, and the action tells Git to trust it only while it runs.
      - run: git config --system --add safe.directory "$GITHUB_WORKSPACE"
      # So does the job's HOME, in which Firefox refuses to start as root.
      - run: HOME=/root .ci/run

  # A runner has no micromamba, so .ci/run skips the newer toolchain there.
  newer-emscripten:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: emscripten-core/setup-emsdk@v16
        with:
          version: 4.0.9
      - run: CHROMIUM=$(command -v google-chrome) tests/run
