use itertools::iproduct;
use mediant::continued_fraction::{Periodic, Quadratic, from_enclosure, from_terms};
use mediant::num_bigint::BigInt;
use mediant::{Approx, ErrorKind, Number, Rational, Real, best_approx};
use proptest::prelude::*;

use crate::naive;
use crate::support::*;

#[test]
fn small_quadratics_match_a_close_fraction_and_come_back() {
    let scale = BigInt::from(10).pow(200);
    for (a, b, d, c) in iproduct!(-6..=6, [-2, -1, 1, 3], [2, 3, 5, 8, 12, 31], [-7, -2, 1, 3, 4]) {
        let x = Quadratic::new(a, b, d, c).unwrap();
        let close = ratio(a * &scale + b * BigInt::sqrt(&(d * &scale * &scale)), c * &scale);
        let expected = &naive::terms(&close)[..40];
        assert_eq!(all_ok(x.terms().take(40)), expected, "{x}");

        let expansion = x.to_periodic(10_000).unwrap();
        assert_eq!(all_ok(expansion.terms().take(40)), expected);
        assert_eq!(expansion.to_quadratic(), x);
        assert_eq!(expansion.to_string().parse(), Ok(expansion));
        assert_eq!(x.to_string().parse(), Ok(x.clone()));
        assert_eq!(Number::from(x).to_f64(), close.to_f64());
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_period_survives_the_round_trip(prefix in terms(6), period in terms(6), last in positive(), copies in 1..4usize) {
        let period = [&period[1..], &[last]].concat();
        let expansion = Periodic::new([&prefix[..], &period].concat(), vec![period.clone(); copies].concat()).unwrap();
        prop_assert_eq!(&expansion, &Periodic::new(prefix, period).unwrap());
        prop_assert_eq!(expansion.to_quadratic().to_periodic(6).unwrap(), expansion);
    }

    #[test]
    fn only_squares_have_rational_roots(root in positive(), scale in positive()) {
        let root = root * scale + 1u8;
        let square = &root * &root;
        prop_assert_eq!(Number::sqrt(square.clone()).unwrap(), Rational::from(root.clone()).into());
        prop_assert_eq!(all_ok(Number::sqrt(square - 1u8).unwrap().terms().take(2)), [root - 1u8, BigInt::ONE]);
    }
}

#[test]
fn published_facts_about_square_roots() {
    let periods = (1..=10_000)
        .filter_map(|n| Quadratic::new(0, 1, n, 1).ok())
        .map(|x| x.to_periodic(1000).unwrap());
    assert_eq!(periods.filter(|expansion| expansion.period().len() % 2 == 1).count(), 1322);

    let mut convergents = number("sqrt(661)").terms().convergents().map(Result::unwrap);
    let solution =
        convergents.find(|c| c.numer().pow(2) - 661 * c.denom().pow(2) == BigInt::ONE).unwrap();
    assert_eq!(solution.numer().to_string(), "16421658242965910275055840472270471049");
}

#[test]
fn a_period_too_long_to_list_still_streams() {
    let x: Quadratic = "sqrt(10000000004067489818854942225482781410185)".parse().unwrap();
    assert_eq!(kind(x.to_periodic(usize::MAX)), ErrorKind::LimitExceeded);
    assert_eq!(all_ok(x.terms().skip(1).take(4)), ints(&[4, 1, 5, 4]));
    assert_eq!(
        kind("sqrt(7)".parse::<Quadratic>().unwrap().to_periodic(3)),
        ErrorKind::LimitExceeded
    );
    assert_eq!(
        "sqrt(7)".parse::<Quadratic>().unwrap().to_periodic(4).unwrap().to_string(),
        "[2; (1, 1, 1, 4)]"
    );
}

/// Fuzzing found this taking half a minute.
#[test]
fn a_root_with_a_huge_exponent() {
    assert_eq!(best_approx(number("1872147483647740√409992e-00000000990000"), 1000), Ok(r("0")));
}

#[test]
fn published_terms_of_the_constants() {
    let hundredth = Number::E.terms().convergents().nth(99).unwrap().unwrap();
    assert_eq!(
        hundredth.numer().to_string().bytes().map(|digit| u32::from(digit - b'0')).sum::<u32>(),
        272
    );
    let pi = all_ok(Number::PI.terms().take(453_294));
    assert_eq!([&pi[431], &pi[453_293]], [&BigInt::from(20_776), &BigInt::from(12_996_958)]);
}

#[test]
fn constants_round_and_negate() {
    assert_eq!(
        (Number::PI.to_f64(), Number::E.to_f32()),
        (std::f64::consts::PI, std::f32::consts::E)
    );
    assert_eq!(format!("{:.30}", Number::PI), "3.141592653589793238462643383280");
    assert_eq!(
        format!("{:>4}|{:<9}|{:6.2}", -Number::E, number("sqrt(2)"), Number::from(3)),
        "  -e|sqrt(2)  |  3.00"
    );
    assert_eq!(best_approx(Box::new(Number::PI) as Box<dyn Real>, 7), Ok(r("22/7")));
    for x in [Number::PI, Number::E, Number::PHI] {
        assert_eq!(best_approx(-x.clone(), u64::MAX).unwrap(), -best_approx(x, u64::MAX).unwrap());
    }
}

#[test]
fn reads_irrationals() {
    #[rustfmt::skip]
    let cases = [
        ("PI", "pi"), ("−π", "-pi"), ("e", "e"), ("phi", "(1+sqrt(5))/2"), ("[(1)]", "(1+sqrt(5))/2"),
        ("[1; (2)]", "sqrt(2)"), ("√2", "sqrt(2)"), ("sqrt(3/2)", "sqrt(6)/2"), ("sqrt(9/4)", "3/2"),
        ("1 - 2*sqrt(3)", "1-sqrt(12)"), ("(sqrt(5) - 1) / 2", "(-1+sqrt(5))/2"), ("2sqrt(2)/3", "sqrt(8)/3"),
        ("-(1+sqrt(2))", "-1-sqrt(2)"), ("1/2+sqrt(2)", "(1+sqrt(8))/2"), ("0*sqrt(2)", "0"), ("1e3", "1000"),
    ];
    for (text, canonical) in cases {
        assert_eq!(number(text).to_string(), canonical);
    }
    for text in [
        "pie",
        "2pi",
        "pi/4",
        "sqrt(2-1/4)",
        "sqrt(2",
        "sqrt(2)+sqrt(3)",
        "1/sqrt(2)",
        "[1; (0)]",
        "[1; ()]",
        "[1; (2), 3]",
    ] {
        assert_eq!(kind(text.parse::<Number>()), ErrorKind::Syntax, "{text}");
    }
    assert_eq!(kind("sqrt(-2)".parse::<Number>()), ErrorKind::InvalidArgument);
    assert_eq!(kind(Quadratic::new(1, 1, 4, 1)), ErrorKind::InvalidArgument);
    assert_eq!(kind(Quadratic::new(1, 1, 2, 0)), ErrorKind::DivisionByZero);
    assert_eq!(kind(Rational::try_from(Number::PI)), ErrorKind::Irrational);
    assert_eq!(kind(Periodic::new([1], [])), ErrorKind::InvalidArgument);
    assert_eq!(kind(Periodic::new([], [0, 1])), ErrorKind::InvalidArgument);
}

#[test]
fn a_users_terms_may_end_or_be_bad() {
    assert_eq!(best_approx(from_terms([3, 7, 15, 1]), 1000), Ok(r("355/113")));
    assert_eq!(best_approx(from_terms([1, 1, 1]), 1), Ok(r("1")));
    assert_eq!(kind(best_approx(from_terms([3, 0, 1]), 1000)), ErrorKind::InvalidArgument);
}

#[test]
fn enclosures_decide_or_say_why_not() {
    let around = |centre: &'static str| {
        from_enclosure(move |bits| {
            r(centre) - r("2").pow(-(bits as i32))..=r(centre) + r("2").pow(-(bits as i32))
        })
    };
    let terms: Vec<_> =
        around("1/2").terms().map(|term| term.map_err(|error| error.kind())).collect();
    assert_eq!(terms, [Ok(BigInt::ZERO), Err(ErrorKind::Undecided)]);
    assert_eq!(all_ok(from_enclosure(|_| r("22/7")..=r("22/7")).terms()), ints(&[3, 7]));

    let fixed = from_enclosure(|_| r("3.141592")..=r("3.141593"));
    assert_eq!(best_approx(&fixed, 3), Ok(r("3")));
    assert_eq!(best_approx(around("103993/33102"), 100), Ok(r("311/99")));
    assert_eq!(kind(best_approx(&fixed, 1_000_000)), ErrorKind::Undecided);

    let drifting = from_enclosure(|bits| ratio(bits * 10 + 1, 10)..=ratio(bits * 10 + 9, 10));
    assert_eq!(kind(best_approx(drifting, 10)), ErrorKind::InvalidArgument);
    assert_eq!(
        kind(best_approx(from_enclosure(|_| r("2")..=r("1")), 10)),
        ErrorKind::EmptyInterval
    );
}

