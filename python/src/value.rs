//! Python's numbers, exactly. An `f64` parameter would round most of them in silence.

use mediant::num_bigint::BigInt;
use mediant::syntax::{Note, Style};
use mediant::{Error, Expression, Given, Noted, Rational, Remark};
use pyo3::exceptions::PyTypeError;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes, PyDict, PyFloat, PyInt, PyMemoryView, PyString};

use crate::answer::FractionMaker;
use crate::error::OrRaise;
use crate::work::{interruptibly, unless_short};

pub struct Value {
    pub given: Given,
    /// Whether it is a float or fits words, so that a question about it alone takes no time.
    pub is_short: bool,
    /// What was written, for a warning.
    pub text: Option<Box<str>>,
    /// What it was read from, for a `repr` or a pickle.
    pub object: Py<PyAny>,
}

/// Text that has been read, and warned of, with its column. Any call takes it as a value.
#[pyclass(frozen, module = "mediant._native")]
pub struct Cell {
    pub given: Given,
    pub text: Box<str>,
}

/// An end of an interval, which may be "inf".
pub struct End(pub Value);

impl FromPyObject<'_, '_> for Value {
    type Error = PyErr;

    #[inline]
    fn extract(x: Borrowed<PyAny>) -> PyResult<Self> {
        Self::read_by(Given::read, &x)
    }
}

impl FromPyObject<'_, '_> for End {
    type Error = PyErr;

    fn extract(x: Borrowed<PyAny>) -> PyResult<Self> {
        Value::read_by(Given::read_end, &x).map(Self)
    }
}

type Reader = fn(&str, Style) -> Result<Given, Error>;

impl Value {
    #[inline]
    fn read_by(read: Reader, x: &Bound<PyAny>) -> PyResult<Self> {
        if let Ok(float) = x.cast::<PyFloat>() {
            Ok(Self::short(x, float.value().into()))
        } else if x.is_instance_of::<PyInt>()
            && let Ok(word) = x.extract::<i64>()
        {
            Ok(Self::short(x, Rational::from(word).into()))
        } else {
            Self::read_other(read, x)
        }
    }

    fn read_other(read: Reader, x: &Bound<PyAny>) -> PyResult<Self> {
        let py = x.py();
        if let Some(parts) = FractionMaker::get(py)?.parts(x)? {
            Self::of_parts(x, parts)
        } else if let Ok(text) = x.cast::<PyString>() {
            Self::of_text(read, x, text)
        } else if let Ok(cell) = x.cast::<Cell>() {
            let Cell { given, text } = cell.get();
            let (given, text) = (given.clone(), Some(text.clone()));
            Ok(Self { given, is_short: false, text, object: x.clone().unbind() })
        } else if let Some(decimal) = class_of(x, "decimal", "Decimal")? {
            // A subclass may print itself rounded, or as money.
            Self::of_text(read, x, decimal.call_method1("__str__", (x,))?.cast()?)
        } else if class_of(x, "numpy", "float32")?.is_some() {
            Ok(Self::short(x, x.extract::<f32>()?.into()))
        } else if class_of(x, "numpy", "floating")?.is_some() {
            Ok(Self::short(x, other_float(x)?))
        } else if class_of(x, "numbers", "Rational")?.is_some()
            && class_of(x, "numpy", "timedelta64")?.is_none()
        {
            Self::of_parts(x, [x.getattr("numerator")?, x.getattr("denominator")?])
        } else if class_of(x, "mediant", "Node")?.is_some() {
            Self::read_other(read, &x.getattr("value")?)
        } else {
            Self::of_foreign(x)
        }
    }

