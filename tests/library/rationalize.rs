use std::ops::Bound::{Excluded, Included};

use itertools::iproduct;
use mediant::{
    Digits, ErrorKind, Given, Rational, best_approx, rationalize, simplest, simplest_in,
};
use proptest::prelude::*;

use crate::support::*;

fn of_text(text: &str) -> Rational {
    rationalize(text.parse::<Digits>().unwrap()).unwrap()
}

/// Tries each denominator that could pass the test, on `units`/`scale`.
fn naive(units: i64, scale: i64) -> Rational {
    let fits = |den: i64| {
        let num = ((2 * units - 1) * den + 2 * scale - 1) / (2 * scale);
        (num * scale < (units + 1) * den).then(|| ratio(num, den))
    };
    (1..).take_while(|den| 3 * den * den < scale).find_map(fits).unwrap_or(ratio(units, scale))
}

/// Shortest digits as `core` prints them, with their last place and their number.
struct Printed {
    value: Rational,
    unit: Rational,
    count: usize,
}

impl Printed {
    fn new(scientific: &str) -> Self {
        let (digits, exponent) = scientific.split_once('e').unwrap();
        let count = digits.replace('.', "").len();
        let unit = r("10").pow(exponent.parse::<i32>().unwrap() + 1 - count as i32);
        Self { value: r(scientific), unit, count }
    }

    /// The rule as it is stated, in rational arithmetic. `division` is the float's offer and ulp.
    fn guess(&self, division: Option<(Rational, Rational)>, is_noisy: bool) -> Rational {
        let Self { value, unit, .. } = self;
        let passes = |x: &Rational, factor: u32, width: &Rational| {
            width * x.denom() * x.denom() * factor < Rational::ONE
        };
        let cut = simplest_in((Included(value - unit / 2), Excluded(value + unit))).unwrap();
        let noisy = simplest_in(value - value * r("1e-12")..=value + value * r("1e-12")).unwrap();
        let offers = [
            passes(&cut, 3, unit).then_some(cut),
            division.filter(|(x, ulp)| passes(x, 3, ulp)).map(|(x, _)| x),
            (is_noisy && passes(&noisy, 1000, &(&noisy - value).abs().max(unit.clone())))
                .then_some(noisy),
        ];
        offers
            .into_iter()
            .flatten()
            .chain([value.clone()])
            .min_by(Rational::cmp_simplicity)
            .unwrap()
    }
}

fn exact(x: f64) -> Rational {
    x.try_into().unwrap()
}

/// Where two shortest decimals are equally near, `core` takes the upper and we the even one.
fn is_tie(x: f64, printed: &Printed) -> bool {
    (exact(x) - &printed.value).abs() * 2 == printed.unit
}

fn twin_for_single(x: f32) -> Option<Rational> {
    let printed = Printed::new(&format!("{x:e}"));
    if x.fract() == 0.0 || is_tie(x.into(), &printed) {
        return (x.fract() == 0.0).then(|| exact(x.into()));
    }
    let division = (simplest(x).unwrap(), exact((x.next_up() - x).into()));
    Some(printed.guess((printed.count >= 7).then_some(division), false))
}

fn twin_for_digits(printed: &Printed, x: f64) -> Option<Rational> {
    let is_long = (15..=17).contains(&printed.count) && x.is_normal();
    let bits = exact(x).numer().bits() - exact(x).numer().trailing_zeros().unwrap_or(0);
    if is_long && f64::from(x as f32) == x && bits >= 20 {
        return twin_for_single(x as f32);
    }
    let division = (simplest(x).unwrap(), exact(x.next_up() - x));
    Some(printed.guess(is_long.then_some(division), is_long))
}

#[test]
fn every_decimal_of_up_to_five_digits() {
    for (units, places) in iproduct!(1..100_000, 1..=5) {
        let scale = 10i64.pow(places);
        let text = format!("{}.{:02$}", units / scale, units % scale, places as usize);
        let expected = if units % scale == 0 { ratio(units, scale) } else { naive(units, scale) };
        assert_eq!(of_text(&text), expected, "{text}");
        if units % 10 != 0 {
            assert_eq!(rationalize(-text.parse::<f64>().unwrap()), Ok(-&expected), "{text}");
            assert_eq!(rationalize(text.parse::<f32>().unwrap()), Ok(expected), "{text}");
        }
    }
}

#[test]
fn known_values() {
    let doubles = [0.1 + 0.2, 1.0 / 3.0, 0.3f32.into(), 1e-300, 3.0 / 65536.0, 1e300, -0.0, 5e-324];
    let expected = ["3/10", "1/3", "3/10", "1e-300", "3/65536", "0", "0", "5e-324"].map(r);
    for (x, expected) in doubles.into_iter().zip(expected) {
        assert_eq!(rationalize(x), Ok(if x > 1e9 { exact(x) } else { expected }), "{x}");
    }
    // Of the two shortest decimals, which end in 2 and 3, this is the even one.
    assert_eq!(rationalize(2f64.powi(50) + 0.25), Ok(r("1125899906842624.2")));
    let thirds = format!("0.{}", "3".repeat(30_000));
    let texts =
        ["0.330000000000000", "0.33000000000000002", "1.23456789012345e-400", &thirds, "1/7"];
    let expected = ["33/100", "33/100", "1.23456789012345e-400", "1/3", "1/7"];
    assert_eq!(texts.map(of_text), expected.map(r));
    assert_eq!(
        ["3.14159...", "0.1666...", "-0.999..."].map(of_text),
        ["355/113", "1/6", "-1"].map(r)
    );
    assert_eq!(kind(rationalize(f64::NAN)), ErrorKind::NotFinite);
    assert_eq!(kind("pi".parse::<Given>().unwrap().rationalize()), ErrorKind::Irrational);
}

