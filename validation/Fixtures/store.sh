#!/usr/bin/env bash
# Stores a small study with each command, as the fixture of a stored format:
#   validation/Fixtures/store.sh PATH/TO/fleetsim validation/Fixtures/stored-2
# The fixture of a released format is never made again.
set -euo pipefail
fleetsim=$(realpath "$1")
mkdir "$2"
fixture=$(realpath "$2")
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cd "$work"

printf '%s\n' time 12 19 23 30 34 41 47 55 68 90 > repairs.csv
cat > pumps.yaml <<'YAML'
name: Pumps
fleets:
  line: {units: 10, parts: {pump: 1}}
parts:
  pump:
    life: {dist: exponential, mean: 900}
    repair: {shop: bay, time: {dist: exponential, fit: repairs.csv}}
    spares: 1
shops:
  bay: {stations: 1}
run: {horizon: 1000000, warmup: 5000, replications: 16}
YAML
cat > radio.yaml <<'YAML'
model: demonstration
time_unit: min
test: {method: median, specified: 45, tasks: 10}
data: {file: repairs.csv}
YAML

store() {
  local command=$1
  shift
  "$fleetsim" "$command" "$@" --out "$fixture/$command" --quiet > /dev/null
}

variants='variants={one more: {parts.pump.spares: 2}}'
store run pumps.yaml --set "$variants" --shard 1/2
store run pumps.yaml --set "$variants" --shard 2/2
"$fleetsim" merge "$fixture/run" --quiet > /dev/null
store solve pumps.yaml
store verify pumps.yaml
store optimize pumps.yaml --set 'optimize={vary: {parts.pump.spares: [1, 2]}, maximize: fleets.line.availability, using: simulation}'
store fit repairs.csv
store demo radio.yaml

# The tests draw the reports.
rm -f "$fixture"/*/report.html
