//! The irrationals that a [`Number`] holds: a constant, a periodic list, or a fraction and a root.

use alloc::boxed::Box;

use num_bigint::Sign;

use super::literal::{Literal, Shape};
use super::numeral::Numeral;
use super::scanner::Scanner;
use super::term_list::TermList;
use crate::{Error, Number, Rational};

pub(super) enum Irrational<'a> {
    Constant(Number),
    Periodic(TermList<'a>),
    Surd(Box<Surd<'a>>),
}

/// `scale`·(`offset` + `root`).
pub(super) struct Surd<'a> {
    scale: Literal<'a>,
    offset: Option<Literal<'a>>,
    root: Root<'a>,
}

/// `before`·√`radicand`·`after`.
struct Root<'a> {
    before: Literal<'a>,
    radicand: Literal<'a>,
    after: Literal<'a>,
}

enum Summand<'a> {
    Fraction(Literal<'a>),
    Root(Box<Root<'a>>),
}

impl<'a> Irrational<'a> {
    pub(super) fn scan(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        if let Some(constant) = scanner.attempt(constant) {
            return Ok(Self::Constant(constant));
        }
        if scanner.peek() == Some('[') {
            let list = TermList::scan_number(scanner)?;
            return list
                .check_periodic(scanner)
                .and_then(|()| list.check_solvable())
                .map(|()| Self::Periodic(list));
        }
        Surd::scan(scanner).map(|surd| Self::Surd(surd.into()))
    }

    pub(super) fn value(self) -> Result<Number, Error> {
        match self {
            Self::Constant(constant) => Ok(constant),
            Self::Periodic(list) => Ok(list.periodic()?.to_quadratic().into()),
            Self::Surd(surd) => {
                let Surd { scale, offset, root: Root { before, radicand, after } } = *surd;
                let (scale, offset) =
                    (scale.value(), offset.map_or(Rational::ZERO, |offset| offset.value()));
                Number::surd(
                    offset * &scale,
                    &(before.value() * after.value() * scale),
                    &radicand.value(),
                )
            }
        }
    }
}

fn constant(scanner: &mut Scanner) -> Option<Number> {
    let sign = scanner.sign();
    let named = [
        ("pi", Number::PI),
        ("π", Number::PI),
        ("phi", Number::PHI),
        ("φ", Number::PHI),
        ("e", Number::E),
    ];
    let (_, constant) = named.into_iter().find(|(name, _)| scanner.eat_word(name))?;
    Some(if sign == Some(Sign::Minus) { -constant } else { constant })
}

impl<'a> Surd<'a> {
    /// A sum of a fraction and a multiple of a root, perhaps in parentheses with a divisor.
    fn scan(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        let group_sign = scanner.attempt(|ahead| {
            let sign = ahead.sign().unwrap_or(Sign::Plus);
            ahead.eat_token("(").then_some(sign)
        });
        let first = Summand::scan(scanner)?;
        scanner.skip_spaces();
        let start = *scanner;
        let second = scanner
            .sees(|ahead| ahead.sign().is_some())
            .then(|| Summand::scan(scanner))
            .transpose()?;
        let (offset, root) = match (first, second) {
            (Summand::Root(root), None) => (None, *root),
            (Summand::Root(root), Some(Summand::Fraction(offset)))
            | (Summand::Fraction(offset), Some(Summand::Root(root))) => (Some(offset), *root),
            _ => return Err(start.fault("expected one fraction and one root, as in (1+sqrt(5))/2")),
        };
        let scale = match group_sign {
            Some(sign) => {
                scanner.expect(")").and_then(|()| over_divisor(one(), scanner))?.signed(sign)
            }
            None => plain(one()),
        };
        Ok(Self { scale, offset, root })
    }
}

impl<'a> Summand<'a> {
    fn scan(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        let eat_root = |scanner: &mut Scanner| scanner.eat_token("sqrt") || scanner.eat_token("√");
        let sign = scanner.sign().unwrap_or(Sign::Plus);
        scanner.skip_spaces();
        let mut before = plain(one()).signed(sign);
        if matches!(scanner.peek(), Some('0'..='9' | '.' | ',')) {
            before = over_divisor(Numeral::scan_exact(scanner)?, scanner)?.signed(sign);
            if !(scanner.eat_token("*") || scanner.sees(eat_root)) {
                return Ok(Self::Fraction(before));
            }
        }
        if !eat_root(scanner) {
            return Err(scanner.expected("a number or sqrt(…)"));
        }
        let radicand = radicand(scanner)?;
        Ok(Self::Root(Root { before, radicand, after: over_divisor(one(), scanner)? }.into()))
    }
}

fn radicand<'a>(scanner: &mut Scanner<'a>) -> Result<Literal<'a>, Error> {
    if !scanner.eat_token("(") {
        let sign = scanner.sign().unwrap_or(Sign::Plus);
        return Ok(plain(Numeral::scan_exact(scanner)?).signed(sign));
    }
    let start = *scanner;
    let radicand = Literal::scan_exact(scanner)?;
    if matches!(radicand.shape, Shape::Mixed(..))
        && scanner.read_since(&start).chars().skip(1).any(|c| c == '-')
    {
        return Err(start.fault("a hyphen in a root looks like a minus; write one fraction"));
    }
    scanner.expect(")").map(|()| radicand)
}

fn over_divisor<'a>(num: Numeral<'a>, scanner: &mut Scanner<'a>) -> Result<Literal<'a>, Error> {
    if scanner.eat_token("/") {
        Literal::over(num, scanner, Numeral::scan_exact)
    } else {
        Ok(plain(num))
    }
}

fn plain(numeral: Numeral) -> Literal {
    Literal::positive(Shape::Plain(numeral))
}

fn one() -> Numeral<'static> {
    Numeral::of_digits("1", 10)
}
