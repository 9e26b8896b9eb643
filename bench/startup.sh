#!/usr/bin/env bash
# How soon ./walras answers its health check, and the memory of all its processes after a rest. Linux only.
# Usage: bench/startup.sh [STARTS [SECONDS_OF_REST]]
set -euo pipefail
walras=$(dirname "$0")/../walras
starts=${1:-3}
rest=${2:-10}
WALRAS_HOME=$(mktemp -d)
export WALRAS_HOME WALRAS_PORT=${WALRAS_PORT:-18080}
trap 'jobs -p | xargs -r kill; wait; rm -rf "$WALRAS_HOME"' EXIT

# A process and its descendants. PostgreSQL detaches itself, so it is a tree of its own.
tree() {
    echo "$1"
    for child in $(pgrep -P "$1"); do tree "$child"; done
}

# Proportional set size, which counts a shared page once.
megabytes() {
    xargs -I{} cat /proc/{}/smaps_rollup | awk '/^Pss:/ { kb += $2 } END { printf "%d", kb * 1.024 / 1000 }'
}

"$walras" --help > /dev/null
echo "start,seconds_to_ready,megabytes_app,megabytes_database"
for start in $(seq "$starts"); do
    began=$EPOCHREALTIME
    "$walras" > "$WALRAS_HOME/output" 2>&1 &
    app=$!
    until curl --silent --fail --output /dev/null "http://127.0.0.1:$WALRAS_PORT/actuator/health"; do
        kill -0 "$app" 2> /dev/null || { cat "$WALRAS_HOME/output" >&2; exit 1; }
        sleep 0.2
    done
    seconds=$(awk "BEGIN { printf \"%.1f\", $EPOCHREALTIME - $began }")
    curl --silent --fail --output /dev/null "http://127.0.0.1:$WALRAS_PORT/login"
    sleep "$rest"
    postgres=$(head -n 1 "$WALRAS_HOME/database/data/postmaster.pid")
    echo "$start,$seconds,$(tree "$app" | megabytes),$(tree "$postgres" | megabytes)"
    kill "$app"
    wait "$app" || true
done
