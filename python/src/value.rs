//! Python's numbers, exactly. An `f64` parameter would round most of them in silence.

use std::ffi::CString;

use mediant::continued_fraction::Terms;
use mediant::num_bigint::BigInt;
use mediant::syntax::{Note, Style, Typed};
use mediant::{Expression, Rational, Real};
use pyo3::exceptions::{PyTypeError, PyUserWarning, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyFloat, PyInt, PyMemoryView, PyString};

use crate::error::OrRaise;

pub enum Value {
    Double(f64),
    Single(f32),
    /// A string or a `Decimal`, which know their digits.
    Typed(Typed),
    Exact(Rational),
    /// One of NumPy's other floats, with the halfway points to its neighbours unless it is whole.
    OtherFloat {
        value: Rational,
        ends: Option<[Rational; 2]>,
    },
}

impl FromPyObject<'_, '_> for Value {
    type Error = PyErr;

    fn extract(x: Borrowed<PyAny>) -> PyResult<Self> {
        if let Ok(float) = x.cast::<PyFloat>() {
            Ok(Self::Double(float.value()))
        } else if x.is_instance_of::<PyInt>() {
            Ok(Self::Exact(
                x.extract::<i64>()
                    .map(Into::into)
                    .or_else(|_| x.extract::<BigInt>().map(Into::into))?,
            ))
        } else if x.is_instance_of::<PyString>() || is_a(&x, "decimal", "Decimal")? {
            read(x.py(), x.str()?.to_str()?).map(Self::Typed)
        } else if is_a(&x, "numpy", "float32")? {
            Ok(Self::Single(x.extract()?))
        } else if is_a(&x, "numpy", "floating")? {
            other_float(&x)
        } else if is_a(&x, "numbers", "Rational")? && !is_a(&x, "numpy", "timedelta64")? {
            let part = |name| x.getattr(name)?.extract::<BigInt>();
            Rational::new(part("numerator")?, part("denominator")?).or_raise().map(Self::Exact)
        } else {
            Err(PyTypeError::new_err(format!(
                "expected a float, int, Fraction, Decimal or string, not {}",
                x.get_type().name()?
            )))
        }
    }
}

impl Value {
    pub fn real(&self) -> &(dyn Real + Sync) {
        match self {
            Self::Double(x) => x,
            Self::Single(x) => x,
            Self::Typed(x) => x,
            Self::Exact(value) | Self::OtherFloat { value, .. } => value,
        }
    }

    /// For answers that outlive the call.
    pub fn into_real(self) -> Box<dyn Real + Send + Sync> {
        match self {
            Self::Double(x) => Box::new(x),
            Self::Single(x) => Box::new(x),
            Self::Typed(x) => Box::new(x),
            Self::Exact(value) | Self::OtherFloat { value, .. } => Box::new(value),
        }
    }

    pub fn terms(&self) -> Terms {
        self.real().terms()
    }

    pub fn exact(&self) -> Result<Expression, mediant::Error> {
        match self {
            Self::Double(x) => Rational::try_from(*x).map(Into::into),
            Self::Single(x) => Rational::try_from(*x).map(Into::into),
            Self::Typed(x) => x.exact(),
            Self::Exact(value) | Self::OtherFloat { value, .. } => Ok(value.into()),
        }
    }

    pub fn fraction(&self) -> Result<Rational, mediant::Error> {
        self.exact()?.try_into()
    }
}

/// A whole number, which may be written `1e6`.
pub struct Whole(pub BigInt);

impl FromPyObject<'_, '_> for Whole {
    type Error = PyErr;

    fn extract(x: Borrowed<PyAny>) -> PyResult<Self> {
        if x.is_exact_instance_of::<PyInt>()
            && let Ok(word) = x.extract::<i64>()
        {
            return Ok(Self(word.into()));
        }
        let value = x.extract::<Value>()?.fraction().or_raise()?;
        if !value.is_integer() {
            return Err(PyValueError::new_err(format!(
                "expected a whole number, not {}",
                x.repr()?
            )));
        }
        Ok(Self(value.numer()))
    }
}

impl Whole {
    pub fn count<T: TryFrom<BigInt>>(self, name: &str) -> PyResult<T> {
        let bits = 8 * size_of::<T>();
        T::try_from(self.0)
            .map_err(|_| PyValueError::new_err(format!("{name} must be from 0 to 2**{bits} - 1")))
    }
}

/// The items of any iterable but text, whose characters would be read as digits.
pub fn each<T: for<'a, 'py> FromPyObject<'a, 'py, Error = PyErr>>(
    items: &Bound<PyAny>,
) -> PyResult<Vec<T>> {
    if items.is_instance_of::<PyString>() || items.is_instance_of::<PyBytes>() {
        return Err(PyTypeError::new_err("expected a list of values, not one string"));
    }
    // Iterating would widen the float32 of a column or a buffer, and give a table's labels.
    let is_singles = PyMemoryView::from(items).is_ok_and(|view| {
        view.getattr("format").is_ok_and(|format| format.to_string().ends_with('f'))
    });
    let items = if is_singles || items.hasattr("__array__")? {
        &items.py().import("numpy")?.call_method1("asanyarray", (items,))?
    } else {
        items
    };
    items.try_iter()?.map(|item| item?.extract()).collect()
}

/// A module that has not been imported has no instances, so none is imported here.
fn is_a(x: &Bound<PyAny>, module: &str, class: &str) -> PyResult<bool> {
    let module = x.py().import("sys")?.getattr("modules")?.call_method1("get", (module,))?;
    Ok(!module.is_none() && x.is_instance(&module.getattr(class)?)?)
}

fn read(py: Python, text: &str) -> PyResult<Typed> {
    let typed = Style::new().expressions().read(text).or_raise()?;
    for note in typed.notes().filter(|&note| note != Note::BracketsAsPeriod) {
        PyErr::warn(
            py,
            &py.get_type::<PyUserWarning>(),
            &CString::new(format!("{text:?}: {note}"))?,
            1,
        )?;
    }
    Ok(typed)
}

fn other_float(x: &Bound<PyAny>) -> PyResult<Value> {
    let numpy = x.py().import("numpy")?;
    if !numpy.call_method1("isfinite", (x,))?.is_truthy()? {
        return x.extract().map(Value::Double);
    }
    let exact = |x: &Bound<PyAny>| {
        let (numer, denom): (BigInt, BigInt) = x.call_method0("as_integer_ratio")?.extract()?;
        Rational::new(numer, denom).or_raise()
    };
    let value = exact(x)?;
    let halfway = |toward: f64| {
        let neighbour = numpy.call_method1("nextafter", (x, x.get_type().call1((toward,))?))?;
        PyResult::Ok((exact(&neighbour)? + &value) / 2)
    };
    let ends = if value.is_integer() {
        None
    } else {
        Some([halfway(f64::NEG_INFINITY)?, halfway(f64::INFINITY)?])
    };
    Ok(Value::OtherFloat { value, ends })
}
