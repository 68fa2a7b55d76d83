//! JSON Lines and CSV. Every field is a string, so that no reader rounds a long integer.

use std::borrow::Cow;
use std::io::{self, Write};

use mediant::num_bigint::BigInt;

use super::answer::{Answer, Format, kind_name};
use super::line::{self, write_integer};
use crate::failure::Outcome;

/// The fields of a command's records.
#[derive(Clone, Copy)]
pub struct Schema {
    has_input: bool,
    fields: &'static [&'static str],
    /// Whether the answers are fractions, which have formats of their own.
    is_fraction: bool,
    has_latex: bool,
    /// The number of a chain's limits, each of which adds a field.
    limits: Option<usize>,
    has_deviation: bool,
}

impl Schema {
    pub const FRACTIONS: Self = Self::of(&["numerator", "denominator"]).fraction();
    pub const SETTINGS: Self = Self::of(&["numerator", "denominator", "setting"]).fraction();
    pub const NODES: Self = Self::of(&["depth", "path", "numerator", "denominator"]).fraction();
    pub const EXPANSIONS: Self = Self { has_latex: true, ..Self::of(&["continued_fraction"]) };
    pub const POINTS: Self = Self::of(&["numerator", "denominator", "deviation", "kind"]);
    pub const WORST: Self =
        Self::of(&["value", "numerator", "denominator", "deviation"]).fraction();

    /// For answers with these fields. An answer that is one piece of text has one field.
    pub const fn of(fields: &'static [&'static str]) -> Self {
        Self {
            has_input: true,
            fields,
            is_fraction: false,
            has_latex: false,
            limits: None,
            has_deviation: false,
        }
    }

    const fn fraction(self) -> Self {
        Self { is_fraction: true, ..self }
    }

    /// Whether the answers can be written in this format.
    pub(super) fn has(self, format: Format) -> bool {
        match format {
            Format::Plain | Format::Json | Format::Csv => true,
            Format::Latex => self.is_fraction || self.has_latex,
            _ => self.is_fraction,
        }
    }

    pub fn of_chains(limits: usize) -> Self {
        let fields = &["numerator", "denominator", "setting", "frequency"];
        Self { limits: Some(limits), ..Self::of(fields).fraction() }
    }

    /// For answers that belong to no value of a list.
    pub fn without_input(self) -> Self {
        Self { has_input: false, ..self }
    }

    pub(super) fn with_deviation(self) -> Self {
        Self { has_deviation: true, ..self }
    }

    fn names(self) -> Vec<String> {
        let fields = self.fields.iter().map(ToString::to_string);
        let at_limits = (1..=self.limits.unwrap_or(0)).map(|limit| format!("at_limit_{limit}"));
        fields.chain(at_limits).chain(self.has_deviation.then(|| "deviation".into())).collect()
    }
}

pub(super) struct Records {
    schema: Schema,
    names: Vec<String>,
    format: Format,
    input: String,
    has_header: bool,
    /// Whether each record is only more cells for a row that has been copied.
    is_appended: bool,
    /// If this is given, the answer is one cell in this format.
    cell_format: Option<Format>,
    pub(super) separator: char,
}

