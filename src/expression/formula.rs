//! The type `Expression`.

use alloc::{format, string::ToString, vec::Vec};
use core::hash::{Hash, Hasher};

use num_bigint::Sign;

use super::Number;
use super::algebraic::Chosen;
use super::ball::Undefined;
use super::exact::{Base, Exact};
use super::operation::{Function, Operator};
use super::refiner::{Refiner, precision_limit};
use super::step::Step;
use crate::continued_fraction::Quadratic;
use crate::error::quoted;
use crate::real::{
    EnclosureSource, FIRST_PRECISION, Form, Nature, Terms, Word, decide, precision_for,
    significant_figures,
};
use crate::{Error, ErrorKind, Rational, Real};

/// A real number given by a formula, such as `log2(3/2)`.
///
/// The formula is evaluated to as much precision as each call needs, so results are never affected
/// by rounding.
///
/// ```
/// use mediant::{Expression, best_approx};
///
/// let fifth: Expression = "log2(3/2)".parse()?;
/// assert_eq!(best_approx(&fifth, 60)?.to_string(), "31/53");
/// assert_eq!(format!("{:.3}", fifth * 1200), "701.955");
/// # Ok::<(), mediant::Error>(())
/// ```
///
/// # Text
///
/// It parses every form that [`Number`] does, with the same meaning. It also parses formulas made
/// of the following.
///
/// | Element | Written as |
/// |---|---|
/// | operators | `+ - * / ^`, also `**`, `×` and `÷`; `^` binds right to left, and tighter than a sign |
/// | a number before a name | `2pi`, `3π/4`, `2 pi` |
/// | degrees and percentages | `20°`, `20deg`, `5%` |
/// | constants | `pi`, `tau`, `e`, `phi` |
/// | functions | `sqrt`, `cbrt`, `abs`, `exp`, `ln`, `log2`, `log10`, `log_b`, `sin`, `cos`, `tan`, `cot`, `sec`, `csc`, `asin`, `acos`, `atan`, `sinh`, `cosh`, `tanh` |
/// | a real root of a polynomial: the only one, or the k-th from the left | `root(x^3 - x - 1)`, `root(x^3 - 3x + 1, 2)` |
/// | LaTeX and Unicode | `\sqrt{2}`, `2^{1/12}`, `π²`, `∛2` |
/// | code and spreadsheets | `math.pi`, `pow(2, 0.5)`, `=PI()/4` |
///
/// Names are not case-sensitive. An odd root of a negative number is real. `log(x)` and `1/2pi` are
/// ambiguous, so they are errors. So is a formula whose value is undefined, such as `ln(0)`.
///
/// # Exact and numerical evaluation
///
/// Some formulas are simplified exactly as they are built: fractions, perfect powers and their
/// logarithms, arithmetic on numbers a + b√d that share one d, and multiples of π and their
/// well-known sines. `==` compares the simplified formulas. So `sqrt(8)/sqrt(2)` equals `2`, but
/// two formulas can have the same value and still compare unequal.
///
/// Everything else is evaluated with interval arithmetic. The precision is raised until every
/// number in the interval gives the same result. For some calls that never happens, and they return
/// an [`Undecided`](ErrorKind::Undecided) error. For example, the closest fraction to
/// `sin(1)^2 + cos(1)^2` is found to be 1. But its floor, the first term of its continued fraction,
/// is undecided, because no precision rules out a value just below 1.
///
/// # Operators
///
/// The operators `+ - * /` accept an `Expression`, a [`Number`], a [`Rational`] or an integer. `/`
/// panics if the divisor simplifies to zero, and [`checked_div`](Self::checked_div) returns `None`
/// instead. If the result is undefined for any other reason, you get an error from the first call
/// that evaluates it.
#[derive(Clone)]
pub struct Expression {
    pub(super) steps: Vec<Step>,
    /// It keeps the ball from checking the formula, which is narrow enough for most questions.
    refiner: Refiner,
}

