//! Every question, put to a number through its terms or an enclosure, and to the equal fraction.

use std::fmt::Debug;
use std::ops::Bound::{Excluded, Included};

use itertools::{Itertools, iproduct};
use mediant::continued_fraction::{common_terms, from_enclosure, from_terms};
use mediant::farey::Farey;
use mediant::num_bigint::BigInt;
use mediant::num_rational::Ratio;
use mediant::stern_brocot::Node;
use mediant::*;
use proptest::prelude::*;

use crate::naive;
use crate::support::*;

/// Lists stop here, since some are very long.
const LISTED: usize = 40;

#[derive(Default)]
struct Answers(Vec<(String, Result<String, ErrorKind>)>);

impl Answers {
    fn add(&mut self, question: impl Debug, answer: Result<impl Debug, Error>) {
        let answer = answer.map(|answer| format!("{answer:?}")).map_err(|error| error.kind());
        self.0.push((format!("{question:?}"), answer));
    }
}

fn listed<T>(
    items: Result<impl Iterator<Item = Result<T, Error>>, Error>,
) -> Result<Vec<T>, Error> {
    items?.take(LISTED).collect()
}

fn ask_within(answers: &mut Answers, x: &dyn Real, approx: &Approx) {
    answers.add(("bracket", approx), approx.bracket(x));
    answers.add(("convergent", approx), approx.convergent(x));
    for rounding in [Rounding::Nearest, Rounding::Down, Rounding::Up] {
        let approx = approx.clone().round(rounding);
        answers.add(("best", &approx), approx.best(x));
        answers.add(("all", &approx), listed(approx.all(x)));
        let outline = |stair: &Stair| {
            format!(
                "{} {:.6} {:?} {}",
                stair.fraction,
                stair.log10_error + 1e-8,
                stair.side,
                stair.is_convergent
            )
        };
        let stairs = approx.staircase(x).map(|stairs| stairs.iter().map(outline).collect_vec());
        answers.add(("staircase", &approx), stairs);
    }
}

fn ask_all(x: &dyn Real, bounds: &[u64]) -> Answers {
    let mut answers = Answers::default();
    for &bound in bounds {
        ask_within(&mut answers, x, &Approx::new().max_den(bound));
        ask_within(&mut answers, x, &Approx::new().max_num(bound));
        ask_within(&mut answers, x, &Approx::new().max_num(bound + 2).max_den(bound));
        let (unit, farey) = (ratio(1, bound), Farey::new(bound).unwrap());
        answers.add(("step", bound), snap_to_step(x, &unit));
        answers.add(("among", bound), snap_among(x, &[r("-1"), unit.clone(), r("3/2")]));
        answers.add(("within", bound), simplest_within(x, &unit));
        answers.add(("relative", bound), simplest_within_relative(x, &unit));
        answers.add(("neighbors", bound), farey.neighbors(x));
        answers.add(("side", bound), Deviation::new(x, &unit).map(|error| error.side()));
        for (from, to) in iproduct!([Included, Excluded], [Included, Excluded]) {
            for interval in [(from(x), to(&unit as &dyn Real)), (from(&unit), to(x))] {
                answers.add(("simplest_in", bound), simplest_in(interval));
                answers.add(("common_terms", bound), common_terms(interval));
                answers.add(
                    ("range", bound),
                    farey.range(interval).map(|terms| (terms.clone().next(), terms.last())),
                );
            }
        }
    }
    ask_within(&mut answers, x, &Approx::new().within_type::<u8>());
    answers.add("fit", fit::<i8>(x));
    answers.add("frame rate", snap_frame_rate(x));
    answers.add("runs", listed(Node::ROOT.runs_toward(x)));
    answers.add("walk", listed(Node::try_from(&r("2/3")).unwrap().walk(x)));
    answers
}

#[track_caller]
fn answers_alike(x: &dyn Real, fraction: &Rational, bounds: &[u64]) {
    for (found, expected) in ask_all(x, bounds).0.iter().zip_eq(&ask_all(fraction, bounds).0) {
        assert_eq!(found, expected, "{fraction}");
    }
}

fn enclosure_of(x: &Rational) -> impl Real + use<> {
    let x = x.clone();
    from_enclosure(move |bits| {
        let radius = r("2").pow(-(bits as i32));
        &x - &radius..=&x + radius
    })
}