    /// Takes a number of mpmath, gmpy2 or SymPy.
    #[cold]
    fn of_foreign(x: &Bound<PyAny>) -> PyResult<Self> {
        let py = x.py();
        let parts = py.import("mediant._foreign")?.call_method1("taken_apart", (x,))?;
        let given = if parts.is_none() {
            let is_several = x.len().is_ok() && !is_bytes(x);
            let advice = "; for several values call best_approx_many, or another of the *_many";
            return Err(PyTypeError::new_err(format!(
                "expected a float, int, Fraction, Decimal or string, not {}{}",
                x.get_type().name()?,
                if is_several { advice } else { "" }
            )));
        } else if let Ok(not_finite) = parts.cast::<PyFloat>() {
            not_finite.value().into()
        } else if let Ok(formula) = parts.extract::<&str>() {
            interruptibly(py, || formula.parse::<Expression>())?.into()
        } else {
            let (mantissa, exponent, precision): (BigInt, BigInt, u64) = parts.extract()?;
            // An exponent past a word is past the library's limit too.
            let exponent = exponent.try_into().unwrap_or(i64::MAX);
            interruptibly(py, || Given::binary_float(mantissa, exponent, precision))?
        };
        Ok(Self { given, is_short: false, text: None, object: x.clone().unbind() })
    }

    #[inline]
    fn short(x: &Bound<PyAny>, given: Given) -> Self {
        Self { given, is_short: true, text: None, object: x.clone().unbind() }
    }

    fn of_parts(x: &Bound<PyAny>, parts: [Bound<PyAny>; 2]) -> PyResult<Self> {
        let whole = |part: &Bound<PyAny>| {
            part.extract::<i64>().map(BigInt::from).or_else(|_| part.extract())
        };
        let (numer, denom) = (whole(&parts[0])?, whole(&parts[1])?);
        let is_short = numer.bits().max(denom.bits()) <= 128;
        let value = unless_short(is_short, x.py(), || Rational::new(numer, denom))?;
        Ok(Self { given: value.into(), is_short, text: None, object: x.clone().unbind() })
    }

    fn of_text(read: Reader, x: &Bound<PyAny>, text: &Bound<PyString>) -> PyResult<Self> {
        let (py, text) = (text.py(), text.to_str()?);
        let given = interruptibly(py, || read(text, Style::new().expressions()))?;
        let value =
            Self { given, is_short: false, text: Some(text.into()), object: x.clone().unbind() };
        value.given.notes().try_for_each(|note| value.warn(py, &Remark::on(note, text)))?;
        Ok(value)
    }

    fn warn(&self, py: Python, remark: &Remark) -> PyResult<()> {
        warn(py, self.text.as_deref(), remark)
    }

    /// Warns of an answer's remark, and returns the answer.
    #[inline]
    pub fn warn_of_remark<T>(&self, py: Python, noted: Noted<T>) -> PyResult<T> {
        noted.remark.iter().try_for_each(|remark| self.warn(py, remark)).map(|()| noted.answer)
    }

    pub fn count<T: TryFrom<BigInt>>(&self, py: Python, name: &str) -> PyResult<T> {
        self.whole(py, |x| x.count(name))
    }

    #[inline]
    pub fn bound<T: TryFrom<BigInt>>(&self, py: Python, name: &str) -> PyResult<T> {
        self.whole(py, |x| x.bound(name))
    }

    #[inline]
    fn whole<T>(
        &self,
        py: Python,
        read: impl Fn(&Given) -> Result<Noted<T>, Error>,
    ) -> PyResult<T> {
        let whole = self.warn_of_remark(py, self.given.or_repeating(read).or_raise()?)?;
        self.warn_of_remark(py, whole)
    }

    pub fn fraction(&self, py: Python) -> PyResult<Rational> {
        self.ask(py, Given::fraction)
    }

    pub fn tolerance(&self, py: Python) -> PyResult<Expression> {
        self.ask(py, Given::tolerance)
    }
}

pub fn warn(py: Python, text: Option<&str>, remark: &Remark) -> PyResult<()> {
    warn_in_words(py, text, &with_advice(remark))
}

pub fn warn_in_words(py: Python, text: Option<&str>, message: &str) -> PyResult<()> {
    py.import("mediant._notices")?.call_method1("warn", (text, message)).map(drop)
}

