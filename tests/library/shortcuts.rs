//! The paths through machine words, against the general ones and against num-bigint.

use std::fmt::Debug;

use itertools::{Itertools, iproduct};
use mediant::num_bigint::BigInt;
use mediant::num_rational::{BigRational, Ratio};
use mediant::syntax::{Separators, Style};
use mediant::{
    Approx, ContinuedFraction, Digits, Error, ErrorKind, Rational, Real, Rounded, Rounding,
    best_approx, simplest, simplest_in,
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

/// A long common factor keeps a value out of every shortcut.
fn in_general_form(x: &Rational) -> BigRational {
    BigRational::new_raw(x.numer() << 200, x.denom() << 200)
}

fn is_answered_as_in_general(approx: &Approx, x: impl Real + Debug, value: &Rational) {
    fn kinds<T>(answer: Result<T, Error>) -> Result<T, ErrorKind> {
        answer.map_err(|error| error.kind())
    }
    let general = in_general_form(value);
    for rounding in [Rounding::Nearest, Rounding::Down, Rounding::Up] {
        let approx = approx.clone().round(rounding);
        assert_eq!(kinds(approx.best(&x)), kinds(approx.best(&general)), "{x:?} {approx:?}");
    }
    assert_eq!(kinds(approx.bracket(&x)), kinds(approx.bracket(&general)), "{x:?} {approx:?}");
    assert_eq!(
        kinds(approx.convergent(&x)),
        kinds(approx.convergent(&general)),
        "{x:?} {approx:?}"
    );
}

fn bounds_around_a_word() -> Vec<Approx> {
    let bounds =
        [vec![1.into(), 1000.into()], powers_and_neighbours(2, [63, 64, 700].into_iter())].concat();
    let any = Approx::new;
    let mut all = vec![any(), any().within_type::<u8>(), any().within_type::<i64>()];
    all.extend([
        any().within_type::<u64>(),
        any().within_type::<i128>(),
        any().within_type::<u128>(),
    ]);
    for bound in bounds {
        all.extend([
            any().max_den(bound.clone()),
            any().max_num(bound.clone()),
            any().max_num(99).max_den(bound),
        ]);
    }
    all
}

#[test]
fn doubles_of_every_size_are_answered_as_in_general() {
    let exponents = (-135..135).chain([-1074, -1022, -701, -700, 699, 700, 1023]);
    let powers = exponents.map(|exponent| f64::from(exponent).exp2());
    let approxes = bounds_around_a_word();
    for x in powers.flat_map(|x| [x, -x, x.next_down(), -x.next_up(), x * 1.618_033_988_749_895]) {
        let value = Rational::try_from(x).unwrap();
        approxes.iter().for_each(|approx| is_answered_as_in_general(approx, x, &value));
        if !value.is_integer() {
            assert_eq!(simplest(x), simplest_in(x.interval().unwrap()));
        }
    }
}

#[test]
fn unreduced_words_are_answered_as_in_general() {
    let magnitudes = [0, 1, 6, 255, 510, 511, i64::MAX.into(), 1 << 63, u64::MAX.into(), 1 << 64];
    let parts = magnitudes.map(|part: i128| [part, -part]).concat();
    for (approx, &num, &den) in iproduct!(&bounds_around_a_word(), &parts, &parts) {
        let x = Ratio::new_raw(num, den);
        match Rational::new(num, den) {
            Ok(value) => is_answered_as_in_general(approx, x, &value),
            Err(error) => {
                assert_eq!([approx.best(x), best_approx(x, 9)], [Err(error.clone()), Err(error)])
            }
        }
    }
}

/// A sum with a long value is printed on long arithmetic.
#[test]
fn what_comes_from_a_double_prints_as_any_fraction_does() {
    let long = Rational::from(BigInt::from(1) << 2000);
    for (exponent, factor) in
        iproduct!([-1074, -300, -70, -64, 63, 64, 1000], [1.0, -3.0, 5.0, -1.234_567])
    {
        let short = Rational::try_from(f64::from(exponent).exp2() * factor).unwrap();
        let same = &short + &long - &long;
        assert_eq!(
            format!("{short} {short:>+400} {short:0400}"),
            format!("{same} {same:>+400} {same:0400}")
        );
        // The last places but one make a tie.
        for places in [0, 18, 19, 20, 63, 69, 299, 1073, 1074, 3000] {
            assert_eq!(format!("{short:.places$}"), format!("{same:.places$}"));
        }
    }
    let message = |x: f64| simplest(x).unwrap().to_parts::<i64>().unwrap_err().to_string();
    assert!(message(-2f64.powi(1000)).starts_with("about -1.0715e301 is not a ratio of two i64"));
    assert!(message(2f64.powi(-1000)).starts_with("about 1/1.0715e301 is not a ratio of two i64"));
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
