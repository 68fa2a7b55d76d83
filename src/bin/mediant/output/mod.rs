//! Answers, in the format asked for.

mod answer;
mod chart;
mod columns;
mod errors;
mod line;
mod records;
pub mod terminal;

use std::io::{BufWriter, Write};

use clap::Args;
use mediant::Expression;
use mediant::syntax::Note;

pub use answer::{Answer, Format, kind_name, kind_of};
pub use chart::{Dot, chart};
pub use columns::aligned;
pub use errors::{ErrorStyle, Errors};
pub use records::Schema;

use crate::failure::{Failure, Outcome};
use records::Records;
use terminal::Screen;

#[derive(Args, Clone, Copy)]
pub struct Formatting {
    /// How to write each answer [default: plain]
    #[arg(long, value_enum, help_heading = "Output")]
    format: Option<Format>,
}

/// For a command whose answers stand for the values given.
#[derive(Args, Clone, Copy)]
pub struct Measuring {
    #[command(flatten)]
    formatting: Formatting,

    /// Also print the error (answer minus value), after a tab or in the field `deviation`
    #[arg(long, help_heading = "Output")]
    show_error: bool,

    #[command(flatten)]
    error_style: ErrorStyle,
}

pub struct Output {
    screen: BufWriter<Screen>,
    format: Format,
    is_format_given: bool,
    schema: Schema,
    records: Option<Records>,
    /// How to write the error of each answer, if that is shown.
    error_style: Option<ErrorStyle>,
    /// What the next answers stand for, if their errors are shown.
    value: Option<Expression>,
    answer_count: u64,
    /// How many of the next answers are already written.
    answers_to_skip: u64,
    has_errors: bool,
    noted: Vec<Note>,
}

impl Measuring {
    pub fn with_error_in_records(self) -> Self {
        let has_records = matches!(self.formatting.format(), Format::Json | Format::Csv);
        Self { show_error: self.show_error || has_records, ..self }
    }

    /// Saying how to write the error asks for it too.
    pub fn shows_error(self) -> bool {
        self.show_error || self.error_style != ErrorStyle::default()
    }

    pub fn open(self, schema: Schema) -> Outcome<Output> {
        if !self.shows_error() {
            return self.formatting.open(schema);
        }
        let output = self.formatting.open(schema.with_deviation())?;
        Ok(Output { error_style: Some(self.error_style), ..output })
    }
}

impl Formatting {
    pub fn format(self) -> Format {
        self.format.unwrap_or_default()
    }

    /// Refuses a format that the answers have no form in.
    pub fn open(self, schema: Schema) -> Outcome<Output> {
        let format = self.format();
        let records =
            matches!(format, Format::Json | Format::Csv).then(|| Records::new(schema, format));
        if !schema.has(format) {
            return Err(Failure::Usage(
                "these answers are not fractions; use --format plain, json or csv".into(),
            ));
        }
        Ok(Output {
            format,
            is_format_given: self.format.is_some(),
            schema,
            records,
            ..Output::plain()
        })
    }
}

impl Output {
    pub fn plain() -> Self {
        let screen = BufWriter::with_capacity(64 << 10, Screen::new());
        Self {
            screen,
            format: Format::Plain,
            is_format_given: false,
            schema: Schema::FRACTIONS,
            records: None,
            error_style: None,
            value: None,
            answer_count: 0,
            answers_to_skip: 0,
            has_errors: false,
            noted: Vec::new(),
        }
    }

    /// Whether a person is reading plain answers as they come.
    pub fn is_watched(&self) -> bool {
        self.screen.get_ref().is_terminal && self.format == Format::Plain && self.records.is_none()
    }

    pub fn has_records(&self) -> bool {
        self.records.is_some()
    }

    /// Makes each answer some cells at the end of a row that is [copied](Self::copy).
    pub fn append(&mut self) -> Outcome {
        let cell_format = match self.format {
            Format::Json => {
                return Err(Failure::Usage(
                    "--append writes a table, so it cannot write JSON".into(),
                ));
            }
            format => (self.is_format_given && format != Format::Csv).then_some(format),
        };
        self.records = Some(Records::appended(self.schema, cell_format));
        Ok(())
    }

    pub fn copy(&mut self, text: &str) -> Outcome {
        Ok(self.screen.write_all(text.as_bytes())?)
    }

    pub fn add_answer_after(&mut self, separator: char) {
        self.records.iter_mut().for_each(|records| records.separator = separator);
    }

    pub fn add_headings(&mut self, separator: char) -> Outcome {
        let mut names = self.records.iter().flat_map(Records::names);
        Ok(names.try_for_each(|name| write!(self.screen, "{separator}{name}"))?)
    }

    pub fn add_blanks(&mut self, separator: char) -> Outcome {
        let mut names = self.records.iter().flat_map(Records::names);
        Ok(names.try_for_each(|_| write!(self.screen, "{separator}"))?)
    }

    /// Names the input that the next answers belong to.
    pub fn begin(&mut self, input: &str) {
        if let Some(records) = &mut self.records {
            records.begin(input);
        }
    }

    /// Gives the value that the next answers stand for.
    pub fn measure_from(&mut self, value: impl FnOnce() -> Outcome<Expression>) -> Outcome {
        if let Some(style) = self.error_style {
            let value = value()?;
            style.check(&value)?;
            self.value = Some(value);
        }
        Ok(())
    }

    pub fn answer_count(&self) -> u64 {
        self.answer_count
    }

    /// Prepares for the answers since an earlier count to be given again.
    pub fn skip_answers_since(&mut self, count: u64) {
        self.answers_to_skip = self.answer_count - count;
    }

    pub fn write(&mut self, answer: Answer) -> Outcome {
        if self.answers_to_skip > 0 {
            self.answers_to_skip -= 1;
            return Ok(());
        }
        self.answer_count += 1;
        let deviation = match (self.error_style, &self.value) {
            (Some(style), Some(value)) => {
                answer.value().map(|answer| style.error_of(answer, value))
            }
            _ => None,
        };
        if let Some(records) = &mut self.records {
            records.write(&mut self.screen, answer, deviation.as_deref())?;
        } else {
            line::write(&mut self.screen, answer, self.format)?;
            if let Some(deviation) = deviation {
                write!(self.screen, "\t{deviation}")?;
            }
            self.screen.write_all(b"\n")?;
        }
        if let Answer::Error(message) = answer {
            self.has_errors = true;
            self.flush_to_terminal()?;
            terminal::error(message);
        }
        Ok(())
    }

    pub fn note(&mut self, message: &str) -> Outcome {
        self.flush_to_terminal().map(|()| terminal::note(message))
    }

    /// Gives only the first note of each kind, since a column may have thousands.
    pub fn note_once(&mut self, kind: Note, message: impl FnOnce() -> String) -> Outcome {
        if self.noted.contains(&kind) {
            return Ok(());
        }
        self.noted.push(kind);
        self.note(&message())
    }

    pub fn flush(&mut self) -> Outcome {
        Ok(self.screen.flush()?)
    }

    pub fn finish(&mut self) -> Outcome {
        if let Some(records) = &mut self.records {
            records.write_header(&mut self.screen)?;
        }
        self.flush()?;
        if self.has_errors { Err(Failure::Reported) } else { Ok(()) }
    }

    /// Keeps answers and messages in order for a person watching both.
    fn flush_to_terminal(&mut self) -> Outcome {
        if self.screen.get_ref().is_terminal { self.flush() } else { Ok(()) }
    }
}
