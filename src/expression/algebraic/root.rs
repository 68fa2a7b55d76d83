//! Choosing a root, and folding it where it is a fraction or a quadratic irrational.

use alloc::{format, string::String, vec::Vec};
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::RangeInclusive;

use super::isolate::{Isolated, isolate};
use super::polynomial::Polynomial;
use crate::budget::{Budget, Exhausted};
use crate::expression::ball::Newton;
use crate::expression::exact::Exact;
use crate::limits::MAX_ROOT_STEPS;
use crate::{Error, ErrorKind, Rational};

/// A root whose degree is at least 3.
#[derive(Clone, Debug)]
pub(crate) struct Root {
    pub(crate) polynomial: Polynomial,
    /// Its place from the left, from 1, unless it is the only real root.
    place: Option<usize>,
    pub(crate) newton: Newton,
}

/// The distinct real roots of a polynomial, from the left.
pub(crate) struct RealRoots {
    /// Primitive, and with no repeated root.
    polynomial: Polynomial,
    roots: Vec<Located>,
}

struct Located {
    /// The interval holds no other root, and is narrow enough to recognise an exact one by rounding.
    ends: RangeInclusive<Rational>,
    /// It is `None` where the ends are equal.
    newton: Option<Newton>,
}

pub(crate) enum Chosen {
    Folded(Exact),
    Root(Root),
}

impl RealRoots {
    pub(crate) fn of(polynomial: &Polynomial, budget: &mut Budget) -> Result<Self, Error> {
        if polynomial.degree() == 0 {
            return Err(Error::new(ErrorKind::InvalidArgument, "x cancels out of the polynomial"));
        }
        let (count, polynomial) = (polynomial.degree() + 1, polynomial.primitive().checked()?);
        budget.spend_products(count * count, polynomial.bits() * count as u64).map_err(too_long)?;
        let polynomial = polynomial.without_repeats().checked()?;
        let coefficients = polynomial.numerators();
        // No root is past 2^(bits + 1), so the lead times a sum or product of two is then within 1/2.
        let precision = 3 * polynomial.bits() + 64;
        let isolated = isolate(&coefficients, budget).map_err(too_long)?;
        let locate = |mut root: Isolated| loop {
            let cell = match root {
                Isolated::At(x) => return Ok(Located { ends: x.clone()..=x, newton: None }),
                Isolated::Within(cell) => cell,
            };
            budget.spend_products(8 * count, 4 * cell.start.bits() + precision)?;
            let newton = Newton::new(&coefficients, &cell.start, cell.exponent);
            let cell_precision = precision + cell.start.bits();
            let [low, high] =
                [0u8, 1].map(|more| Rational::dyadic(&cell.start + more, cell.exponent));
            let ends = newton
                .as_ref()
                .and_then(|newton| newton.ball(cell_precision).ok())
                .map(|ball| ball.ends(cell_precision));
            if let Some(ends) = ends.filter(|ends| low < *ends.start() && *ends.end() < high) {
                return Ok(Located { ends, newton });
            }
            root = cell.narrowed(budget)?;
        };
        let roots =
            isolated.into_iter().map(locate).collect::<Result<_, Exhausted>>().map_err(too_long)?;
        Ok(Self { polynomial, roots })
    }

    /// The place, from 1, of the first root that is not below `x`, or is too near to tell.
    pub(crate) fn place_from(&self, x: &Rational) -> usize {
        1 + self.roots.partition_point(|root| root.ends.end() < x)
    }

    /// The root at a place from 1, or else the only one.
    pub(crate) fn choose(mut self, place: Option<usize>) -> Result<Chosen, Error> {
        let count = self.roots.len();
        let place = place.or((count == 1).then_some(1)).filter(|place| (1..=count).contains(place));
        let index = place.ok_or_else(|| self.choice_error())? - 1;
        Ok(match (self.folded(&self.roots[index].ends), self.roots.swap_remove(index)) {
            (Some(exact), _) => Chosen::Folded(exact),
            (None, Located { ends, newton: None }) => Chosen::Folded(ends.into_inner().0.into()),
            (None, Located { newton: Some(newton), .. }) => Chosen::Root(Root {
                polynomial: self.polynomial,
                place: (count > 1).then_some(index + 1),
                newton,
            }),
        })
    }

    /// By Gauss's lemma, the lead times a coefficient of a monic factor is whole. A factor of degree 2
    /// has another real root, which gives its coefficients. Rounding finds them, and division proves it.
    fn folded(&self, ends: &RangeInclusive<Rational>) -> Option<Exact> {
        let (x, lead) = (ends.start(), self.polynomial.lead());
        let snapped = |near: Rational| (near * &lead).round() / &lead;
        let fraction = snapped(x.clone());
        if ends.contains(&fraction) && self.polynomial.at(&fraction).is_zero() {
            return Some(fraction.into());
        }
        let others = self.roots.iter().map(|other| other.ends.start());
        others.filter(|&other| other != x).find_map(|other| {
            let (sum, product) = (snapped(x + other), snapped(x * other));
            let factor = Polynomial::new([product.clone(), -&sum, Rational::ONE]);
            let has_root = factor.at(x).signum() != factor.at(ends.end()).signum();
            (has_root && self.polynomial.modulo(&factor).is_zero()).then(|| {
                let middle = sum / 2u8;
                Exact::surd(middle.clone(), &(x - other).signum(), &(middle.pow(2) - product))
            })
        })
    }

    fn choice_error(&self) -> Error {
        let near: Vec<String> =
            self.roots.iter().map(|root| format!("{:?}", root.ends.start().to_f64())).collect();
        let message = match &near[..] {
            [] => "the polynomial has no real root".into(),
            [only] => format!("the polynomial has 1 real root, near {only}; write root(P)"),
            _ => format!(
                "the polynomial has {0} real roots, near {1}; write root(P, k) with k from 1 to {0}",
                near.len(),
                near.join(", ")
            ),
        };
        Error::new(ErrorKind::InvalidArgument, message)
    }
}

pub(crate) fn too_long(Exhausted: Exhausted) -> Error {
    let message = format!(
        "the polynomials are past the limit of {MAX_ROOT_STEPS} steps for telling their roots apart"
    );
    Error::new(ErrorKind::LimitExceeded, message)
}

impl PartialEq for Root {
    fn eq(&self, other: &Self) -> bool {
        (&self.polynomial, self.place) == (&other.polynomial, other.place)
    }
}

impl Eq for Root {}

impl Hash for Root {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.polynomial, self.place).hash(state);
    }
}

impl fmt::Display for Root {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.place {
            Some(place) => write!(f, "root({}, {place})", self.polynomial),
            None => write!(f, "root({})", self.polynomial),
        }
    }
}
