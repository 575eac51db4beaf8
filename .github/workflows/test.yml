# This workflow passes actionlint, but it has not been run: the project has not been hosted on GitHub.
# `.ci/run` is the full check, with all browsers and LibreOffice, on Debian.
name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    name: ${{ matrix.os }}, Node ${{ matrix.node }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - name: Install and build
        run: npm run build

      - name: Lint
        if: runner.os == 'Linux'
        run: npm run lint
      # Some of them need a POSIX shell, or a disk that tells upper from lower case.
      - name: Unit tests
        if: runner.os == 'Linux'
        run: npm run test:unit
      - name: The CLI's tests that need no browser
        if: runner.os != 'Windows'
        run: >-
          npx vitest run --project built --tags-filter '!browser'
          test/cli.test.js test/extensions.test.js test/language-server.test.js
          test/notes.test.js test/programs.test.js test/site.test.js
      - name: The same on Windows, with its own tests
        if: runner.os == 'Windows'
        run: node scripts/test-windows.mjs

      - name: Print the example with the browser that the runner has
        run: node bin/crossdeck.cjs export examples/talk/talk.adoc -o out/talk.pdf
