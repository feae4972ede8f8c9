#!/usr/bin/env bash
# Stands in for the compiler in the tests, which compile over a hundred headers. Half of that time goes on the code that
# clipcount puts before each header, so this precompiles that code once for each set of options, in $PRECOMPILED.
set -euo pipefail
[[ $1 != -E ]] || exec c++ "$@"
options=()
while (($# > 0)) && [[ $1 != -include ]]; do
  options+=("$1")
  shift
done
(($# > 0)) || exec c++ "${options[@]}"

[[ ${options[*]} == *-fsanitize=address* || ${options[*]} == *NUMBER=double* ]] || exec c++ "${options[@]}" "$@"  # too rare
stub=$PRECOMPILED/$(cksum <<<"${options[*]} $2" | tr ' ' -).hpp
(
  flock 9
  if [[ ! -e $stub ]]; then
    echo "#include \"$2\"" >"$stub"
    c++ "${options[@]}" -x c++-header "$stub" -o "$stub.gch" 2>/dev/null || rm -f "$stub.gch"
  fi
) 9>"$stub.lock"
exec c++ "${options[@]}" -include "$stub" "${@:3}"
