#!/usr/bin/env bash
# The time and peak memory of sampling the grain example, start-up included. Linux only.
# Usage: bench/sample.sh [DRAWS...]
set -euo pipefail
walras=$(dirname "$0")/../walras
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

"$walras" example ethiopia-grain "$folder/grain" > /dev/null
# Builds the archive of classes, which is no part of the timing.
"$walras" solve "$folder/grain/scenario" --tables summary --out "$folder/warm" 2> /dev/null

TIMEFORMAT=%R,%U
echo "draws,seconds,cpu_seconds,megabytes"
[ $# -gt 0 ] || set -- 1000
for draws in "$@"; do
    printf '%s,' "$draws"
    {
        time {
            "$walras" sample "$folder/grain/scenario" --draws "$draws" --seed 1 --out "$folder/out" 2> "$folder/log" &
            while awk '/^VmHWM:/ { print int($2 * 1.024 / 1000) > peak }' peak="$folder/peak" "/proc/$!/status" 2> /dev/null; do
                sleep 0.1
            done
            wait $! || { cat "$folder/log"; exit 1; }
        }
    } 2>&1 | tr '\n' ,
    cat "$folder/peak"
done
