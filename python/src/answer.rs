//! Answers as `fractions.Fraction`s.

use mediant::Rational;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;

pub struct Fraction(pub Rational);

impl<'py> IntoPyObject<'py> for Fraction {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        let maker = FractionMaker::get(py)?;
        let word = |part| i64::try_from(part).ok();
        let (numer, denom) = (self.0.numer(), self.0.denom());
        match word(&numer).zip(word(&denom)) {
            Some((numer, denom)) => maker.make(py, numer, denom),
            None => maker.make(py, numer, denom),
        }
    }
}

/// The constructor runs a gcd that our answers do not need, and takes most of a call's time.
pub struct FractionMaker {
    class: Py<PyAny>,
    /// `object.__new__`, if filling the private slots of what it returns was seen to work.
    blank: Option<Py<PyAny>>,
}

impl FractionMaker {
    pub fn get(py: Python) -> PyResult<&'static Self> {
        static MAKER: PyOnceLock<FractionMaker> = PyOnceLock::new();
        MAKER.get_or_try_init(py, || {
            let class = py.import("fractions")?.getattr("Fraction")?;
            let blank = py.get_type::<PyAny>().getattr("__new__")?.unbind();
            let quick = Self { class: class.clone().unbind(), blank: Some(blank) };
            let works = || {
                let (made, expected) = (quick.make(py, -22, 7)?, class.call1((-22, 7))?);
                PyResult::Ok(
                    class.getattr("__slots__")?.eq(("_numerator", "_denominator"))?
                        && made.eq(&expected)?
                        && made.hash()? == expected.hash()?,
                )
            };
            Ok(if works().unwrap_or(false) { quick } else { Self { blank: None, ..quick } })
        })
    }

    /// The parts of `x`, if it is a `Fraction` and no subclass.
    pub fn parts<'py>(&self, x: &Bound<'py, PyAny>) -> PyResult<Option<[Bound<'py, PyAny>; 2]>> {
        if self.blank.is_none() || !x.get_type().is(&self.class) {
            return Ok(None);
        }
        let py = x.py();
        Ok(Some([x.getattr(intern!(py, "_numerator"))?, x.getattr(intern!(py, "_denominator"))?]))
    }

    fn make<'py, T: IntoPyObject<'py>>(
        &self,
        py: Python<'py>,
        numer: T,
        denom: T,
    ) -> PyResult<Bound<'py, PyAny>> {
        let class = self.class.bind(py);
        let Some(blank) = &self.blank else { return class.call1((numer, denom)) };
        let fraction = blank.bind(py).call1((class,))?;
        fraction.setattr(intern!(py, "_numerator"), numer)?;
        fraction.setattr(intern!(py, "_denominator"), denom)?;
        Ok(fraction)
    }
}