#[test]
fn an_enclosure_that_contradicts_itself_stays_an_error() {
    let boxed = |enclose: fn(u64) -> std::ops::RangeInclusive<mediant::Rational>| {
        Box::new(mediant::continued_fraction::from_enclosure(enclose)) as Box<dyn mediant::Real>
    };
    let low = boxed(|bits| match bits {
        ..=64 => r("-1/2")..=r("1/2"),
        _ => r("5")..=r("5"),
    });
    let high = boxed(|bits| r("21/2")..=r("21/2") + r("1/2").pow(bits as i32));
    assert_eq!(kind(mediant::simplest_in(low..high)), mediant::ErrorKind::InvalidArgument);
}

#[test]
fn short_term_lists_answer_as_their_fractions_do() {
    let later =
        (0..4).flat_map(|length| vec![[1, 2, 3]; length].into_iter().multi_cartesian_product());
    for (floor, later) in iproduct!([-3, -1, 0, 2], later) {
        let terms = ints(&[&[floor], &later[..]].concat());
        answers_alike(&from_terms(terms.clone()), &naive::value(&terms), &(1..=9).collect_vec());
    }
}

#[test]
fn irrationals_answer_as_far_convergents_do() {
    for x in
        ["phi", "-phi", "pi", "-pi", "e", "-e", "sqrt(3)", "sqrt(1/7)", "-sqrt(94)"].map(number)
    {
        let close = x.terms().convergents().nth(200).unwrap().unwrap();
        answers_alike(&x, &close, &(1..=40).chain([100, 65_535, 1 << 40]).collect_vec());
    }
}

#[test]
fn the_last_convergent_is_found_where_the_next_term_is_one() {
    assert_eq!(Approx::new().max_den(100).convergent(Number::PHI), Ok(r("144/89")));
    assert_eq!(Approx::new().max_den(110).convergent(Number::PI), Ok(r("333/106")));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn long_values_answer_as_their_fractions_do(terms in terms(90), factor in positive(), bound in 1..1u64 << 40) {
        let x = naive::value(&terms);
        let factor: BigInt = factor << 128;
        let bounds = [7, bound];
        answers_alike(&from_terms(terms.clone()), &x, &bounds);
        answers_alike(&ContinuedFraction::new(terms).unwrap(), &x, &bounds);
        let unreduced = Ratio::new_raw(x.numer() * -&factor, x.denom() * -factor);
        answers_alike(&unreduced, &x, &bounds);
        prop_assert_eq!(Approx::new().best(&unreduced), Ok(x.clone()));
        prop_assert_eq!(simplest_within(&unreduced, 0), Ok(x.clone()));
        let deviation = Deviation::new(&unreduced, &Rational::ZERO).unwrap();
        prop_assert_eq!(deviation.exact(), Some(&-x));
    }
}

/// Numbers just to either side show which questions an enclosure can settle.
#[test]
fn an_enclosed_fraction_answers_just_where_both_sides_agree() {
    for x in ["355/113", "2", "0", "-1/2", "1/3", "30000/1001"].map(r) {
        let (bounds, nudge) = ([3, 1000], r("1e-40"));
        let [below, exact, above] =
            [&x - &nudge, x.clone(), &x + &nudge].map(|x| ask_all(&x, &bounds).0);
        let found = ask_all(&enclosure_of(&x), &bounds).0;
        for (found, below, exact, above) in itertools::izip!(found, below, exact, above) {
            if below == exact && exact == above {
                assert_eq!(found, exact, "{x}");
            } else {
                assert_eq!(found.1, Err(ErrorKind::Undecided), "{x} {}", found.0);
            }
        }
    }
}

#[test]
fn an_undecided_question_says_what_the_value_seems_to_be() {
    let error = enclosure_of(&r("355/113")).terms().last().unwrap().unwrap_err();
    assert!(error.to_string().contains("seems to be 355/113"), "{error}");
}

#[test]
fn an_enclosure_that_ends_at_its_number_gives_no_run_past_it() {
    let two = from_enclosure(|bits| r("2")..=r("2") + r("2").pow(-(bits as i32)));
    assert_eq!(kind(Node::ROOT.runs_toward(two).unwrap().next().unwrap()), ErrorKind::Undecided);
}
