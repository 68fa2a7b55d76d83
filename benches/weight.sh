#!/usr/bin/env bash
# What a program pays for one call: its growth, its flash and its build time. Arguments pick from
# `size`, `flash` and `build`. `flash` needs binutils, and either the target
# thumbv7em-none-eabihf or the source of the standard library.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
mkdir "$scratch/src" && cd "$scratch"
library="mediant = { path = \"$project\" }"

# Takes the dependency, and then any lines of the release profile.
manifest() {
    printf '%s\n' '[workspace]' '[package]' 'name = "one-call"' 'edition = "2024"' '[dependencies]' "$1" \
        '[profile.release]' 'strip = true' "${@:2}" >Cargo.toml
}
# Builds a program that prints an expression in a double `x` and the words `n` and `k`.
program() {
    echo "#![allow(unused)] fn main() {
        let (x, n, k) = std::hint::black_box((0.3_f64, 1000_u64, 7_i64));
        println!(\"{:?}\", $1);
    }" >src/main.rs
    cargo build --quiet --release
}

# Fails if a call is past its limit in kB. One function that is neither generic nor #[inline] on a
# call's path would add 30 kB of unwinding tables.
size() {
    printf '\n| Call | Growth | Limit |\n|---|---|---|\n'
    manifest "$library"
    program '(x as i64, k)'
    local empty limit call growth status=0
    empty=$(wc -c <target/release/one-call)
    while read -r limit call; do
        program "{ use mediant::{*, num_rational::Ratio}; $call }"
        growth=$((($(wc -c <target/release/one-call) - empty + 500) / 1000))
        echo "| \`$call\` | $growth kB | $limit kB |"
        ((growth <= limit)) || status=1
    done <<'CALLS'
55 best_approx(x, n).unwrap().to_parts::<i64>().unwrap()
55 best_approx(x, n).unwrap().to_string()
85 best_approx(x, n).unwrap().to_f64()
65 best_approx(Ratio::new_raw(k, 22), n).unwrap().to_string()
65 simplest(x).unwrap().to_string()
110 fit::<i32>(x).unwrap()
110 Approx::new().max_num(k).max_den(n).best(x).unwrap().to_string()
110 Approx::new().max_den(n).bracket(x).unwrap()
1200 best_approx(x.to_string().parse::<Expression>().unwrap(), n).unwrap()
CALLS
    return $status
}

flash() {
    local target=thumbv7em-none-eabihf from_source=() call bare=
    [ -d "$(rustc --print target-libdir --target $target)" ] || from_source=(-Zbuild-std=core)
    printf '\n| Call | Flash |\n|---|---|\n'
    manifest "mediant-tiny = { path = \"$project/tiny\" }" 'opt-level = "s"' 'lto = true' 'panic = "abort"'
    while read -r call; do
        echo "#![no_std] #![no_main] #![allow(unused)] use {core::hint::black_box, mediant_tiny::*};
            #[panic_handler] fn halt(_: &core::panic::PanicInfo) -> ! { loop {} }
            #[unsafe(no_mangle)] extern \"C\" fn _start() -> ! {
                let [num, den, n, d] = black_box([1_u32; 4]);
                let x = f32::from_bits(num);
                loop { black_box($call); }
            }" >src/main.rs
        RUSTC_BOOTSTRAP=1 cargo build --quiet --release --target $target "${from_source[@]}"
        bytes=$(command size "target/$target/release/one-call" | awk 'NR == 2 { print $1 + $2 }')
        [ -z "$bare" ] || echo "| \`$call\` | $((bytes - bare)) bytes |"
        bare=${bare:-$bytes}
    done <<'CALLS'
(num, den, n, d)
Fraction { num, den }.closest(n, d)
Fraction::<u32>::from_f32(x, Rounding::Nearest, n, d)
CALLS
}

# Prints the processor time of a clean build: the dependency, then the expression.
clean_build() {
    local TIMEFORMAT='%3U %3S'
    rm -rf target && manifest "$1" && : >src/main.rs && cargo fetch --quiet
    { time program "$2"; } 2>&1 | awk '{ print $1 + $2 }'
}
# Each library finds a fraction for a double, and prints it.
build() {
    local empty seconds first=
    manifest ''
    program '(x as i64, k)'
    empty=$(wc -c <target/release/one-call)
    row() {
        seconds=$(clean_build "$2" "$3.to_string()")
        first=${first:-$seconds}
        awk -v name="$1" -v first="$first" -v growth=$(($(wc -c <target/release/one-call) - empty)) \
            '{ printf "| %s | %.0f kB | %.1f s | %.1f× |\n", name, growth / 1000, $1, $1 / first }' <<<"$seconds"
    }
    printf '\n| Library | Growth | Clean build | Over num-rational |\n|---|---|---|---|\n'
    row num-rational 'num-rational = "0.4.2"' 'num_rational::Ratio::<i32>::approximate_float(x).unwrap()'
    local call='mediant::best_approx(x, n).unwrap()'
    row mediant "$library" "$call"
    row 'mediant, without default features' "${library%\}}, default-features = false }" "$call"
    row dashu 'dashu-ratio = "0.6"' 'dashu_ratio::RBig::try_from(x).unwrap().nearest(&n.into()).value()'
    row malachite 'malachite-q = "0.14"' 'malachite_q::rational::arithmetic::traits::Approximate::approximate(
        malachite_q::Rational::try_from(x).unwrap(), &n.into())'
}

(($#)) || set -- size flash build
for section; do
    case $section in
        size | flash | build) "$section" ;;
        *) echo "no section $section; there are size, flash and build" >&2 && exit 2 ;;
    esac
done
