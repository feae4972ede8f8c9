#!/usr/bin/env bash
# clang-tidy, with its analyser, on every source file alone or on those given. Needs the build folder of `./run test`.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

if (($# > 0)); then printf '%s\n' "$@"; else sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' build/compile_commands.json; fi |
  xargs -d '\n' -n 1 -P "$(nproc)" clang-tidy-22 --quiet -p build --config-file .clang-tidy
