name: Examples
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
      - run: rustup update stable
      - name: Check the examples of every exercise that is started
        run: cargo run -p grader -- check
