# This workflow has not been run on GitHub yet. `.ci/run` itself is tested on Debian 12.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # `.ci/run` installs Debian's browsers. Ubuntu ships Chromium and Firefox only as snaps.
    container:
      image: node:20-bookworm
      options: --shm-size=2g
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