#[test]
fn floats_of_other_widths() {
    let rounded = |x: Rational, bits: i32| {
        let ulp = r("2").pow(-bits);
        let value = (x / &ulp).round() * &ulp;
        Given::float_between(&(&value - &ulp), value.clone(), &(value + ulp)).rationalize().unwrap()
    };
    for (x, bits) in
        [("1/3", 12), ("0.1", 14), ("-1/7", 13), ("1/3", 65), ("355/113", 62), ("5", 9)]
    {
        assert_eq!(rounded(r(x), bits), r(x));
    }
    assert_eq!(rounded(exact(0.1), 67), r("0.1"));
}

/// Tries each length of block.
fn naive_repeating(units: u32, places: usize) -> Option<Rational> {
    let (text, unit) = (format!("{units:0places$}"), r("10").pow(-(places as i32)));
    let repeated = (1..=text.len() / 2).filter_map(|length| {
        let block = &text[text.len() - length..];
        let tail = r(block) / (r("10").pow(length as i32) - 1);
        text.ends_with(&block.repeat(2)).then(|| (tail + units) * &unit)
    });
    repeated.into_iter().find(|x| &unit * x.denom() * x.denom() * 3 < Rational::ONE)
}

#[test]
fn every_short_decimal_with_dots() {
    for (units, places) in iproduct!(0..12_000u32, 1..=4) {
        let scale = 10u32.pow(places as u32);
        let text = format!("{}.{:0places$}...", units / scale, units % scale);
        let repeating =
            |text: &str| Some(text.parse::<Given>().unwrap().repeating()?.fraction().unwrap());
        let expected = naive_repeating(units, places);
        assert_eq!(repeating(&text), expected, "{text}");
        assert_eq!(repeating(&format!("-{text}")), expected.map(|x| -x), "-{text}");
    }
}

#[test]
fn dots_repeat_only_where_the_digits_do_not_decide() {
    let third: Given = "0.333...".parse().unwrap();
    for (max_den, is_noted) in [(10, false), (10_000, true)] {
        let noted = third.or_repeating(|x| best_approx(x, max_den)).unwrap();
        assert_eq!((noted.answer, noted.remark.is_some()), (r("1/3"), is_noted));
    }
    let e: Given = "2.718281828...".parse().unwrap();
    assert_eq!(kind(e.or_repeating(Given::fraction)), ErrorKind::Undecided);
}

/// Doubles of every size, and those near simple fractions by a few roundings or by widening.
fn likely_double() -> impl Strategy<Value = f64> {
    let quotient =
        (1..100_000, 1..100_000, -40..20).prop_map(|(p, q, exponent): (i32, i32, i32)| {
            f64::from(p) / f64::from(q)
                * if exponent < -20 { 10f64.powi(exponent + 20) } else { 1.0 }
        });
    prop_oneof![
        double().prop_map(f64::abs),
        (quotient.clone(), -3000..3000i64)
            .prop_map(|(x, ulps)| f64::from_bits(x.to_bits().wrapping_add_signed(ulps))),
        quotient.clone().prop_map(|x| (x as f32).into()),
        quotient,
    ]
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn floats_follow_the_rule(x in likely_double()) {
        let printed = Printed::new(&format!("{x:e}"));
        let answer = rationalize(x).unwrap();
        prop_assert_eq!(rationalize(-x).unwrap(), -&answer);
        if x.fract() == 0.0 {
            prop_assert_eq!(answer, exact(x));
        } else if let Some(expected) = twin_for_digits(&printed, x).filter(|_| !is_tie(x, &printed)) {
            prop_assert_eq!(answer, expected);
        }
        if let Some(expected) = Some(x as f32).filter(|x| x.is_finite()).and_then(twin_for_single) {
            prop_assert_eq!(rationalize(x as f32).unwrap(), expected);
        }
    }

    #[test]
    fn digits_follow_the_rule(x in likely_double(), places in 0..24usize) {
        let text = format!("{x:.places$e}");
        let (printed, answer) = (Printed::new(&text), of_text(&text));
        if printed.value.is_integer() {
            prop_assert_eq!(answer, printed.value);
        } else if let Some(expected) = twin_for_digits(&printed, text.parse().unwrap()) {
            prop_assert_eq!(answer, expected);
        }
    }

    #[test]
    fn an_answer_gives_the_digits_or_is_within_the_noise(x in likely_double(), places in 0..24usize) {
        for text in [format!("{x:e}"), format!("{x:.places$e}")] {
            let (printed, double) = (Printed::new(&text), text.parse::<f64>().unwrap());
            let answer = of_text(&text);
            let gives = |digits: &Printed| (-&digits.unit / 2..digits.unit.clone()).contains(&(&answer - &digits.value));
            let single = double as f32;
            let is_noise = (&answer - &printed.value).abs() <= &printed.value * r("1e-12")
                || f64::from(single) == double
                    && (answer.to_f32() == single || gives(&Printed::new(&format!("{single:e}"))));
            prop_assert!(gives(&printed) || (15..=17).contains(&printed.count) && is_noise);
        }
    }
}
