//! Answers, in the format asked for.

mod answer;
mod chart;
mod columns;
mod line;
mod records;
pub mod terminal;

use std::io::{BufWriter, Write};

use clap::Args;
use mediant::Expression;
use mediant::syntax::Note;

pub use answer::{Answer, Format};
pub use chart::{Dot, chart};
pub use columns::{aligned, kind, signed_error};
pub use records::Schema;

use crate::failure::{Failure, Outcome};
use records::Records;
use terminal::Screen;

#[derive(Args, Clone, Copy)]
pub struct Formatting {
    /// How to write each answer
    #[arg(long, value_enum, default_value_t, help_heading = "Output")]
    pub format: Format,
}

/// For a command whose answers stand for the values given.
#[derive(Args, Clone, Copy)]
pub struct Measuring {
    #[command(flatten)]
    formatting: Formatting,

    /// Also print the error (answer minus value), after a tab or in the field `deviation`
    #[arg(long, help_heading = "Output")]
    pub show_error: bool,
}

pub struct Output {
    screen: BufWriter<Screen>,
    format: Format,
    records: Option<Records>,
    shows_error: bool,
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
        let has_records = matches!(self.formatting.format, Format::Json | Format::Csv);
        Self { show_error: self.show_error || has_records, ..self }
    }

    pub fn open(self, schema: Schema) -> Outcome<Output> {
        let schema = if self.show_error { schema.with_deviation() } else { schema };
        Ok(Output { shows_error: self.show_error, ..self.formatting.open(schema)? })
    }
}

impl Formatting {
    /// Refuses a format that the answers have no form in.
    pub fn open(self, schema: Schema) -> Outcome<Output> {
        let format = self.format;
        let records =
            matches!(format, Format::Json | Format::Csv).then(|| Records::new(schema, format));
        if records.is_none() && format != Format::Plain && !schema.is_fraction {
            return Err(Failure::Usage(
                "these answers are not fractions; use --format plain, json or csv".into(),
            ));
        }
        Ok(Output { format, records, ..Output::plain() })
    }
}

impl Output {
    pub fn plain() -> Self {
        let screen = BufWriter::with_capacity(64 << 10, Screen::new());
        Self {
            screen,
            format: Format::Plain,
            records: None,
            shows_error: false,
            value: None,
            answer_count: 0,
            answers_to_skip: 0,
            has_errors: false,
            noted: Vec::new(),
        }
    }

    /// Whether a person is reading plain answers as they come.
    pub fn is_watched(&self) -> bool {
        self.screen.get_ref().is_terminal && self.format == Format::Plain
    }

    pub fn has_records(&self) -> bool {
        self.records.is_some()
    }

    /// Names the input that the next answers belong to.
    pub fn begin(&mut self, input: &str) {
        if let Some(records) = &mut self.records {
            records.begin(input);
        }
    }

    /// Gives the value that the next answers stand for.
    pub fn measure_from(&mut self, value: impl FnOnce() -> Outcome<Expression>) -> Outcome {
        if self.shows_error {
            self.value = Some(value()?);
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
        let deviation = self.value.as_ref().and_then(|value| answer.deviation_from(value));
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
