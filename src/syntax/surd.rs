//! The grammar of a typed real number.

use core::str::FromStr;

use num_bigint::Sign;

use super::literal::{divided, signed_decimal, typed};
use super::scanner::Scanner;
use super::term_list::TermList;
use crate::{Error, Number, Rational};

impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Scanner::parse(text, |scanner| {
            if let Some(constant) = constant(scanner) {
                let alone = "pi, e and phi must stand alone, since expressions are not read";
                scanner.peek().map_or(Ok(constant), |_| Err(scanner.fault(alone)))
            } else if scanner.peek() == Some('[') && text.contains('(') {
                let list = TermList::scan(scanner)?;
                list.check_solvable()?;
                Ok(list.into_periodic(scanner)?.to_quadratic().into())
            } else if text.contains('√')
                || text.as_bytes().windows(4).any(|word| word.eq_ignore_ascii_case(b"sqrt"))
            {
                surd(scanner)
            } else {
                Ok(typed(scanner)?.value.into())
            }
        })
    }
}

/// A named constant that is not the start of a longer word.
fn constant(scanner: &mut Scanner) -> Option<Number> {
    let mut ahead = *scanner;
    let sign = ahead.sign();
    let constant = if ahead.at_digit() {
        return None;
    } else if ahead.eat_token("pi") || ahead.eat_token("π") {
        Number::PI
    } else if ahead.eat_token("phi") || ahead.eat_token("φ") {
        Number::PHI
    } else if ahead.eat_token("e") {
        Number::E
    } else {
        return None;
    };
    (!ahead.peek().is_some_and(char::is_alphabetic)).then(|| {
        *scanner = ahead;
        if sign == Some(Sign::Minus) { -constant } else { constant }
    })
}

/// A sum of a fraction and a multiple of a root, perhaps in parentheses with a divisor.
fn surd(scanner: &mut Scanner) -> Result<Number, Error> {
    let mut ahead = *scanner;
    let mut scale = unit(ahead.sign());
    let is_grouped = ahead.eat_token("(");
    if is_grouped {
        *scanner = ahead;
    } else {
        scale = Rational::ONE;
    }
    let first = summand(scanner)?;
    scanner.skip_spaces();
    let start = *scanner;
    let second = if { start }.sign().is_some() {
        summand(scanner)?
    } else {
        Summand::Fraction(Rational::ZERO)
    };
    if is_grouped {
        scanner.expect(")")?;
        scale = over_divisor(scale, scanner)?;
    }
    match (first, second) {
        (Summand::Fraction(offset), Summand::Root { coefficient, radicand })
        | (Summand::Root { coefficient, radicand }, Summand::Fraction(offset)) => {
            Number::surd(offset * &scale, &(coefficient * scale), &radicand)
        }
        _ => Err(start.fault("expected one fraction and one root, as in (1+sqrt(5))/2")),
    }
}

enum Summand {
    Fraction(Rational),
    Root { coefficient: Rational, radicand: Rational },
}

fn summand(scanner: &mut Scanner) -> Result<Summand, Error> {
    let mut coefficient = unit(scanner.sign());
    scanner.skip_spaces();
    if scanner.at_digit() || scanner.peek() == Some('.') {
        coefficient = over_divisor(coefficient * signed_decimal(scanner)?, scanner)?;
        let mut ahead = *scanner;
        let has_root = scanner.eat_token("*") || ahead.eat_token("sqrt") || ahead.eat_token("√");
        if !has_root {
            return Ok(Summand::Fraction(coefficient));
        }
    }
    if !(scanner.eat_token("sqrt") || scanner.eat_token("√")) {
        return Err(scanner.expected("a number or sqrt(…)"));
    }
    let radicand = if scanner.eat_token("(") {
        let start = *scanner;
        let value = typed(scanner)?.value;
        if scanner
            .read_since(&start)
            .split('-')
            .rev()
            .skip(1)
            .any(|before| before.ends_with(|c: char| c.is_ascii_digit()))
        {
            return Err(start.fault("a hyphen in a root looks like a minus; write one fraction"));
        }
        scanner.expect(")").map(|()| value)?
    } else {
        signed_decimal(scanner)?
    };
    Ok(Summand::Root { coefficient: over_divisor(coefficient, scanner)?, radicand })
}

fn over_divisor(value: Rational, scanner: &mut Scanner) -> Result<Rational, Error> {
    if scanner.eat_token("/") { divided(&value, scanner, signed_decimal) } else { Ok(value) }
}

fn unit(sign: Option<Sign>) -> Rational {
    Rational::from(if sign == Some(Sign::Minus) { -1 } else { 1 })
}
