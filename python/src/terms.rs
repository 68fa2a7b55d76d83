//! Lists of terms as arguments. Whatever could also be something else is refused.

use mediant::continued_fraction::Periodic;
use mediant::num_bigint::BigInt;
use mediant::{Approx, ContinuedFraction, Error, Rational};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyList, PyString, PyTuple};

use crate::value::{Value, check_is_list};

/// A value, or its terms.
pub enum Argument {
    Value(Value),
    Terms(Terms),
}

#[derive(Clone)]
pub enum Terms {
    Finite(Vec<BigInt>),
    Periodic { prefix: Vec<BigInt>, period: Vec<BigInt> },
}

type Fractions = Box<dyn Iterator<Item = Result<Rational, Error>> + Send>;

impl Argument {
    pub fn read(x: &Bound<PyAny>) -> PyResult<Self> {
        if x.is_instance_of::<PyList>() {
            integers(x).map(Terms::Finite).map(Self::Terms)
        } else if let Some([prefix, period]) = pair_of_lists(x) {
            let (prefix, period) = (integers(&prefix)?, integers(&period)?);
            Ok(Self::Terms(Terms::Periodic { prefix, period }))
        } else if x.is_instance_of::<PyTuple>() {
            Err(PyTypeError::new_err(
                "a tuple could be terms, or a numerator and a denominator; give terms as a list, \
                 a fraction as Fraction(p, q), or repeating terms as ([prefix], [period])",
            ))
        } else {
            x.extract().map(Self::Value)
        }
    }
}

impl Terms {
    pub fn convergents(self, approx: &Approx) -> Result<Fractions, Error> {
        Ok(match self {
            Self::Periodic { prefix, period } => {
                Box::new(approx.convergents(Periodic::new(prefix, period)?)?)
            }
            // The library folds a last 1 into the term before it, which would lose a convergent of
            // an expansion that was cut off there. So one more term is added, and its own dropped.
            Self::Finite(mut terms) if terms.len() > 1 && terms.ends_with(&[BigInt::ONE]) => {
                let given = ContinuedFraction::new(terms.clone())?;
                terms.push(2.into());
                let longer = ContinuedFraction::new(terms)?;
                let added = longer.to_rational();
                // A refusal should name the value that was given.
                let convergents = approx
                    .convergents(longer)
                    .map_err(|error| approx.convergent(given).err().unwrap_or(error))?;
                Box::new(convergents.filter(move |item| item.as_ref().ok() != Some(&added)))
            }
            Self::Finite(terms) => Box::new(approx.convergents(ContinuedFraction::new(terms)?)?),
        })
    }
}

/// What `periodic_terms` returns. A pair of arrays is numerators and denominators instead.
fn pair_of_lists<'py>(x: &Bound<'py, PyAny>) -> Option<[Bound<'py, PyAny>; 2]> {
    let pair: [Bound<PyAny>; 2] = x.cast::<PyTuple>().ok()?.extract().ok()?;
    pair.iter().all(|part| part.is_instance_of::<PyList>()).then_some(pair)
}

/// The items of an ordered iterable. A float is refused, since a list of those is several values.
pub fn integers(terms: &Bound<PyAny>) -> PyResult<Vec<BigInt>> {
    let refusal = |message: String| Err(PyTypeError::new_err(message));
    if terms.is_instance_of::<PyString>() {
        return refusal(
            "expected a list of terms; for text such as \"[3; 7, 16]\", call exact".into(),
        );
    }
    if pair_of_lists(terms).is_some() {
        return refusal("repeating terms have no fraction as their value; call convergents".into());
    }
    check_is_list(terms, "a list of terms")?;
    let integer = |(index, term): (usize, PyResult<Bound<PyAny>>)| {
        let term = terms.py().check_signals().and(term)?;
        term.extract().or_else(|_: PyErr| {
            let kind = term.get_type().name()?;
            let advice = match term.is_instance_of::<PyList>() {
                true => "; give repeating terms to convergents as the tuple ([prefix], [period])",
                false => "",
            };
            Err(PyTypeError::new_err(format!(
                "at index {index}: a term must be an int, not {kind}{advice}"
            )))
        })
    };
    terms.try_iter()?.enumerate().map(integer).collect()
}
