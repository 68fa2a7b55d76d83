//! The searches for several values and for parts, beside loops that try everything in doubles.

use std::hint::black_box;

use std::ops::RangeInclusive;

use itertools::Itertools;
use mediant::{Common, Compound, Number, Rational};

use crate::measure::{job, race, table, time};

fn scan(values: [f64; 3], tolerance: f64) -> Option<u64> {
    // Adding and removing 2⁵² rounds to a whole number, without a call.
    const SHIFT: f64 = (1u64 << 52) as f64;
    let is_near = |x: f64, reach: f64| (x + SHIFT - SHIFT - x).abs() <= reach;
    (1..u64::MAX)
        .find(|&den| values.iter().all(|x| is_near(x * den as f64, tolerance * den as f64)))
}

pub fn common() {
    table("√2, √3 and √5", "Within | Denominator | `Common` | Trying each");
    let roots =
        ["sqrt(2)", "sqrt(3)", "sqrt(5)"].map(|root| root.parse::<Number>().expect("a root"));
    for tolerance in ["1e-9", "1e-12", "1e-16", "1e-30", "1e-100"] {
        let tolerance_as_fraction: Rational = tolerance.parse().expect("a decimal");
        let within = tolerance_as_fraction.to_f64();
        let common = Common::new().within(tolerance_as_fraction);
        let search = || common.fractions(&roots).expect("within the limit")[0].denom();
        let scan = || scan(black_box([2.0, 3.0, 5.0].map(f64::sqrt)), within);
        let [ours, scanned] = if within > 1e-15 {
            assert_eq!(Some(search()), scan().map(Into::into));
            race([job(search), job(scan)]).map(time)
        } else {
            [time(race([job(search)])[0]), "not run".into()]
        };
        println!("| {tolerance} | {} | {ours} | {scanned} |", search());
    }
}

/// Tries each pair of products, having left out the gears that only swap places.
fn try_each_train(x: f64, stages: usize) -> f64 {
    let choices = (12..=60).map(f64::from).combinations_with_replacement(stages);
    let products: Vec<f64> = choices.map(|teeth| teeth.iter().product()).collect();
    let errors =
        products.iter().flat_map(|den| products.iter().map(move |num| (num / den - x).abs()));
    errors.fold(f64::INFINITY, f64::min)
}

pub fn compound() {
    table("Parts from sets", "Problem | `Compound` | Trying each");
    let x = Rational::new(1000, 6931).expect("a fraction");
    for stages in 2..=4 {
        let train = (0..stages).fold(Compound::new(), |train, _| train.num(12..=60).den(12..=60));
        let search = || train.best(&x).expect("within the limit");
        let [ours, tried] = if stages < 4 {
            let error = (search().products().to_rational() - &x).abs().to_f64();
            assert!((error - try_each_train(x.to_f64(), stages)).abs() < 1e-16);
            race([job(search), job(|| try_each_train(black_box(x.to_f64()), stages))]).map(time)
        } else {
            [time(race([job(search)])[0]), "not run".into()]
        };
        println!("| 1/6.931 in {stages} stages of 12 to 60 teeth | {ours} | {tried} |");
    }
    for digits in [9, 18, 36] {
        let most = 10u128.pow(digits);
        let ranges = Compound::new().num(1..=10 * most).den(most / 2..=most);
        let [ours] = race([job(|| ranges.best(Number::PI))]).map(time);
        println!(
            "| π from one range over another, with a denominator of {digits} digits | {ours} | not run |"
        );
    }
}

enum Stage {
    Num(Vec<u32>),
    Den(Vec<u32>),
    Limit(RangeInclusive<u32>),
}

/// The least error, by a loop for each factor that skips what a limit rules out.
fn nested_loops(stages: &[Stage], hz: f64, wanted: f64) -> f64 {
    let Some((stage, later)) = stages.split_first() else { return (hz - wanted).abs() };
    let least = |set: &[u32], apply: fn(f64, f64) -> f64| {
        let errors = set.iter().map(|&n| nested_loops(later, apply(hz, n.into()), wanted));
        errors.fold(f64::INFINITY, f64::min)
    };
    match stage {
        Stage::Num(set) => least(set, |hz, n| hz * n),
        Stage::Den(set) => least(set, |hz, n| hz / n),
        Stage::Limit(range)
            if (f64::from(*range.start())..=f64::from(*range.end())).contains(&hz) =>
        {
            nested_loops(later, hz, wanted)
        }
        Stage::Limit(_) => f64::INFINITY,
    }
}

pub fn chains() {
    const MHZ: u32 = 1_000_000;
    let num = |range: RangeInclusive<u32>| Stage::Num(range.collect());
    let den = |range: RangeInclusive<u32>| Stage::Den(range.collect());
    let limit = |low: u32, high: u32| Stage::Limit(low * MHZ..=high * MHZ);
    let powers = Stage::Den(vec![2, 4, 8, 16, 32, 64]);
    #[rustfmt::skip]
    let chains = [
        ("STM32F4", 25, vec![den(2..=63), limit(1, 2), num(50..=432), limit(100, 432), Stage::Den(vec![2, 4, 6, 8])]),
        ("RP2040", 12, vec![den(1..=63), limit(5, 800), num(16..=320), limit(750, 1600), den(1..=7), den(1..=7)]),
        ("iCE40", 12, vec![den(1..=16), limit(10, 133), num(1..=128), limit(533, 1066), powers]),
        ("FPGA, in eighths", 100, vec![den(1..=106), limit(10, 450), num(16..=512), den(8..=8), limit(600, 1200), den(1..=128)]),
    ];
    table("Clock trees", "Shaped like | Best | Best 100 | Nested loops");
    for (name, source, stages) in chains {
        let (source, wanted) = (source * MHZ, 25_175_000);
        let chain =
            stages.iter().fold(Compound::new().source(source), |chain, stage| match stage {
                Stage::Num(set) => chain.num_among(set.clone()),
                Stage::Den(set) => chain.den_among(set.clone()),
                Stage::Limit(range) => chain.limit(range.clone()),
            });
        let best = || chain.best(wanted).expect("a setting");
        let loops = || nested_loops(black_box(&stages), source.into(), wanted.into());
        assert!(((best().output - wanted).abs().to_f64() - loops()).abs() < 1e-6);
        let hundred = || chain.settings(wanted).map(|settings| settings.take(100).count());
        println!(
            "| {name} | {} |",
            race([job(best), job(hundred), job(loops)]).map(time).join(" | ")
        );
    }
    for bits in [16, 32] {
        let timer = Compound::new().source(72 * MHZ).den(1..=1 << 16).den(1..=1u64 << bits);
        let hundred = || timer.settings(Number::PI).map(|settings| settings.take(100).count());
        let times = race([job(|| timer.best(Number::PI)), job(hundred)]).map(time);
        println!("| a timer of 16 by {bits} bits | {} | not run |", times.join(" | "));
    }
}
