//! From a value's text to a number.

use std::ops::Bound;

use clap::Args;
use mediant::syntax::{Note, Separators, Style, Typed};
use mediant::{Digits, Error, Expression, Rational, Real, Rounded};

use super::batch::{Entry, Place};
use super::cell::quoted;
use crate::failure::{Failure, Outcome};
use crate::output::terminal;

/// How values are read.
#[derive(Args, Clone, Copy, Default)]
#[command(next_help_heading = "Input")]
pub struct Reading {
    /// Round each value to the nearest double first
    #[arg(long, conflicts_with = "f32")]
    pub f64: bool,

    /// Round each value to the nearest single-precision float first
    #[arg(long)]
    pub f32: bool,

    /// Read 1,5 as one and a half
    #[arg(long)]
    pub decimal_comma: bool,
}

/// A value with what is known of how it was rounded.
#[derive(Clone)]
pub struct Value<'a> {
    pub entry: Entry<'a>,
    pub typed: Typed,
    pub rounding: Rounding,
}

/// What `--f64` or `--f32` made of a value.
#[derive(Clone, Copy)]
pub enum Rounding {
    None,
    Double(f64),
    Single(f32),
}

impl Rounding {
    pub fn apply_to<'a>(&'a self, typed: &'a Typed) -> &'a dyn Real {
        match self {
            Self::None => typed,
            Self::Double(x) => x,
            Self::Single(x) => x,
        }
    }
}

impl Reading {
    pub fn separators(self) -> Option<Separators> {
        self.decimal_comma.then_some(Separators::DecimalComma)
    }

    pub fn argument_style(self) -> Style {
        Style::new().expressions().separators(self.separators().unwrap_or_default())
    }

    /// Reads a value that stands alone on the command line.
    pub fn argument(self, text: &str) -> Outcome<Value<'_>> {
        let style = self.argument_style();
        let value =
            self.read(Entry { typed: text.trim(), place: Place::Argument, style, problem: None })?;
        value.notes().for_each(|note| terminal::note(&value.describe(note)));
        Ok(value)
    }

    pub fn read(self, entry: Entry) -> Outcome<Value> {
        self.with_value(entry, |value| Ok(value.clone()))
    }

    /// Lends the value, since in a stream moving it out takes as long as reading it.
    #[inline(always)]
    pub fn with_value<'a, T>(
        self,
        entry: Entry<'a>,
        take: impl FnOnce(&Value<'a>) -> Outcome<T>,
    ) -> Outcome<T> {
        let mut value = match entry.style.read(entry.text()?) {
            Ok(typed) => Value { entry, typed, rounding: Rounding::None },
            Err(error) => return Err(advise(&error, entry)),
        };
        let typed = &value.typed;
        let too_large = |name: &str| {
            let text = quoted(entry.typed);
            Failure::Value(format!(
                "{text} is too large for {name}; leave out --{name} to read it exactly"
            ))
        };
        value.rounding = match (self.f64, self.f32) {
            (true, _) => Rounding::Double(
                Some(typed.to_f64()?).filter(|x| x.is_finite()).ok_or_else(|| too_large("f64"))?,
            ),
            (_, true) => Rounding::Single(
                Some(typed.to_f32()?).filter(|x| x.is_finite()).ok_or_else(|| too_large("f32"))?,
            ),
            _ => Rounding::None,
        };
        take(&value)
    }
}

impl Value<'_> {
    pub fn real(&self) -> &dyn Real {
        self.rounding.apply_to(&self.typed)
    }

    pub fn exact(&self) -> Outcome<Expression> {
        Ok(match self.rounding {
            Rounding::None => self
                .typed
                .exact()
                .map_err(|error| Failure::Value(format!("{}: {error}", self.quoted())))?,
            Rounding::Double(x) => Rational::try_from(x)?.into(),
            Rounding::Single(x) => Rational::try_from(x)?.into(),
        })
    }

    pub fn fraction(&self) -> Outcome<Rational> {
        Ok(self.exact()?.try_into()?)
    }

    /// The numbers that round to this one, or `None` for symbols, which were not rounded. `shorten`
    /// says how digits were.
    pub fn interval(
        &self,
        shorten: impl FnOnce(Digits) -> Digits,
    ) -> Outcome<Option<(Bound<Rational>, Bound<Rational>)>> {
        Ok(match self.rounding {
            Rounding::Double(x) => Some(x.interval()?),
            Rounding::Single(x) => Some(x.interval()?),
            Rounding::None => {
                self.typed.digits().map(|digits| shorten(digits.clone()).interval()).transpose()?
            }
        })
    }

    pub fn quoted(&self) -> String {
        quoted(self.entry.typed)
    }

    /// The notes that matter to every command. A hyphen surprises only where it could subtract.
    pub fn notes(&self) -> impl Iterator<Item = Note> {
        self.typed.notes().filter(|note| match note {
            Note::BracketsAsPeriod => false,
            Note::HyphenAsMixed => self.entry.style == self.entry.style.expressions(),
            _ => true,
        })
    }

    pub fn describe(&self, note: Note) -> String {
        self.entry.locate(&format!("{}: {note}", self.quoted()))
    }
}

/// Adds the option that would help.
#[cold]
fn advise(error: &Error, entry: Entry) -> Failure {
    let at_fault =
        error.position().and_then(|position| entry.typed.get(position..)).unwrap_or_default();
    let is_number = |text: &str| entry.style.check(text).is_ok();
    let has_columns = entry.typed.split_whitespace().filter(|cell| is_number(cell)).count() > 1;
    let with_formulas = entry.style.expressions();
    let advice = match (entry.place, at_fault.starts_with([',', '，'])) {
        (Place::Line(_), true) => {
            "; pass --decimal-comma if it is a decimal mark, or --column if it separates columns"
        }
        (_, true) => "; --decimal-comma makes it a decimal mark",
        (Place::Line(_), false) if has_columns && with_formulas.check(entry.typed).is_err() => {
            "; pass --column if spaces separate columns"
        }
        _ if entry.style != with_formulas && with_formulas.check(entry.typed).is_ok() => {
            "; if it is a formula, pass --expressions"
        }
        _ => "",
    };
    Failure::Value(format!("{error}{advice}"))
}