/// Terms come in batches once the parts pass 2,048 bits.
#[test]
fn long_quadratics_match_a_close_fraction() {
    let scale = BigInt::ONE << 30_000;
    for (bits, sign) in iproduct!([2040, 2048, 2049, 4100, 9000], [-1, 1]) {
        let [a, d, c] = [1, 2, 3].map(|seed| random_bits(seed, bits));
        for (a, d, c) in
            [(a.clone(), d.clone(), c.clone()), (BigInt::ZERO, d, BigInt::ONE), (-a, 2.into(), c)]
        {
            let x = Quadratic::new(a.clone(), sign, d.clone(), c.clone()).unwrap();
            let close = ratio(a * &scale + sign * BigInt::sqrt(&(d * &scale * &scale)), c * &scale);
            assert!(x.terms().take(5000).eq(close.terms().take(5000)));
            let approx = Approx::new().max_den(random_bits(4, 5000));
            assert!(approx.best(&x) == approx.best(&close));
            assert_eq!(Number::from(x).to_f64(), close.to_f64());
        }
    }
}

#[test]
fn long_prefixes_and_periods_survive_the_round_trip() {
    let terms = |seed, count: usize| {
        let bytes = random_bits(seed, 8 * count as u64).to_bytes_le().1;
        bytes
            .into_iter()
            .map(move |byte| if byte == 7 { random_bits(seed, 70) } else { (byte % 5 + 1).into() })
    };
    for (prefix, period) in [(20_000, 1), (3000, 3000), (1, 20_000)] {
        let expansion = Periodic::new(terms(1, prefix), terms(2, period)).unwrap();
        let x = expansion.to_quadratic();
        assert!(x.to_periodic(period) == Ok(expansion));
        assert_eq!(kind(x.to_periodic(period - 1)), ErrorKind::LimitExceeded);
    }
}

#[test]
fn a_long_root_with_huge_terms_streams() {
    let root = random_bits(1, 3000);
    let x = Number::sqrt(&root * &root + 1).unwrap();
    assert!(x.terms().nth(2000) == Some(Ok(root * 2)));
}
