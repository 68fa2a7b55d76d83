//! From a value's text to a number.

use clap::Args;
use mediant::syntax::{Note, Separators, Style};
use mediant::{Error, ErrorKind, Expression, Given, Rational, Remark};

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

/// A value, and where it came from.
pub struct Value<'a> {
    pub entry: Entry<'a>,
    pub given: Given,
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
        self.argument_by(Given::read, text)
    }

    /// The same for an end of an interval, which may be infinite.
    pub fn end(self, text: &str) -> Outcome<Value<'_>> {
        self.argument_by(Given::read_end, text)
    }

    fn argument_by(
        self,
        read: fn(&str, Style) -> Result<Given, Error>,
        text: &str,
    ) -> Outcome<Value<'_>> {
        let entry = Entry {
            typed: text.trim(),
            place: Place::Argument,
            style: self.argument_style(),
            problem: None,
        };
        let given = read(entry.typed, entry.style).map_err(|error| advise(&error, entry))?;
        let is_infinite = given.as_f64().is_some();
        let value = Value { entry, given: if is_infinite { given } else { self.rounded(given)? } };
        value.given.notes().for_each(|note| terminal::note_once(value.describe(&note.into())));
        Ok(value)
    }

    #[inline(always)]
    pub fn read(self, entry: Entry) -> Outcome<Value> {
        let given =
            Given::read(entry.text()?, entry.style).map_err(|error| advise(&error, entry))?;
        Ok(Value { entry, given: self.rounded(given)? })
    }

    #[inline(always)]
    fn rounded(self, given: Given) -> Outcome<Given> {
        let (rounded, option) = match (self.f64, self.f32) {
            (true, _) => (given.rounded_to_f64(), "--f64"),
            (_, true) => (given.rounded_to_f32(), "--f32"),
            _ => return Ok(given),
        };
        rounded.map_err(|error| match error.kind() {
            ErrorKind::OutOfRange => {
                Failure::Value(format!("{error}; leave out {option} to read it exactly"))
            }
            _ => error.into(),
        })
    }
}

impl Value<'_> {
    pub fn exact(&self) -> Outcome<Expression> {
        self.given.exact().map_err(|error| self.refusal(&error))
    }

    pub fn fraction(&self) -> Outcome<Rational> {
        self.given.fraction().map_err(|error| self.refusal(&error))
    }

    /// Names the text where the error does not.
    fn refusal(&self, error: &Error) -> Failure {
        Failure::Value(match error.kind() {
            ErrorKind::Undecided => format!("{}: {error}", self.quoted()),
            _ => error.to_string(),
        })
    }

    pub fn quoted(&self) -> String {
        quoted(self.entry.typed)
    }

    pub fn describe(&self, remark: &Remark) -> String {
        self.entry.locate(&format!("{}: {remark}{}", self.quoted(), option_for(remark.note())))
    }
}

/// The option that overrules a guess.
fn option_for(note: Note) -> &'static str {
    match note {
        Note::BracketsAsPeriod => "; for an uncertainty, pass --within",
        _ => "",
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
