#!/usr/bin/env bash
# Whole-process times and peak memory. Needs GNU time and mawk. The argument `streams` stops
# after the first table.
set -euo pipefail
cd "$(dirname "$0")/.."
cargo build --quiet --release --features cli --bin mediant --example library_checker
PATH=$PWD/target/release:$PWD/target/release/examples:$PATH
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

generate() { awk "function part() { return int(rand() * 1e9) + 1 } BEGIN { srand(1); $2 }" >"$scratch/$1"; }
generate million 'for (i = 0; i < 1e6; i++) printf "%.17g\n", rand()'
generate decimals 'for (i = 0; i < 1e6; i++) printf "0.%08d%08d\n", rand() * 1e8, rand() * 1e8'
awk 'BEGIN { print "id,value" } { print NR "," $0 }' "$scratch/decimals" >"$scratch/table"
generate digits 'for (i = 0; i <= 2e6; i++) printf "%s", i == 1e6 ? "/" : int(rand() * 9) + 1'
generate tree 'print 1e5; for (i = 0; i < 1e5; i++) print "LCA", part(), part(), part(), part()'
generate brackets 'print 1e5; for (i = 0; i < 1e5; i++) print part(), part(), part()'
for _ in {1..10}; do cat "$scratch/million"; done >"$scratch/ten-million"
: >"$scratch/none"

# Prints the best of three runs: input, its description, then the command.
row() {
    for _ in 1 2 3; do
        command time -f '%e %M' "${@:3}" <"$scratch/$1" 2>&1 >/dev/null
    done | sort -n | awk -v job="\`${*:3}\`$2" 'NR == 1 { printf "| %s | %s s | %.0f MiB |\n", job, $1, $2 / 1024 }'
}
# Prints processor time in seconds: input, then the command.
processor_time() {
    local TIMEFORMAT='%3U %3S'
    { time "${@:2}" <"$scratch/$1" &>/dev/null; } 2>&1 | awk '{ printf "%s ", $1 + $2 }'
}
# Takes turns with mawk, and prints the best of seven: input, then our arguments.
stream() {
    local memory
    memory=$(command time -f %M mediant "${@:2}" <"$scratch/$1" 2>&1 >/dev/null | tail -n 1)
    for _ in {1..7}; do
        processor_time "$1" mediant "${@:2}"
        processor_time decimals mawk '{s+=$1} END{print s}'
        echo
    done | awk -v job="${*:2}" -v memory="$memory" '
        NR == 1 || $1 < ours { ours = $1 }
        NR == 1 || $2 < peer { peer = $2 }
        END { printf "| `%s` | %.3f s | %.2f | %.0f MiB |\n", job, ours, ours / peer, memory / 1024 }'
}
printf '| Command | Processor time | Over mawk | Peak memory |\n|---|---|---|---|\n'
stream decimals approx --f64
stream decimals approx
stream decimals approx --fit i32
stream decimals snap --step 1/16
stream decimals simplest
stream decimals rationalize
stream table approx --column value --format csv
stream table approx --column value --format json
stream decimals cf
[ "${1-}" != streams ] || exit 0

printf '\n| Job | Time | Peak memory |\n|---|---|---|\n'
row ten-million ', ten million doubles' mediant approx --f64
row digits ', a million digits in each part' mediant cf
row none '' mediant cf pi --terms 500000
row none '' mediant compound 1/6.931 --teeth 12..60 --stages 4
row none '' mediant farey 1e11 --count
row none '' mediant farey 1e12 --count
row tree ', 100,000 common ancestors' library_checker stern_brocot_tree
row brackets ', 100,000 queries' library_checker rational_approximation