impl Expression {
    /// Returns the value as a fraction, if the formula simplifies to one.
    pub fn as_rational(&self) -> Option<&Rational> {
        self.exact()?.as_rational()
    }

    /// Returns the value as a [`Number`], if the formula simplifies to a fraction, a quadratic
    /// irrational, ±π or ±e.
    pub fn to_number(&self) -> Option<Number> {
        match self.exact()? {
            Exact::Rational(value) => Some(value.into()),
            Exact::Quadratic(value) => Some(value.clone().into()),
            Exact::Monomial(x) if x.coefficient.bits() == 1 && x.exponent == Rational::ONE => {
                let constant = match x.base {
                    Base::Pi => Number::PI,
                    Base::E => Number::E,
                    _ => return None,
                };
                Some(if x.coefficient.is_negative() { -constant } else { constant })
            }
            Exact::Monomial(_) => None,
        }
    }

    /// Returns the nearest double. A value that is too large gives an infinity. If the result is
    /// zero, its sign is not guaranteed.
    ///
    /// # Errors
    ///
    /// The value is undefined, or cannot be told apart from the midpoint between two doubles.
    pub fn to_f64(&self) -> Result<f64, Error> {
        decide(self, FIRST_PRECISION, |x| Ok(x.to_f64()))
    }

    /// Returns the exact sign of the value.
    ///
    /// # Errors
    ///
    /// The value is undefined, or it cannot be told apart from zero and the formula does not
    /// simplify to zero.
    ///
    /// ```
    /// use mediant::{Expression, num_bigint::Sign};
    ///
    /// assert_eq!("pi - 22/7".parse::<Expression>()?.sign()?, Sign::Minus);
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn sign(&self) -> Result<Sign, Error> {
        decide(self, FIRST_PRECISION, |x| Ok(x.sign()))
    }

    /// Returns the value rounded to `count` significant figures. A `count` of 0 is treated as 1.
    ///
    /// A value that cannot be told apart from a tie is rounded as a tie. One that cannot be told
    /// apart from zero gives 0.
    ///
    /// # Errors
    ///
    /// The value is undefined, or cannot be computed precisely enough.
    pub fn to_figures(&self, count: u16) -> Result<Rational, Error> {
        significant_figures(self, count.max(1).into()).map(|figures| figures.value())
    }

    /// Returns the absolute value.
    #[must_use]
    pub fn abs(&self) -> Self {
        self.clone().call(Function::Abs).expect("every number has an absolute value")
    }

    /// Returns `self / divisor`, or `None` if the divisor simplifies to zero.
    pub fn checked_div(&self, divisor: impl Into<Self>) -> Option<Self> {
        self.clone().operate(Operator::Divide, divisor.into()).ok()
    }
}

/// Building, which folds what it can.
impl Expression {
    fn of_steps(steps: Vec<Step>) -> Self {
        Self { steps, refiner: Refiner::default() }
    }

    pub(super) fn of_exact(value: Exact) -> Self {
        Self::of_steps(Vec::from([Step::Value(value)]))
    }

    pub(crate) fn of_root(root: Chosen) -> Self {
        match root {
            Chosen::Folded(value) => Self::of_exact(value),
            Chosen::Root(root) => Self::of_steps(Vec::from([Step::Root(root.into())])),
        }
    }

    fn is_irrational(&self) -> bool {
        matches!(
            self.steps[..],
            [Step::Value(Exact::Quadratic(_) | Exact::Monomial(_)) | Step::Root(_)]
        )
    }

    pub(super) fn exact(&self) -> Option<&Exact> {
        if let [Step::Value(value)] = &self.steps[..] { Some(value) } else { None }
    }

    /// The length of the longest part of an exact value.
    pub(crate) fn exact_bits(&self) -> u64 {
        self.exact().map_or(0, Exact::bits)
    }

    pub(super) fn then(mut self, step: Step) -> Self {
        self.steps.push(step);
        Self::of_steps(self.steps)
    }

