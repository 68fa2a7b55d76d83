use std::ops::RangeBounds;

use mediant::num_rational::BigRational;
use mediant::{ErrorKind, Rational, Rounded};
use proptest::prelude::*;

use crate::support::*;

fn exact(x: f64) -> Rational {
    x.try_into().unwrap()
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn doubles_convert_exactly_and_back(x in double()) {
        prop_assert_eq!(exact(x), Rational::from(BigRational::from_float(x).unwrap()));
        prop_assert_eq!(exact(x).to_f64(), x);
    }

    #[test]
    fn rounding_turns_at_the_midpoint_and_ties_go_to_even(x in double()) {
        let next = x.next_up();
        prop_assume!(next.is_finite());
        let (middle, nudge) = ((exact(x) + exact(next)) / 2, r("1e-400"));
        let even = if x.to_bits() % 2 == 0 { x } else { next };
        for (value, nearest) in [(&middle - &nudge, x), (&middle + &nudge, next), (middle, even)] {
            prop_assert_eq!(value.to_f64(), nearest);
            prop_assert_eq!(x.interval().unwrap().contains(&value), nearest == x);
            prop_assert_eq!(next.interval().unwrap().contains(&value), nearest == next);
        }
    }

    #[test]
    fn decimals_round_as_the_standard_library_does(digits in any::<i64>(), exponent in -350..310) {
        for text in [format!("{digits}e{exponent}"), format!("{digits}e{}", exponent / 6), format!("{}e-9", digits >> 20)] {
            prop_assert_eq!(r(&text).to_f64(), text.parse::<f64>().unwrap());
            prop_assert_eq!(r(&text).to_f32(), text.parse::<f32>().unwrap());
        }
    }
}

#[test]
fn the_ends_of_the_range() {
    assert_eq!(ratio(1, 10u128.pow(23)).to_f64(), 1e-23);
    let half_least = exact(5e-324) / 2u8;
    assert_eq!((half_least.to_f64(), (half_least + r("1e-400")).to_f64()), (0.0, 5e-324));
    let overflow = exact(f64::MAX) + r("2").pow(970);
    assert_eq!(((&overflow - 1u8).to_f64(), overflow.to_f64()), (f64::MAX, f64::INFINITY));
    assert_eq!(r("-1e1000").to_f32(), f32::NEG_INFINITY);
    assert_eq!(Rational::try_from(1e-45_f32), Ok(r("2").pow(-149)));
}

#[test]
fn singles_are_rounded_once() {
    assert_eq!((r("2").pow(-24) + r("1e-30") + 1u8).to_f32(), 1f32.next_up());
}

#[test]
fn only_finite_floats_convert() {
    for x in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert_eq!(kind(Rational::try_from(x)), ErrorKind::NotFinite);
        assert_eq!(kind(Rational::try_from(x as f32)), ErrorKind::NotFinite);
    }
}
