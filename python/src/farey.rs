//! Farey sequences.

use std::ops::Bound::{self as Edge, Included, Unbounded};

use mediant::farey::Farey;
use mediant::front_end::past_farey_sequence;
use mediant::{Error, Given, Rational};
use pyo3::prelude::*;

use crate::answer::Fraction;
use crate::call::{Call, brief};
use crate::dots::Operands;
use crate::error::OrRaise;
use crate::lazy::Lazy;
use crate::printed::Printed;
use crate::value::{Value, warn_in_words};
use crate::work::{interruptibly, unless_short};

const IN_ANY_RANGE: &str = "fractions_between(low, high, max_den) lists the fractions in any range";
const BESIDE_ANY_VALUE: &str =
    "best_approx(x, max_den) with round=\"down\" or \"up\" gives the neighbours of any value";

/// Iterate over the fractions from 0 to 1 with denominators up to `order`, in increasing order.
///
/// `low` and `high` are inclusive ends. The float 0.1 is not exactly 1/10, so give such an end as
/// "0.1". You get a GuessWarning if the difference changes the terms.
///
/// >>> [str(term) for term in farey(4, low="1/2")]
/// ['1/2', '2/3', '3/4', '1']
#[pyfunction]
#[pyo3(signature = (order, *, low=None, high=None))]
pub fn farey(py: Python, order: Value, low: Option<Value>, high: Option<Value>) -> PyResult<Lazy> {
    let farey = sequence(py, &order)?;
    let call =
        Call::new(py, "farey", [&order.object]).value(py, "low", &low)?.value(py, "high", &high)?;
    Ok(Lazy::of_short(call, ask_of_range(py, farey, low, high, |range| farey.range(range))?))
}

/// Return the number of terms that `farey` gives, without listing them.
///
/// >>> farey_count(10**6)
/// 303963552393
#[pyfunction]
#[pyo3(signature = (order, *, low=None, high=None))]
pub fn farey_count(
    py: Python,
    order: Value,
    low: Option<Value>,
    high: Option<Value>,
) -> PyResult<u128> {
    let farey = sequence(py, &order)?;
    ask_of_range(py, farey, low, high, |range| farey.count(range))
}

/// Return the number of terms of a Farey sequence that are below `x`.
///
/// >>> farey_rank(60, "21/32")
/// 724
#[pyfunction]
pub fn farey_rank(py: Python, order: Value, x: Value) -> PyResult<u128> {
    let farey = sequence(py, &order)?;
    warn_if_past_sequence(py, [&x], IN_ANY_RANGE)?;
    let rank = x.ask_interruptibly(py, |x| farey.rank(x))?;
    // Two values have the same rank if the same term comes just below them.
    if let Some(printed) = Printed::of(py, [&x])? {
        let below = |x: &Given| Ok(farey.neighbors(x)?.lower);
        printed.compare(py, &interruptibly(py, || below(&x.given))?, |x| below(&x[0]))?;
    }
    Ok(rank)
}

/// Return the term of a Farey sequence that has this rank, where 0 has rank 0.
///
/// >>> farey_term(60, 724)
/// Fraction(21, 32)
#[pyfunction]
pub fn farey_term(py: Python, order: Value, rank: Value) -> PyResult<Fraction> {
    let (farey, rank) = (sequence(py, &order)?, rank.count(py, "rank")?);
    interruptibly(py, || farey.nth(rank)).map(Fraction)
}

/// Return the nearest terms of a Farey sequence strictly below and above `x`.
///
/// If there is no term on one side, that result is None.
///
/// >>> farey_neighbors(5, "1/2"), farey_neighbors(5, 1)
/// ((Fraction(2, 5), Fraction(3, 5)), (Fraction(4, 5), None))
#[pyfunction]
pub fn farey_neighbors(
    py: Python,
    order: Value,
    x: Value,
) -> PyResult<(Option<Fraction>, Option<Fraction>)> {
    let farey = sequence(py, &order)?;
    warn_if_past_sequence(py, [&x], BESIDE_ANY_VALUE)?;
    let bracket = x.ask_interruptibly(py, |x| farey.neighbors(x))?;
    if let Some(printed) = Printed::of(py, [&x])? {
        printed.compare(py, &bracket, |x| farey.neighbors(&x[0]))?;
    }
    Ok((bracket.lower.map(Fraction), bracket.upper.map(Fraction)))
}

fn sequence(py: Python, order: &Value) -> PyResult<Farey> {
    Farey::new(order.bound(py, "order")?).or_raise()
}

fn warn_if_past_sequence<'a>(
    py: Python,
    values: impl IntoIterator<Item = &'a Value>,
    advice: &str,
) -> PyResult<()> {
    for value in values {
        if let Some(note) =
            unless_short(value.is_short, py, || Ok(past_farey_sequence(&value.given)))?
        {
            return warn_in_words(
                py,
                None,
                &format!("{}: {note}; {advice}", brief(py, &value.object)?),
            );
        }
    }
    Ok(())
}

fn ask_of_range<T: Send>(
    py: Python,
    farey: Farey,
    low: Option<Value>,
    high: Option<Value>,
    question: impl Fn((Edge<Given>, Edge<Given>)) -> Result<T, Error> + Sync,
) -> PyResult<T> {
    warn_if_past_sequence(py, low.iter().chain(&high), IN_ANY_RANGE)?;
    let (has_low, has_high) = (low.is_some(), high.is_some());
    let edge = |end: Option<&Given>| end.cloned().map_or(Unbounded, Included);
    let range = |ends: &[Given]| {
        (edge(ends.first().filter(|_| has_low)), edge(ends.last().filter(|_| has_high)))
    };
    let printed = Printed::of(py, low.iter().chain(&high))?;
    let mut ends = Operands::new(low.into_iter().chain(high));
    let answer = ends.ask_interruptibly(py, |ends| question(range(ends)))?;
    if let Some(printed) = printed {
        // The first and last terms settle all the others.
        let outermost = |ends: &[Given]| -> Result<[Option<Rational>; 2], Error> {
            let mut terms = farey.range(range(ends))?;
            Ok([terms.next(), terms.next_back()])
        };
        printed.compare(py, &ends.ask_interruptibly(py, outermost)?, outermost)?;
    }
    Ok(answer)
}
