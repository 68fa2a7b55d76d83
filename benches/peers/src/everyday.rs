//! Parsing, printing, comparing and arithmetic, at every length.

use std::fmt::Display;
use std::ops::{Add, Mul};
use std::str::FromStr;

use malachite_base::num::conversion::traits::RoundingFrom;
use malachite_base::rounding_modes::RoundingMode;
use malachite_q::Rational as Malachite;
use mediant::Rational;

use crate::measure::{Job, Random, each, race, table, time};

fn parsed<T: FromStr>(texts: &[[String; 2]]) -> Vec<[T; 2]> {
    texts
        .iter()
        .map(|pair| pair.each_ref().map(|text| text.parse().ok().expect("a fraction")))
        .collect()
}

fn jobs<'a, T>(
    texts: &'a [[String; 2]],
    pairs: &'a [[T; 2]],
    to_f64: impl Fn(&T) -> f64 + 'a,
) -> [Job<'a>; 6]
where
    T: FromStr + Display + Ord,
    &'a T: Add<Output = T> + Mul<Output = T>,
{
    [
        each(texts, |[text, _]| text.parse::<T>().ok()),
        each(pairs, |[a, _]| a.to_string()),
        each(pairs, |[a, b]| a.cmp(b)),
        each(pairs, |[a, b]| a + b),
        each(pairs, |[a, b]| a * b),
        each(pairs, move |[a, _]| to_f64(a)),
    ]
}

pub fn operations() {
    table(
        "Our time, and malachite's over ours",
        "Digits | parse | print | compare | add | multiply | to_f64",
    );
    for digits in [9, 18, 30, 100, 1000, 100_000, 1_000_000] {
        let mut random = Random(4);
        let mut text = || format!("{}/{}", random.digits(digits), random.digits(digits));
        let count = (400_000 / digits).clamp(2, 5000);
        let texts: Vec<[String; 2]> = (0..count).map(|_| [text(), text()]).collect();
        let (ours, theirs) = (parsed::<Rational>(&texts), parsed::<Malachite>(&texts));
        assert_eq!(ours[0][0].to_string(), theirs[0][0].to_string());
        let nearest = |x: &Malachite| f64::rounding_from(x, RoundingMode::Nearest).0;
        let rivals =
            jobs(&texts, &ours, Rational::to_f64).into_iter().zip(jobs(&texts, &theirs, nearest));
        let cells = rivals.map(|rivals| {
            let [ours, theirs] = race(rivals.into());
            format!("{} ({:.2}×)", time(ours / count as f64), theirs / ours)
        });
        println!("| {digits} | {} |", cells.collect::<Vec<String>>().join(" | "));
    }
}
