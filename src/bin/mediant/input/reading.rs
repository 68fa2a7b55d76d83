//! From a value's text to a number.

use clap::Args;
use mediant::front_end::quoted;
use mediant::syntax::{Note, Separators, Style};
use mediant::{Error, ErrorKind, Expression, Given, Rational, Remark};

use super::batch::{Entry, Location};
use super::cell::is_bare;
use crate::failure::{Failure, Outcome};
use crate::output::{Output, terminal};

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

    /// Read a comma as the decimal mark: 1,5 is 3/2, and in a file 1.234 is 1234
    #[arg(long, conflicts_with = "decimal_point")]
    pub decimal_comma: bool,

    /// Read a point as the decimal mark and a comma as a thousands separator: 1,234 is 1234
    #[arg(long)]
    pub decimal_point: bool,

    /// Whether digits such as `0.333...` stand for their repeating fraction.
    #[arg(skip)]
    dots_repeat: bool,
}

/// A value, and where it came from.
pub struct Value<'a> {
    pub entry: Entry<'a>,
    pub given: Given,
}

impl Reading {
    /// In a file, stating the decimal mark also makes the other mark group thousands.
    pub fn separators(self) -> Option<Separators> {
        self.decimal_comma
            .then_some(Separators::GroupingPoint)
            .or(self.decimal_point.then_some(Separators::DecimalPoint))
    }

    pub fn argument_style(self) -> Style {
        let separators =
            if self.decimal_comma { Some(Separators::DecimalComma) } else { self.separators() };
        Style::new().expressions().separators(separators.unwrap_or_default())
    }

    /// Calls `answer`, which reads `texts` by the reading that it is given. If it fails and one has
    /// dots, it is called again with repeating digits read as their fraction.
    ///
    /// That fraction is among the numbers that the digits stand for. So any answers that the first
    /// call wrote are the first of the second call too, and are not written twice.
    #[inline(always)]
    pub fn or_repeating<'a, T>(
        self,
        texts: impl IntoIterator<Item = &'a str>,
        output: &mut Output,
        mut answer: impl FnMut(Self, &mut Output) -> Outcome<T>,
    ) -> Outcome<T> {
        let has_dots = |text: &str| text.contains("..") || text.contains('…');
        let start = output.answer_count();
        match answer(self, output) {
            Err(Failure::Value(_)) if texts.into_iter().any(has_dots) => {
                output.skip_answers_since(start);
                let outcome = answer(Self { dots_repeat: true, ..self }, output);
                output.skip_answers_since(output.answer_count());
                outcome
            }
            outcome => outcome,
        }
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
            place: Location::Argument,
            style: self.argument_style(),
            problem: None,
        };
        let given = read(entry.typed, entry.style).map_err(|error| advise(&error, entry))?;
        let is_infinite = given.as_f64().is_some();
        let value = Value { entry, given: if is_infinite { given } else { self.rounded(given)? } };
        value.given.notes().for_each(|note| terminal::note_once(value.describe_note(note)));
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
        let given = if self.dots_repeat { given.repeating().unwrap_or(given) } else { given };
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

    /// Rewrites a message that starts with the value as a fraction, to start with it as it was typed.
    #[cold]
    pub fn as_typed(&self, failure: Failure) -> Failure {
        if let Failure::Value(message) = &failure
            && let Some((subject, rest)) = message.split_once(" is ")
            && self.entry.typed.len() <= message.len()
            && subject.parse::<Rational>().is_ok_and(|subject| self.given.fraction() == Ok(subject))
        {
            return Failure::Value(format!("{} is {rest}", self.entry.typed));
        }
        failure
    }

    pub fn quoted(&self) -> String {
        quoted(self.entry.typed)
    }

    pub fn describe_note(&self, note: Note) -> String {
        self.describe(&Remark::on(note, self.entry.typed))
    }

    pub fn describe(&self, remark: &Remark) -> String {
        self.entry.locate(&format!("{}: {remark}{}", self.quoted(), option_for(remark.note())))
    }
}

/// The option that overrules a guess.
pub fn option_for(note: Note) -> &'static str {
    match note {
        Note::BracketsAsPeriod => ", and pass it to simplest as --within",
        Note::FormulaAsExact => ", such as --within 0.001",
        Note::RatioAsRounded => " (--within 0)",
        Note::SimplerWithTolerance => " (--relative 1%)",
        Note::SimplerWithUlps => " (--ulps)",
        Note::SharesDoNotAddUp => " (--adds-up)",
        _ => "",
    }
}

/// Adds to the error any options with which the text could be read.
#[cold]
fn advise(error: &Error, entry: Entry) -> Failure {
    let Entry { typed, style, .. } = entry;
    let is_line = matches!(entry.place, Location::Line(_));
    let reads_with = |separators| style.separators(separators).check(typed).is_ok();
    let is_at_comma = error
        .position()
        .and_then(|position| typed.get(position..))
        .is_some_and(|rest| rest.starts_with([',', '，']));
    let in_file = if entry.place == Location::Argument {
        Separators::DecimalComma
    } else {
        Separators::GroupingPoint
    };
    let is_formula = style != style.expressions()
        && style.expressions().check(typed).is_ok()
        && !is_date_or_code(typed, style);
    let has_spaced_cells =
        typed.split_whitespace().filter(|cell| style.check(cell).is_ok()).count() > 1;
    let is_about_marks =
        error.kind() == ErrorKind::Syntax && typed.contains([',', '，', '.']) && !has_spaced_cells;
    let options = [
        (is_about_marks && reads_with(in_file), "--decimal-comma if decimals follow a comma"),
        (
            is_about_marks
                && reads_with(Separators::DecimalPoint)
                && shows_no_decimal_comma(typed, style),
            "--decimal-point if decimals follow a point",
        ),
        (is_line && is_at_comma, "--column if the comma separates columns"),
        (
            is_line && !is_at_comma && has_spaced_cells && !is_formula,
            "--column if spaces separate columns",
        ),
        (is_formula && !is_at_comma, "--expressions if it is a formula"),
    ];
    let advice: Vec<&str> =
        options.into_iter().filter_map(|(applies, option)| applies.then_some(option)).collect();
    Failure::Value(if advice.is_empty() {
        error.to_string()
    } else {
        format!("{error}; pass {}", advice.join(", or "))
    })
}

/// Whether text that would do as a formula is more likely a date, such as `12/25/2024`.
fn is_date_or_code(typed: &str, style: Style) -> bool {
    let is_lookalike = |note| matches!(note, Note::DateAsQuotient | Note::CodeAsDifference);
    // These tests come first so that no long formula is worked out.
    typed.len() <= "2024-12-25".len()
        && is_bare(typed)
        && style.expressions().read(typed).is_ok_and(|read| read.notes().any(is_lookalike))
}

fn shows_no_decimal_comma(typed: &str, style: Style) -> bool {
    matches!(style.separators_of([typed]), Separators::Unknown | Separators::DecimalPoint)
}
