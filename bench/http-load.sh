#!/usr/bin/env bash
# Starts the service on a free loopback port, loads it with wrk for about a minute, and stops it.
# Fails on any error, on a rate under its share of that of /health, or on a heap that grows. See docs/performance.md.
set -euo pipefail
export LC_ALL=C
cd "$(dirname "$0")/.."

readonly JAR=target/imx-icons-cli.jar CONNECTIONS=64 SECONDS_EACH=3 ROUNDS=3
readonly REQUESTS=1000000 MOST_STEPS=60 MOST_GROWTH_MB=16

for tool in java jcmd wrk; do
  command -v "$tool" >/dev/null || { echo "$tool is not on PATH" >&2; exit 2; }
done
[[ -f $JAR ]] || { echo "build $JAR first: mvn package -DskipTests" >&2; exit 2; }

log=$(mktemp)
java -Xms128m -Xmx128m -XX:+AlwaysPreTouch -jar "$JAR" serve --port 0 2>"$log" &
server=$!
trap 'kill "$server" 2>/dev/null; wait "$server" || true; rm -f "$log"' EXIT
for _ in {1..300}; do
  url=$(grep -o 'http://127\.0\.0\.1:[0-9]*' "$log") && break
  sleep 0.1
done
[[ $url ]] || { cat "$log" >&2; exit 1; }

runs=0 errors=0
# Runs one kind of request from http-load.lua, and sets count, rate and p99.
load() {
  local result failed
  runs=$((runs + 1))
  result=$(wrk -t1 -c"$CONNECTIONS" -d"$SECONDS_EACH" -s bench/http-load.lua "$url" -- "$1" "$runs" | tail -1)
  read -r count rate p99 failed <<<"$result"
  errors=$((errors + failed))
}
median() { printf '%s\n' "$@" | sort -n | sed -n "$((($# + 1) / 2))p"; }
live_heap_mb() { jcmd "$server" GC.class_histogram | awk '/^Total/ { printf "%.0f", $3 / 2^20 }'; }
resident_mb() { ps -o rss= -p "$server" | awk '{ printf "%.0f", $1 / 1024 }'; }

kinds=(health same different) rates=() delays=()
for kind in "${kinds[@]}"; do load "$kind"; done # Warms the compiler up.
for ((round = 0; round < ROUNDS; round++)); do
  for i in "${!kinds[@]}"; do
    load "${kinds[i]}"
    rates[i]+=" $rate" delays[i]+=" $p99"
  done
done

titles=("GET /health" "POST svg/str, a signal" "POST svg/str, a new value each time") medians=()
printf '%-38s %10s %11s %8s\n' "$CONNECTIONS connections" requests/s "of /health" "p99 ms"
for i in "${!kinds[@]}"; do
  # shellcheck disable=SC2086 # Each holds a number for each round.
  medians[i]=$(median ${rates[i]}) delay=$(median ${delays[i]})
  printf '%-38s %10d %10d%% %8s\n' "${titles[i]}" "${medians[i]}" $((100 * medians[i] / medians[0])) "$delay"
done

printf '\n%-24s %13s %12s\n' "requests with new values" "live heap MB" "resident MB"
sent=0 first=$(live_heap_mb)
printf '%24d %13d %12d\n' 0 "$first" "$(resident_mb)"
for ((step = 0; sent < REQUESTS && step < MOST_STEPS; step++)); do
  load different
  sent=$((sent + count)) last=$(live_heap_mb)
  printf '%24d %13d %12d\n' "$sent" "$last" "$(resident_mb)"
done
printf '\n%d errors\n' "$errors"

fail() { echo "FAILED: $1" >&2; exit 1; }
((errors == 0)) || fail "some requests failed"
((2 * medians[1] >= medians[0])) || fail "svg/str has less than half the rate of /health"
((100 * medians[2] >= 60 * medians[0])) || fail "svg/str with new values has less than 60% of the rate of /health"
((sent >= REQUESTS)) || fail "only $sent requests in $MOST_STEPS steps"
((last - first <= MOST_GROWTH_MB)) || fail "the live heap grew by $((last - first)) MB"