#[derive(Clone, Copy)]
enum Field<'a> {
    Integer(&'a BigInt),
    Text(&'a str),
}

impl Records {
    pub(super) fn new(schema: Schema, format: Format) -> Self {
        Self {
            schema,
            names: schema.names(),
            format,
            input: String::new(),
            has_header: format != Format::Csv,
            is_appended: false,
            cell_format: None,
            separator: ',',
        }
    }

    pub(super) fn appended(mut schema: Schema, cell_format: Option<Format>) -> Self {
        if cell_format.is_some() {
            schema = Schema { fields: &["answer"], limits: None, ..schema };
        }
        Self {
            has_header: true,
            is_appended: true,
            cell_format,
            ..Self::new(schema.without_input(), Format::Csv)
        }
    }

    pub(super) fn names(&self) -> &[String] {
        &self.names
    }

    pub(super) fn begin(&mut self, input: &str) {
        if self.is_appended {
            return;
        }
        let input = self.guarded(input);
        self.input.clear();
        self.input.push_str(&input);
    }

    /// An apostrophe keeps a spreadsheet from running a cell as a formula.
    fn guarded<'a>(&self, text: &'a str) -> Cow<'a, str> {
        if self.format == Format::Csv && is_formula(text) {
            format!("'{text}").into()
        } else {
            text.into()
        }
    }

    pub(super) fn write_header(&mut self, out: &mut impl Write) -> io::Result<()> {
        if std::mem::replace(&mut self.has_header, true) {
            return Ok(());
        }
        let input = self.schema.has_input.then_some("input");
        writeln!(
            out,
            "{}",
            input
                .into_iter()
                .chain(self.names.iter().map(String::as_str))
                .collect::<Vec<_>>()
                .join(",")
        )
    }

    pub(super) fn write(
        &mut self,
        out: &mut impl Write,
        answer: Answer,
        deviation: Option<&str>,
    ) -> Outcome {
        self.write_header(out)?;
        let Some(format) =
            self.cell_format.filter(|_| !matches!(answer, Answer::Missing | Answer::Error(_)))
        else {
            return Ok(self.write_record(out, answer, deviation)?);
        };
        let mut cell = Vec::new();
        line::write(&mut cell, answer, format)?;
        Ok(self.write_record(
            out,
            Answer::Text(&self.guarded(&String::from_utf8_lossy(&cell))),
            deviation,
        )?)
    }

    fn write_record(
        &self,
        out: &mut impl Write,
        answer: Answer,
        deviation: Option<&str>,
    ) -> io::Result<()> {
        let names = self.names.iter().map(String::as_str);
        let mut write_texts = |parts: &[BigInt], texts: &[&str]| {
            let texts = texts.iter().copied().chain(deviation).map(Field::Text);
            self.write_fields(out, names.clone().zip(parts.iter().map(Field::Integer).chain(texts)))
        };
        match answer {
            Answer::Fraction(x) | Answer::Term(x) => write_texts(&[x.numer(), x.denom()], &[]),
            Answer::Unreduced(x) | Answer::Ratio(x, _) => write_texts(&[x.numer(), x.denom()], &[]),
            Answer::Node(node) | Answer::NodeWithValue(node, _) => {
                let path = node.path();
                let x =
                    if let Answer::NodeWithValue(_, x) = answer { x.clone() } else { node.value() };
                let fields = [
                    Field::Integer(&path.depth().into()),
                    Field::Text(&path.to_string()),
                    Field::Integer(&x.numer()),
                    Field::Integer(&x.denom()),
                ];
                self.write_fields(out, names.zip(fields))
            }
            Answer::Setting(setting) => {
                let x = setting.products();
                let mut texts = vec![setting.to_string()];
                if self.schema.limits.is_some() {
                    texts.extend(
                        [&setting.output]
                            .into_iter()
                            .chain(&setting.at_limits)
                            .map(ToString::to_string),
                    );
                }
                write_texts(
                    &[x.numer(), x.denom()],
                    &texts.iter().map(String::as_str).collect::<Vec<&str>>(),
                )
            }
            Answer::Point(x, error, kind) => write_texts(
                &[x.numer(), x.denom()],
                &[error.trim_start_matches('+'), kind_name(kind)],
            ),
            Answer::Worst(worst, error) => {
                let value = worst.value.to_string();
                let fields = [
                    Field::Text(&self.guarded(&value)),
                    Field::Integer(&worst.fraction.numer()),
                    Field::Integer(&worst.fraction.denom()),
                    Field::Text(error),
                ];
                self.write_fields(out, names.zip(fields))
            }
            Answer::Constant(constant) => write_texts(&[], &[&self.guarded(&constant.to_string())]),
            Answer::Expansion(terms) => write_texts(&[], &[&terms.to_string()]),
            Answer::Text(text) => write_texts(&[], &[text]),
            Answer::Missing => self.write_fields(out, names.map(|name| (name, Field::Text("")))),
            Answer::Error(_) if self.format == Format::Csv => {
                self.write_fields(out, names.map(|name| (name, Field::Text("error"))))
            }
            Answer::Error(message) => {
                self.write_fields(out, [("error", Field::Text(message))].into_iter())
            }
        }
    }

    fn write_fields<'a>(
        &'a self,
        out: &mut impl Write,
        fields: impl Iterator<Item = (&'a str, Field<'a>)>,
    ) -> io::Result<()> {
        if self.is_appended {
            for (_, field) in fields {
                out.write_all(self.separator.encode_utf8(&mut [0; 4]).as_bytes())?;
                write_csv(out, field, self.separator)?;
            }
            return Ok(());
        }
        let input = self.schema.has_input.then_some(("input", Field::Text(&self.input)));
        let is_json = self.format == Format::Json;
        let mut separator = if is_json { "{" } else { "" };
        for (name, field) in input.into_iter().chain(fields) {
            out.write_all(std::mem::replace(&mut separator, ",").as_bytes())?;
            if is_json { write_json(out, name, field) } else { write_csv(out, field, ',') }?;
        }
        out.write_all(if is_json { b"}\n" } else { b"\n" })
    }
}

fn write_json(out: &mut impl Write, name: &str, field: Field) -> io::Result<()> {
    out.write_all(b"\"")?;
    out.write_all(name.as_bytes())?;
    out.write_all(b"\":")?;
    match field {
        Field::Integer(integer) => {
            out.write_all(b"\"")?;
            write_integer(out, integer)?;
            out.write_all(b"\"")
        }
        Field::Text(text) => Ok(serde_json::to_writer(out, text)?),
    }
}

fn write_csv(out: &mut impl Write, field: Field, separator: char) -> io::Result<()> {
    match field {
        Field::Integer(integer) => write_integer(out, integer),
        // Quoting the other separators too keeps a cell whole whichever a spreadsheet expects.
        Field::Text(text)
            if text
                .bytes()
                .any(|byte| matches!(byte, b',' | b';' | b'\t' | b'"' | b'\n' | b'\r'))
                || separator != ',' && text.contains(separator) =>
        {
            write!(out, "\"{}\"", text.replace('"', "\"\""))
        }
        Field::Text(text) => out.write_all(text.as_bytes()),
    }
}

/// Whether a spreadsheet would run it. A plain signed decimal is no formula.
fn is_formula(input: &str) -> bool {
    input.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        && !input.parse::<f64>().is_ok_and(f64::is_finite)
}
