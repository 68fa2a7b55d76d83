//! Answers, in the format asked for.

mod answer;
mod columns;
mod records;
pub mod terminal;

use std::io::{BufWriter, Write};

use clap::Args;
use mediant::Rational;
use mediant::syntax::Note;

pub use answer::{Answer, Format};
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

pub struct Output {
    screen: BufWriter<Screen>,
    format: Format,
    records: Option<Records>,
    has_errors: bool,
    noted: Vec<Note>,
}

impl Formatting {
    /// Refuses a format that the answers have no form in.
    pub fn open(self, schema: Schema) -> Outcome<Output> {
        let format = self.format;
        let records =
            matches!(format, Format::Json | Format::Csv).then(|| Records::new(schema, format));
        if records.is_none() && format != Format::Plain && !schema.is_fraction() {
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
        Self { screen, format: Format::Plain, records: None, has_errors: false, noted: Vec::new() }
    }

    /// Names the input that the next answers belong to.
    pub fn begin(&mut self, input: &str) {
        if let Some(records) = &mut self.records {
            records.begin(input);
        }
    }

    pub fn write(&mut self, answer: Answer) -> Outcome {
        match &mut self.records {
            Some(records) => records.write(&mut self.screen, answer)?,
            None => self.write_line(answer)?,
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

    fn write_line(&mut self, answer: Answer) -> Outcome {
        let screen = &mut self.screen;
        Ok(match (answer, self.format) {
            (Answer::Text(text), _) => writeln!(screen, "{text}"),
            (Answer::Missing, _) => writeln!(screen, "..."),
            (Answer::Error(_), _) => writeln!(screen, "error"),
            (Answer::Stair(stair), _) => {
                writeln!(screen, "{}\t{}\t{}", stair.fraction, signed_error(stair), kind(stair))
            }
            (Answer::Term(x), Format::Plain) if x.is_integer() => writeln!(screen, "{x}/1"),
            (Answer::Fraction(x) | Answer::Term(x), format) => match format {
                Format::Mixed => writeln!(screen, "{}", x.to_mixed()),
                Format::Decimal => writeln!(screen, "{}", x.to_decimal()?),
                Format::Float => writeln!(screen, "{:?}", finite_double(x)?),
                Format::Latex => writeln!(screen, "{}", x.to_latex()),
                Format::Plain | Format::Json | Format::Csv => writeln!(screen, "{x}"),
            },
        }?)
    }
}

fn finite_double(x: &Rational) -> Outcome<f64> {
    let too_large =
        || Failure::Value("the answer is too large for a double; use another --format".into());
    Some(x.to_f64()).filter(|double| double.is_finite()).ok_or_else(too_large)
}
