//! The terms of formulas, beside PARI/GP's `contfrac`.

use std::io::Write;
use std::process::{Command, Stdio};

use mediant::num_bigint::BigInt;
use mediant::{Expression, Real};

use crate::measure::{job, race, table, time};

const TERMS: usize = 100_000;

/// A few more than the terms need. PARI does not say which of its last terms are right.
const PARI_DIGITS: usize = 105_000;

/// Returns PARI's own measure of its time, in seconds, and the sum of the terms.
fn pari(formula: &str) -> (f64, BigInt) {
    let mut gp = Command::new("gp")
        .args(["--quiet", "--fast", "--stacksize", "1000000000"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("gp, from Debian's pari-gp");
    let script = format!(
        "default(realprecision, {PARI_DIGITS});\nt = getwalltime(); v = contfrac({formula}); \
         print(getwalltime() - t, \" \", vecsum(v[1..{TERMS}]))"
    );
    writeln!(gp.stdin.take().expect("a pipe"), "{script}").expect("gp reads its script");
    let output = String::from_utf8(gp.wait_with_output().expect("gp ends").stdout).expect("text");
    let (milliseconds, sum) = output.trim().split_once(' ').expect("a time and a sum");
    (milliseconds.parse::<f64>().expect("a time") / 1000.0, sum.parse().expect("a sum"))
}

pub fn terms() {
    table(
        "100,000 terms of a formula",
        "Formula | mediant | PARI/GP | mediant/PARI | Sum of the terms",
    );
    for (ours, theirs) in [
        ("log2(3)", "log(3)/log(2)"),
        ("cbrt(2)", "sqrtn(2, 3)"),
        ("sin(sqrt(2))+ln(pi)", "sin(sqrt(2))+log(Pi)"),
        ("root(x^3-8x-10)", "polrootsreal(x^3-8*x-10)[1]"),
        ("root(x^9-x-1)", "polrootsreal(x^9-x-1)[1]"),
    ] {
        let sum = || {
            let terms = ours.parse::<Expression>().expect("a formula").terms().take(TERMS);
            terms.sum::<Result<BigInt, _>>().expect("decided terms")
        };
        let mut of_pari = f64::INFINITY;
        let run_pari = || {
            let (seconds, their_sum) = pari(theirs);
            of_pari = of_pari.min(seconds);
            assert_eq!(their_sum, sum());
        };
        let [seconds, _] = race([job(sum), job(run_pari)]);
        println!(
            "| `{ours}` | {} | {} | {:.2} | {} |",
            time(seconds),
            time(of_pari),
            seconds / of_pari,
            sum()
        );
    }
}
