//! Values, from the arguments or streamed from a file.

mod decode;
mod lines;
mod reading;
pub mod separators;
mod source;
mod table;
mod text;

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::Args;

pub use reading::{Reading, Value, double};
pub use source::{Entry, Source};
pub use text::{looks_like_value, quoted};

use crate::failure::{Failure, Outcome};
use crate::output::{Answer, Output, terminal};

/// Where a command's values come from.
#[derive(Args)]
pub struct Values {
    /// The values; with none, one a line from standard input
    #[arg(value_name = "VALUE", conflicts_with_all = ["input", "column"])]
    values: Vec<String>,

    /// Read the values from a file
    #[arg(long, value_name = "FILE", help_heading = "Input")]
    input: Option<PathBuf>,

    /// Read one column of a CSV or TSV table, by name or by number from 1
    #[arg(long, value_name = "NAME", help_heading = "Input")]
    column: Option<String>,

    #[command(flatten)]
    pub reading: Reading,
}

/// Tells a value from a heading.
pub type IsValue = fn(&str) -> bool;

impl Values {
    /// Answers each number in turn. A bad one is reported in its place, and the rest go on.
    pub fn answer_each(
        &self,
        output: Output,
        answer: impl FnMut(&str, &mut Output) -> Outcome,
    ) -> Outcome {
        self.answer_each_of(looks_like_value, output, answer)
    }

    /// The same for values of any kind.
    pub fn answer_each_of(
        &self,
        is_value: IsValue,
        mut output: Output,
        mut answer: impl FnMut(&str, &mut Output) -> Outcome,
    ) -> Outcome {
        self.answer_batches(is_value, &mut output, |batch, output| {
            batch.iter().try_for_each(|entry| self.answer_one(entry, output, &mut answer))
        })
    }

    /// Hands over the values that are ready, a batch at a time, and flushes after each, so that
    /// nobody waits for an answer to a line that has been read.
    pub fn answer_batches(
        &self,
        is_value: IsValue,
        output: &mut Output,
        mut answer: impl FnMut(&[Entry], &mut Output) -> Outcome,
    ) -> Outcome {
        if let [only] = &self.values[..]
            && !is_value(only)
            && Path::new(only).is_file()
        {
            return Err(Failure::Usage(format!(
                "{} is a file, not a value; pass it with --input",
                quoted(only)
            )));
        }
        if !self.values.is_empty() {
            let entry = |text: &String| {
                Entry::new(text.trim(), None, &mut self.reading.argument_separators())
            };
            answer(&self.values.iter().map(entry).collect::<Vec<Entry>>(), output)?;
            return output.finish();
        }
        let mut source = Source::new(
            self.open()?,
            self.column.as_deref(),
            self.reading.decimal_comma,
            is_value,
        )?;
        let mut batch = Vec::new();
        while source.refill(&mut batch)? {
            answer(&batch, output)?;
            output.flush()?;
            terminal::count_progress(batch.len());
        }
        output.finish()
    }

    pub fn answer_one(
        &self,
        entry: &Entry,
        output: &mut Output,
        answer: impl FnOnce(&str, &mut Output) -> Outcome,
    ) -> Outcome {
        output.begin(&entry.typed);
        match entry
            .text()
            .and_then(|text| answer(text, output))
            .map_err(|failure| entry.locate(failure))
        {
            Err(Failure::Value(message)) if self.values.len() != 1 => {
                output.write(Answer::Error(&message))
            }
            outcome => outcome,
        }
    }

    fn open(&self) -> Outcome<Box<dyn Read>> {
        let Some(path) = self.input.as_ref().filter(|path| path.as_os_str() != "-") else {
            return Ok(Box::new(terminal::Keyboard::new(io::stdin())));
        };
        let file = File::open(path)
            .map_err(|error| Failure::Value(format!("cannot read {}: {error}", path.display())))?;
        Ok(Box::new(file))
    }
}
