//! JSON Lines and CSV. Every field is a string, so that no reader rounds a long integer.

use std::io::{self, Write};

use mediant::Rational;

use super::answer::{Answer, Format};
use super::columns::{kind, signed_error};

/// The fields of a command's records.
#[derive(Clone, Copy)]
pub struct Schema {
    has_input: bool,
    fields: &'static [&'static str],
}

impl Schema {
    const FRACTION_FIELDS: &[&str] = &["numerator", "denominator"];

    pub const FRACTIONS: Self = Self::of(Self::FRACTION_FIELDS);
    pub const STAIRS: Self = Self::of(&["numerator", "denominator", "deviation", "kind"]);
    pub const EXPANSIONS: Self = Self::of(&["continued_fraction"]);
    pub const CONSTANTS: Self = Self::of(&["constant"]);
    pub const PATHS: Self = Self::of(&["path"]);
    pub const COUNTS: Self = Self::of(&["count"]);
    pub const RANKS: Self = Self::of(&["rank"]);

    const fn of(fields: &'static [&'static str]) -> Self {
        Self { has_input: true, fields }
    }

    /// For answers that belong to no value of a list.
    pub fn without_input(self) -> Self {
        Self { has_input: false, ..self }
    }

    pub(super) fn is_fraction(self) -> bool {
        self.fields == Self::FRACTION_FIELDS
    }
}

pub(super) struct Records {
    schema: Schema,
    format: Format,
    input: String,
    has_header: bool,
}

impl Records {
    pub(super) fn new(schema: Schema, format: Format) -> Self {
        Self { schema, format, input: String::new(), has_header: format != Format::Csv }
    }

    pub(super) fn begin(&mut self, input: &str) {
        input.clone_into(&mut self.input);
    }

    pub(super) fn write_header(&mut self, out: &mut impl Write) -> io::Result<()> {
        if std::mem::replace(&mut self.has_header, true) {
            return Ok(());
        }
        writeln!(
            out,
            "{}{}",
            if self.schema.has_input { "input," } else { "" },
            self.schema.fields.join(",")
        )
    }

    pub(super) fn write(&mut self, out: &mut impl Write, answer: Answer) -> io::Result<()> {
        self.write_header(out)?;
        let mut names = self.schema.fields;
        let values: Vec<String> = match answer {
            Answer::Fraction(x) | Answer::Term(x) => {
                vec![Rational::from(x.numer()).to_string(), Rational::from(x.denom()).to_string()]
            }
            Answer::Stair(stair) => {
                let (x, error) = (&stair.fraction, signed_error(stair));
                vec![
                    x.numer().to_string(),
                    x.denom().to_string(),
                    error.trim_start_matches('+').into(),
                    kind(stair).into(),
                ]
            }
            Answer::Text(text) => vec![text.into()],
            Answer::Missing => vec![String::new(); names.len()],
            Answer::Error(_) if self.format == Format::Csv => vec!["error".into(); names.len()],
            Answer::Error(message) => {
                names = &["error"];
                vec![message.into()]
            }
        };
        if self.format == Format::Csv {
            self.write_csv(out, &values)
        } else {
            self.write_json(out, names, &values)
        }
    }

    fn write_json(
        &self,
        out: &mut impl Write,
        names: &[&str],
        values: &[String],
    ) -> io::Result<()> {
        let input = self.schema.has_input.then_some((&"input", &self.input));
        for (index, (name, value)) in input.into_iter().chain(names.iter().zip(values)).enumerate()
        {
            write!(out, "{}\"{name}\":", if index == 0 { "{" } else { "," })?;
            serde_json::to_writer(&mut *out, value)?;
        }
        writeln!(out, "}}")
    }

    fn write_csv(&self, out: &mut impl Write, values: &[String]) -> io::Result<()> {
        let input = self.schema.has_input.then(|| defused(&self.input));
        for (index, field) in input.iter().chain(values).enumerate() {
            let separator = if index == 0 { "" } else { "," };
            // Quoting the other separators too keeps a cell whole whichever a spreadsheet expects.
            if field.contains([',', ';', '\t', '"', '\n', '\r']) {
                write!(out, "{separator}\"{}\"", field.replace('"', "\"\""))?;
            } else {
                write!(out, "{separator}{field}")?;
            }
        }
        writeln!(out)
    }
}

/// Marks as text whatever a spreadsheet would run as a formula. A plain signed decimal is none.
fn defused(input: &str) -> String {
    let is_decimal = input.parse::<f64>().is_ok_and(f64::is_finite);
    let is_formula = input.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) && !is_decimal;
    if is_formula { format!("'{input}") } else { input.into() }
}
