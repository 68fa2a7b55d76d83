//! The searches for several values and for parts, beside loops that try everything in doubles.

use std::hint::black_box;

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
    for tolerance in ["1e-9", "1e-12", "1e-16"] {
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
    table("Parts from sets", "Question | `Compound` | Trying each");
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
