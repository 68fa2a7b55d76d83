//! The paths through machine words, against the general ones and against num-bigint.

use itertools::{Itertools, iproduct};
use mediant::num_bigint::BigInt;
use mediant::syntax::{Separators, Style};
use mediant::{
    Approx, ContinuedFraction, Digits, Rational, Rounded, Rounding, simplest, simplest_in,
};
use num_integer::Integer;
use proptest::prelude::*;

use crate::support::*;

/// A leading space sends text to the scanner.
fn reads_as_the_scanner_does(text: &str) {
    let padded = format!(" {text}");
    assert_eq!(text.parse::<Rational>().ok(), padded.parse().ok(), "{text}");
    assert_eq!(text.parse::<Digits>().ok(), padded.parse().ok(), "{text}");
    use Separators::*;
    for separators in [Unknown, NoCommas, DecimalPoint, DecimalComma, GroupingPoint, Mixed] {
        let style = Style::new().accounting().expressions().separators(separators);
        assert_eq!(style.read(text).ok(), style.read(&padded).ok(), "{text} {separators:?}");
    }
}

fn powers_and_neighbours(base: u32, exponents: impl Iterator<Item = u32>) -> Vec<BigInt> {
    exponents
        .flat_map(|exponent| [-1, 0, 1].map(|step| BigInt::from(base).pow(exponent) + step))
        .collect()
}

#[test]
fn all_short_plain_text() {
    for len in 0..=6 {
        for text in vec!["015-./".chars(); len].into_iter().multi_cartesian_product() {
            reads_as_the_scanner_does(&String::from_iter(text));
        }
    }
}

#[test]
fn digits_of_every_length_print_and_read_back() {
    let lengths = (0..100).chain(1990..2010).chain([3999, 4000, 4001, 8000, 16_001, 40_000]);
    for n in [powers_and_neighbours(10, lengths), powers_and_neighbours(2, 0..200)].concat() {
        for n in [-&n, &n * 1_234_567, n] {
            assert!(Rational::from(n.clone()).to_string() == n.to_string());
            assert!(r(&n.to_string()).numer() == n);
        }
    }
}

#[test]
fn terms_of_every_length_print() {
    let terms = powers_and_neighbours(10, (1..25).cycle().take(100));
    let expected = format!("[-3; {}]", terms.iter().join(", "));
    assert_eq!(
        ContinuedFraction::new([(-3).into()].into_iter().chain(terms)).unwrap().to_string(),
        expected
    );
}

#[test]
fn fractions_at_the_ends_of_a_word_are_their_own_best() {
    for (num, den, rounding) in iproduct!(
        [i64::MIN, i64::MAX],
        [1, 3, u64::MAX],
        [Rounding::Nearest, Rounding::Down, Rounding::Up]
    ) {
        let x = Rational::new(num, den).unwrap();
        assert_eq!(Approx::new().max_den(u64::MAX).round(rounding).best(&x), Ok(x));
    }
}

fn natural(most_words: usize) -> impl Strategy<Value = BigInt> {
    let word = prop_oneof![any::<u32>(), Just(0), Just(u32::MAX)];
    prop::collection::vec(word, 0..=2 * most_words)
        .prop_map(|words| BigInt::from_slice(mediant::num_bigint::Sign::Plus, &words) + 1)
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn plain_text_around_a_word(text in "-?[0-9]{1,22}([./][0-9]{0,12}[05:/]{0,10})?") {
        reads_as_the_scanner_does(&text);
    }

    #[test]
    fn digits_in_words_have_the_intervals_simplest(text in "-?[0-9]{1,4}\\.[0-9]{0,19}[1-9]") {
        let digits: Digits = text.parse().unwrap();
        prop_assert_eq!(simplest(&digits), simplest_in(digits.interval().unwrap()));
    }

    #[test]
    fn common_factors_cancel(a in natural(5), b in natural(5), shared in natural(3)) {
        let (reduced, gcd) = (Rational::new(&a * &shared, &b * &shared).unwrap(), a.gcd(&b));
        prop_assert_eq!((reduced.numer(), reduced.denom()), (a / &gcd, b / gcd));
    }

    #[test]
    fn close_values_compare_as_their_cross_products(a in natural(3), b in natural(3), bits in 55..75u32, step in -2..=2) {
        let (c, d) = ((&a << bits) + &a * step, &b << bits);
        let order = (&a * &d).cmp(&(&c * &b));
        prop_assert_eq!(Rational::new(a, b).unwrap().cmp(&Rational::new(c, d).unwrap()), order);
    }

    #[test]
    fn values_near_a_tie_round_to_their_side(x in prop::num::f64::NORMAL | prop::num::f64::SUBNORMAL, den in natural(2), bits in 2..20u32) {
        prop_assume!(x.next_up().is_finite());
        let [low, high] = [x, x.next_up()].map(|x| Rational::try_from(x).unwrap());
        let nudge = (&high - &low) / ((den << bits) + 1);
        let tie = (low + high) / 2;
        prop_assert_eq!(((&tie - &nudge).to_f64(), (tie + nudge).to_f64()), (x, x.next_up()));
    }
}