    pub(crate) fn call(self, function: Function) -> Result<Self, Error> {
        let folded =
            self.exact().map_or(Ok(None), |x| x.call(function)).map_err(Undefined::into_error)?;
        Ok(folded.map_or_else(|| self.then(Step::Call(function)), Self::of_exact))
    }

    pub(crate) fn operate(mut self, operator: Operator, mut right: Self) -> Result<Self, Error> {
        if let (Some(a), Some(b)) = (self.exact(), right.exact())
            && let Some(folded) = a.operate(operator, b).map_err(Undefined::into_error)?
        {
            return Ok(Self::of_exact(folded));
        }
        match (operator, right.as_rational()) {
            (Operator::Divide, Some(divisor)) if divisor.is_zero() => {
                Err(Undefined::Division.into_error())
            }
            (Operator::Power, Some(exponent)) => Ok(self.then(Step::Raise(exponent.clone()))),
            (Operator::Power, None) if self.to_number() == Some(Number::E) => {
                right.call(Function::Exp)
            }
            _ => {
                self.steps.append(&mut right.steps);
                Ok(self.then(Step::Operate(operator)))
            }
        }
    }

    /// Proves that the formula has a value, at a precision that settles bounds of 32 bits.
    pub(crate) fn checked(mut self) -> Result<Self, Error> {
        if !matches!(self.exact(), Some(Exact::Rational(_) | Exact::Quadratic(_))) {
            self.refiner.refine(&self.steps, precision_for(u32::BITS.into()), |_| 0)?;
        }
        Ok(self)
    }

    fn enclosure(&self) -> EnclosureSource {
        let Self { steps, mut refiner } = self.clone();
        let nature = if self.is_irrational() {
            Nature::Irrational
        } else {
            Nature::Unknown(precision_limit(&steps))
        };
        EnclosureSource::new(nature, move |precision| refiner.enclose(&steps, precision))
    }
}

impl Real for Expression {
    fn terms(&self) -> Terms {
        self.to_number().map_or_else(|| self.enclosure().terms(), |number| number.terms())
    }

    fn form(&self) -> Result<Form<'_>, Error> {
        match self.exact() {
            Some(Exact::Rational(value)) => value.form(),
            Some(Exact::Quadratic(value)) => value.form(),
            Some(x) if x.multiple_of(&Base::E).is_some_and(|multiple| multiple.bits() == 1) => {
                Ok(Form::Terms)
            }
            _ => Ok(Form::Intervals(self.enclosure())),
        }
    }

    fn in_machine_words(&self) -> Option<Word> {
        self.as_rational()?.in_machine_words()
    }
}

impl PartialEq for Expression {
    fn eq(&self, other: &Self) -> bool {
        self.steps == other.steps
    }
}

impl Eq for Expression {}

impl Hash for Expression {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.steps.hash(state);
    }
}

impl<T: Into<Rational>> From<T> for Expression {
    fn from(value: T) -> Self {
        Self::of_exact(Exact::Rational(value.into()))
    }
}

impl From<Quadratic> for Expression {
    fn from(value: Quadratic) -> Self {
        Self::of_exact(Exact::Quadratic(value))
    }
}

impl From<Number> for Expression {
    fn from(number: Number) -> Self {
        Self::of_exact(number.into_exact())
    }
}

impl From<&Self> for Expression {
    fn from(expression: &Self) -> Self {
        expression.clone()
    }
}

/// Returns an error unless the formula simplifies to a fraction.
impl TryFrom<Expression> for Rational {
    type Error = Error;

    fn try_from(expression: Expression) -> Result<Self, Error> {
        expression.as_rational().cloned().ok_or_else(|| {
            let nature = if expression.is_irrational() {
                "irrational"
            } else {
                "irrational, or not known to be a fraction"
            };
            let message = format!(
                "{} is {nature}; approximate it within a bound",
                quoted(&expression.to_string())
            );
            Error::new(ErrorKind::Irrational, message)
        })
    }
}
