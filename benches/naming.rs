//! How often `identify` names noise, and how often it recovers a constant.

use itertools::iproduct;
use mediant::{Digits, Expression};

use crate::measure::{Random, each, race, table, time};

/// At each length.
const TRIES: usize = 1000;

fn named(digits: &str) -> Option<Expression> {
    mediant::identify(digits.parse::<Digits>().expect("digits")).ok()
}

/// Multiples of π, quadratic irrationals, roots, logarithms, and the real roots of cubics.
fn constants() -> Vec<Expression> {
    let formulas = iproduct!(1..=7, 2..=7).flat_map(|(p, q)| {
        [
            format!("{p}*pi/{q}"),
            format!("({p}+sqrt({q}))/3"),
            format!("{q}^(1/{})", p + 2),
            format!("ln({q}+1/{p})"),
            format!("root(x^3+{p}x-{q})"),
        ]
    });
    formulas.map(|text| text.parse().expect("a formula")).collect()
}

pub fn digits() {
    let (mut random, constants) = (Random(6), constants());
    let columns = format!(
        "Digits | Noise named in {TRIES}, on average | At the worst length | Recovered, of {}",
        constants.len()
    );
    table("Identifying", &columns);
    for lengths in [4..=6, 7..=9, 10..=14, 15..=29, 30..=44, 45..=60] {
        let mut noise =
            |length: usize| format!("0.{}e{}", random.digits(length), random.word() % 3);
        let counts: Vec<usize> = lengths
            .clone()
            .map(|length| (0..TRIES).filter_map(|_| named(&noise(length))).count())
            .collect();
        let (mean, most) = (
            counts.iter().sum::<usize>() as f64 / counts.len() as f64,
            counts.iter().max().unwrap_or(&0),
        );
        let is_recovered = |x: &&Expression| {
            named(&format!("{x:.0$e}", lengths.start() - 1))
                .is_some_and(|name| format!("{name:.70}") == format!("{x:.70}"))
        };
        let recovered = constants.iter().filter(is_recovered).count();
        println!("| {} to {} | {mean:.1} | {most} | {recovered} |", lengths.start(), lengths.end());
    }
}

pub fn doubles() {
    let mut random = Random(7);
    let noise: Vec<f64> = (0..10_000).map(|_| random.unit()).collect();
    let accepted = noise.iter().filter(|&&x| mediant::identify(x).is_ok()).count();
    let multiples: Vec<f64> = iproduct!(1..=100, 1..=100)
        .map(|(p, q)| f64::from(p) * std::f64::consts::PI / f64::from(q))
        .collect();
    let recovered = multiples
        .iter()
        .filter(|&&x| mediant::identify(x).is_ok_and(|name| name.to_string().contains("pi")))
        .count();
    let [refusing, naming] =
        race([&noise, &multiples].map(|doubles| each(&doubles[..100], mediant::identify)));
    table(
        "Identifying a double",
        "Random doubles named | Time to refuse | pπ/q recovered | Time to name",
    );
    println!(
        "| {accepted} of 10000 | {} | {recovered} of 10000 | {} |",
        time(refusing / 100.0),
        time(naming / 100.0)
    );
}
