//! An answer as text for people.

use std::io::{self, Write};

use mediant::num_bigint::BigInt;
use mediant::{Rational, Unreduced};

use super::answer::{Answer, Format, kind_name};
use crate::failure::{Failure, Outcome};

/// Writes the answer, and leaves the line open.
pub(super) fn write(out: &mut impl Write, answer: Answer, format: Format) -> Outcome {
    Ok(match (answer, format) {
        (Answer::Term(x), Format::Plain) if x.is_integer() => write!(out, "{x}/1"),
        (Answer::Fraction(x) | Answer::Term(x), Format::Plain) => write_fraction(out, x),
        (Answer::Fraction(x) | Answer::Term(x), _) => {
            return write_parts(out, &x.clone().into(), || x.clone(), format);
        }
        (Answer::Node(node), _) => return write(out, Answer::Term(&node.value()), format),
        (Answer::NodeWithValue(_, x), _) => return write(out, Answer::Term(x), format),
        (Answer::Ratio(_, typed), Format::Ratio) => out.write_all(typed.as_bytes()),
        (Answer::Unreduced(x) | Answer::Ratio(x, _), _) => {
            return write_parts(out, x, || x.to_rational(), format);
        }
        (Answer::Setting(setting), Format::Plain) => write!(out, "{setting}"),
        (Answer::Setting(setting), _) => {
            return write_parts(out, &setting.products(), || setting.output.clone(), format);
        }
        (Answer::Constant(constant), _) => write!(out, "{constant}"),
        (Answer::Expansion(terms), Format::Latex) => out.write_all(terms.to_latex().as_bytes()),
        (Answer::Expansion(terms), _) => write!(out, "{terms}"),
        (Answer::Point(x, error, kind), _) => write!(out, "{x}\t{error}\t{}", kind_name(kind)),
        (Answer::Worst(worst, error), _) => {
            for x in [&worst.value, &worst.fraction] {
                write(out, Answer::Fraction(x), format)?;
                out.write_all(b"\t")?;
            }
            out.write_all(error.as_bytes())
        }
        (Answer::Text(text), _) => out.write_all(text.as_bytes()),
        (Answer::Missing, _) => write!(out, "..."),
        (Answer::Error(_), _) => write!(out, "error"),
    }?)
}

/// As `Display` writes it, which in a stream would take a fifth of the time.
#[inline]
fn write_fraction(out: &mut impl Write, x: &Rational) -> io::Result<()> {
    write_integer(out, &x.numer())?;
    if !x.is_integer() {
        out.write_all(b"/")?;
        write_integer(out, &x.denom())?;
    }
    Ok(())
}

/// A `Rational` prints long digits faster than a `BigInt` does.
#[inline]
pub(super) fn write_integer(out: &mut impl Write, integer: &BigInt) -> io::Result<()> {
    match i64::try_from(integer) {
        Ok(word) => out.write_all(itoa::Buffer::new().format(word).as_bytes()),
        Err(_) => write!(out, "{}", Rational::from(integer.clone())),
    }
}

/// `reduced` is the value, for a decimal or a float.
fn write_parts(
    out: &mut impl Write,
    x: &Unreduced,
    reduced: impl FnOnce() -> Rational,
    format: Format,
) -> Outcome {
    Ok(match format {
        Format::Fraction => write!(out, "{}", x.to_fraction()),
        Format::Mixed => write!(out, "{}", x.to_mixed()),
        Format::Decimal => write!(out, "{}", reduced().to_decimal()?),
        Format::Float => write!(out, "{:?}", finite_double(&reduced())?),
        Format::Latex => write!(out, "{}", x.to_latex()),
        Format::Ratio => write!(out, "{}:{}", Rational::from(x.numer()), Rational::from(x.denom())),
        Format::Plain | Format::Json | Format::Csv => write!(out, "{x}"),
    }?)
}

fn finite_double(x: &Rational) -> Outcome<f64> {
    let too_large =
        || Failure::Value("the answer is too large for a double; use another --format".into());
    Some(x.to_f64()).filter(|double| double.is_finite()).ok_or_else(too_large)
}
