#!/usr/bin/env bash
# Fuzzes each target in turn with AFL++, and fails if any input breaks one. docs/checks.md has the details.
set -euo pipefail
[ $# -ge 3 ] || { echo "Usage: $0 NEW_FOLDER SECONDS TARGET..." >&2; exit 2; }
command -v afl-fuzz >/dev/null || { echo "afl-fuzz is missing. Install the package afl++." >&2; exit 1; }
out=$1 seconds=$2
shift 2

mkdir "$out"
dotnet build "$(dirname "$0")" --verbosity quiet --output "$out/build"
fuzz=(dotnet "$out/build/EdgeApnea.Fuzz.dll")
for target; do
    "${fuzz[@]}" seed "$target" "$out/$target-seeds"
done
"${fuzz[@]}" instrument

# The instrumentation is in the libraries, where afl-fuzz does not look for it.
export AFL_SKIP_BIN_CHECK=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 AFL_NO_UI=1
for target; do
    afl-fuzz -i "$out/$target-seeds" -o "$out/$target" -V "$seconds" -t 20000 -G 8192 \
        -- "${fuzz[@]}" serve "$target" >"$out/$target.log" || { tail "$out/$target.log" >&2; exit 1; }
    echo "$target:" $(grep -E '^(execs_done|edges_found|saved_crashes|saved_hangs)' "$out/$target/default/fuzzer_stats")
done

! find "$out" -path '*/crashes/id*' -o -path '*/hangs/id*' | grep .
