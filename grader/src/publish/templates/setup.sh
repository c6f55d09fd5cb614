#!/usr/bin/env bash
# Runs once, as root, when the autograder's image is built.
set -euo pipefail
source=$(cd "$(dirname "$0")" && pwd)
toolchain=$(dirname "$source")/toolchain

if ! command -v cc >/dev/null; then
    apt-get update && apt-get install -y gcc libc6-dev
fi
if ! command -v cargo >/dev/null; then
    apt-get update && apt-get install -y ca-certificates curl
    curl --proto '=https' -sSf https://sh.rustup.rs | sh -s -- -y --profile minimal
    . "$HOME/.cargo/env"
fi

# Students' code is compiled as another user, who cannot see into root's home.
if [ ! -d "$toolchain" ]; then
    mkdir "$toolchain"
    cp -r "$(rustc --print sysroot)"/{bin,lib} "$toolchain"
    chmod -R a+rX "$toolchain"
fi
chmod 700 "$source"

cd "$source/workbook"
# One compiler at a time, and below one exercise at a time, for a machine with little memory.
export CARGO_TARGET_DIR=$PWD/target CARGO_BUILD_JOBS=1 CARGO_INCREMENTAL=0
cargo build -p grader
# Builds the solutions now, so that no student waits for them.
for name in {{names}}; do
    RUSTC=$toolchain/bin/rustc target/debug/grader check --solutions --seed {{seed}} "$name"
done