/// The remark, and the keyword that overrules its guess.
pub fn with_advice(remark: &Remark) -> String {
    let keyword = match remark.note() {
        Note::BracketsAsPeriod => ", and give it to simplest as within=",
        Note::FormulaAsExact => ", such as within=0.001",
        Note::RatioAsRounded => " (within=0)",
        Note::SimplerWithTolerance => " (relative=\"1%\")",
        Note::SimplerWithUlps => " (ulps=)",
        Note::SharesDoNotAddUp => " (adds_up=True)",
        _ => "",
    };
    format!("{remark}{keyword}")
}

/// The items of any iterable but text, whose characters would be read as digits, or a mapping.
pub fn each(items: &Bound<PyAny>) -> PyResult<Vec<Value>> {
    if items.is_instance_of::<PyString>() || is_bytes(items) {
        return Err(PyTypeError::new_err("expected a list of values, not one string"));
    }
    if class_of(items, "collections.abc", "Mapping")?.is_some() {
        return Err(PyTypeError::new_err(
            "expected a list of values, not a mapping; give its values()",
        ));
    }
    // Iterating would widen the float32 of a column or a buffer, and give a table's labels.
    let is_singles = PyMemoryView::from(items).is_ok_and(|view| {
        view.getattr("format").is_ok_and(|format| format.to_string().ends_with('f'))
    });
    let items = if is_singles || items.hasattr("__array__")? {
        &items.py().import("mediant._containers")?.call_method1("as_values", (items,))?
    } else {
        items
    };
    items.try_iter()?.map(|item| items.py().check_signals().and(item)?.extract()).collect()
}

/// Whether its items are the codes of characters. A view that was cast to other numbers is not.
fn is_bytes(x: &Bound<PyAny>) -> bool {
    let is_raw =
        |x: &Bound<PyAny>| x.is_instance_of::<PyBytes>() || x.is_instance_of::<PyByteArray>();
    is_raw(x)
        || x.is_instance_of::<PyMemoryView>()
            && x.getattr("obj").is_ok_and(|viewed| is_raw(&viewed))
            && x.getattr("itemsize").is_ok_and(|size| size.eq(1).unwrap_or(false))
}

/// Refuses whatever would iterate as something other than its items in order: as characters or their
/// codes, as keys, in no order, or as a table's labels.
pub fn check_is_list(items: &Bound<PyAny>, expected: &str) -> PyResult<()> {
    if items.is_instance_of::<PyString>()
        || is_bytes(items)
        || class_of(items, "collections.abc", "Mapping")?.is_some()
        || class_of(items, "collections.abc", "Set")?.is_some()
        || items.get_type().hasattr("columns")?
    {
        return Err(PyTypeError::new_err(format!(
            "expected {expected}, not {}",
            items.get_type().name()?
        )));
    }
    Ok(())
}

/// The class, if `x` is of it. A module that has not been imported has no instances, so none is
/// imported here.
pub fn class_of<'py>(
    x: &Bound<'py, PyAny>,
    module: &str,
    class: &str,
) -> PyResult<Option<Bound<'py, PyAny>>> {
    static MODULES: pyo3::sync::PyOnceLock<Py<PyDict>> = pyo3::sync::PyOnceLock::new();
    let modules = MODULES.import(x.py(), "sys", "modules")?;
    let Some(module) = modules.get_item(module)?.filter(|module| !module.is_none()) else {
        return Ok(None);
    };
    let class = module.getattr(class)?;
    Ok(x.is_instance(&class)?.then_some(class))
}

fn other_float(x: &Bound<PyAny>) -> PyResult<Given> {
    let numpy = x.py().import("numpy")?;
    if !numpy.call_method1("isfinite", (x,))?.is_truthy()? {
        return x.extract::<f64>().map(Given::from);
    }
    let exact = |x: &Bound<PyAny>| {
        let (numer, denom): (BigInt, BigInt) =
            x.call_method0(intern!(x.py(), "as_integer_ratio"))?.extract()?;
        Rational::new(numer, denom).or_raise()
    };
    let (value, most) = (exact(x)?, numpy.call_method1("finfo", (x,))?.getattr("max")?);
    let neighbor = |toward: &Bound<PyAny>| exact(&numpy.call_method1("nextafter", (x, toward))?);
    Ok(Given::float_between(&neighbor(&most.neg()?)?, value, &neighbor(&most)?))
}
