//! The worst case over a range, beside listing the gaps and beside `best_approx`.

use std::hint::black_box;
use std::ops::RangeInclusive;

use mediant::{Approx, Rational, best_approx};

use crate::measure::{Random, each, job, race, table, time};
use crate::plain::{self, Fraction};

const RANGES: usize = 1000;

pub fn worst_case() {
    table("The worst case", "Range | Bound | `worst_case` | Beside | Its time | Ratio");
    beside_listing();
    beside_best_approx();
    beside_one_unit();
}

fn range(low: &str, high: &str) -> RangeInclusive<Rational> {
    low.parse().expect("a decimal")..=high.parse().expect("a decimal")
}

fn row(range: &str, bound: &str, peer: &str, [ours, theirs]: [f64; 2]) {
    let ratio = match ours < theirs {
        true => format!("1/{:.0}", theirs / ours),
        false => format!("{:.1}", ours / theirs),
    };
    println!("| {range} | {bound} | {} | {peer} | {} | {ratio} |", time(ours), time(theirs));
}

fn beside_listing() {
    let (approx, band) = (Approx::new().max_den(4095), range("0.3", "0.4"));
    let [low, high] = [3, 4].map(|num| Fraction { num, den: 10 });
    let times = race([
        job(|| approx.worst_case(black_box(band.clone()))),
        job(|| plain::widest_gap(black_box(low), high, 4095)),
    ]);
    row("0.3 to 0.4", "12 bits", "listing the gaps in `u64`", times);
}

/// Each range starts from 0 to 100, and is from 10⁻¹² to 1 wide.
fn beside_best_approx() {
    let mut random = Random(6);
    let bands: Vec<RangeInclusive<f64>> = (0..RANGES)
        .map(|_| {
            let low = 100.0 * random.unit();
            low..=low + 10f64.powf(-12.0 * random.unit())
        })
        .collect();
    let max_den = i64::MAX.cast_unsigned();
    let approx = Approx::new().max_den(max_den);
    let [absolute, relative, single] = race([
        each(&bands, |band| approx.worst_case(band.clone())),
        each(&bands, |band| approx.worst_case_relative(band.clone())),
        each(&bands, |band| best_approx(band.start(), max_den)),
    ])
    .map(|seconds| seconds / RANGES as f64);
    row("random", "63 bits", "`best_approx`", [absolute, single]);
    row("random, for the relative error", "63 bits", "`best_approx`", [relative, single]);
}

fn beside_one_unit() {
    let max_den = Approx::new().max_den(10u64.pow(12));
    let both = max_den.clone().max_num(10u128.pow(30));
    for (low, high, bound, approx) in [
        ("1", "1e30", "10¹²", &max_den),
        ("1", "1e30", "10³⁰/10¹²", &both),
        ("0.500000000002", "0.500000000003", "10¹²", &max_den),
    ] {
        let (band, unit) = (range(low, high), range("1", "2"));
        let times = race([&band, &unit].map(|band| job(|| approx.worst_case(band.clone()))));
        row(&format!("{low} to {high}"), bound, "the range 1 to 2", times);
    }
}
