//! Where a command's values come from, and the loop that answers them.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::Args;
use mediant::front_end::quoted;
use mediant::syntax::Style;
use mediant::{Given, Noted, Rational};
use same_file::Handle;

use super::batch::{Added, Batch, Entry, Item, Location};
use super::cell::{CellKind, Expected};
use super::reading::{Reading, Value};
use super::{Request, Separator, Stream};
use crate::failure::{Failure, Outcome};
use crate::output::{Answer, Output, terminal};

/// A sample ends here even if it has few values, so that notes and copied lines cannot fill memory.
const MOST_SAMPLE_ITEMS: usize = 100_000;

#[derive(Args)]
pub struct Values {
    /// The values; if you give none, they are read from standard input, one on each line
    #[arg(value_name = "VALUE", conflicts_with_all = ["input", "column", "header_row", "append"])]
    pub arguments: Vec<String>,

    /// Read the values from a file
    #[arg(long, value_name = "FILE", help_heading = "Input")]
    input: Option<PathBuf>,

    /// Read one column of a table, given its name or its number, counting from 1
    #[arg(long, value_name = "NAME", help_heading = "Input")]
    column: Option<String>,

    /// The separator between a table's cells: one character, `tab` or `space` [default: detected]
    #[arg(long, value_name = "C", value_parser = delimiter, requires = "column", allow_hyphen_values = true, help_heading = "Input")]
    delimiter: Option<char>,

    /// The number of the header's line, or 0 if there is no header [default: detected]
    #[arg(long, value_name = "N", help_heading = "Input")]
    header_row: Option<usize>,

    /// Read a line that starts with # as a row, and not as a comment
    #[arg(long, help_heading = "Input")]
    no_comments: bool,

    /// Write the table back, with the answer added to each row
    #[arg(long, requires = "column", help_heading = "Output")]
    append: bool,

    /// Allow formulas in a file, so that 3-5 is read as -2
    #[arg(long, help_heading = "Input")]
    expressions: bool,

    #[command(flatten)]
    pub reading: Reading,
}

impl Values {
    /// What a file of numbers holds.
    pub fn numbers(&self) -> Expected {
        let style = Style::new().accounting();
        Expected::Numbers(if self.expressions { style.expressions() } else { style })
    }

    /// Whether the values come from a file in which none is a formula.
    pub fn are_streamed_digits(&self) -> bool {
        self.arguments.is_empty() && !self.expressions
    }

    /// Gives a note on the whole number in `approx pi 100`. Call it only if no bound was given.
    pub fn note_likely_bound(&self, output: &mut Output) -> Outcome {
        if let [_, second] = &self.arguments[..]
            && let Ok(count) = second.parse::<Rational>()
            && count.is_integer()
            && count > Rational::ONE
        {
            output.note(&format!(
                "{} is answered as a second value; for a bound, write --max-den {}",
                quoted(second),
                second.trim()
            ))?;
        }
        Ok(())
    }

    /// Answers each number in turn. A bad one is reported in its place, and the rest go on.
    pub fn answer_each(
        &self,
        output: Output,
        answer: impl FnMut(&Value, &mut Output) -> Outcome,
    ) -> Outcome {
        self.answer_quickly(output, |_| Vec::new(), answer)
    }

    /// Refuses `--append` for what has other than one answer for each value.
    pub fn refuse_append(&self, what: &str) -> Outcome {
        if self.append {
            return Err(Failure::Usage(format!(
                "--append adds one answer to each row, so it cannot be used with {what}"
            )));
        }
        Ok(())
    }

    /// The same, but `quick` first answers what it can of each batch, which lets it use vector
    /// instructions. A value that it leaves out is read again when its turn comes.
    pub fn answer_quickly(
        &self,
        mut output: Output,
        quick: impl Fn(&Batch) -> Vec<Option<Rational>>,
        mut answer: impl FnMut(&Value, &mut Output) -> Outcome,
    ) -> Outcome {
        self.answer_batches(self.numbers(), 0, &mut output, |batch, output| {
            let answers = quick(batch);
            let mut answers = answers.iter();
            self.answer_entries(batch, output, |entry, output| match answers.next() {
                Some(Some(fraction)) => output.write(Answer::Fraction(fraction)),
                _ => self.answer_one(entry, output, &mut answer),
            })
        })
    }

    /// Reads a value, gives its notes, and answers it.
    #[inline]
    pub fn answer_one(
        &self,
        entry: Entry,
        output: &mut Output,
        mut answer: impl FnMut(&Value, &mut Output) -> Outcome,
    ) -> Outcome {
        self.reading.or_repeating([entry.typed], output, |reading, output| {
            let value = reading.read(entry)?;
            introduce(&value, output)?;
            answer(&value, output).map_err(|failure| value.as_typed(failure))
        })
    }

    /// Hands over every value, for one answer that a bad value would spoil.
    pub fn for_all_entries(
        &self,
        output: &mut Output,
        mut take: impl FnMut(Entry, &mut Output) -> Outcome,
    ) -> Outcome {
        self.refuse_append("an answer for all the values together")?;
        self.each_batch(self.numbers(), 0, |batch| {
            batch.items().try_for_each(|item| match item {
                Item::Note(note) => output.note(note),
                Item::Entry(entry) => {
                    take(entry, output).map_err(|failure| located(failure, entry))
                }
                Item::Copied(_) | Item::Added(_) => Ok(()),
            })
        })
    }

    /// Hands over the values that are ready, a batch at a time, and flushes after each, so that
    /// nobody waits for an answer to a line that has been read. Only the first batch waits, until it has
    /// `sample_len` values.
    pub fn answer_batches(
        &self,
        expected: Expected,
        sample_len: usize,
        output: &mut Output,
        mut answer: impl FnMut(&Batch, &mut Output) -> Outcome,
    ) -> Outcome {
        if self.append {
            output.append()?;
        }
        self.each_batch(expected, sample_len, |batch| {
            answer(batch, output).and_then(|()| output.flush())
        })?;
        output.finish()
    }

    pub fn answer_entries(
        &self,
        batch: &Batch,
        output: &mut Output,
        mut answer: impl FnMut(Entry, &mut Output) -> Outcome,
    ) -> Outcome {
        batch.items().try_for_each(|item| match item {
            Item::Note(note) => output.note(note),
            Item::Copied(text) => output.copy(text),
            Item::Added(Added::Headings(separator)) => output.add_headings(separator),
            Item::Added(Added::Blanks(separator)) => output.add_blanks(separator),
            Item::Added(Added::Answer(separator)) => {
                output.add_answer_after(separator);
                Ok(())
            }
            Item::Entry(entry) => {
                output.begin(entry.typed);
                match answer(entry, output).map_err(|failure| located(failure, entry)) {
                    Err(Failure::Value(message)) if self.arguments.len() != 1 => {
                        output.write(Answer::Error(&message))
                    }
                    outcome => outcome,
                }
            }
        })
    }

    fn each_batch(
        &self,
        expected: Expected,
        sample_len: usize,
        mut take: impl FnMut(&Batch) -> Outcome,
    ) -> Outcome {
        if let [only] = &self.arguments[..]
            && expected.classify(only) == CellKind::Word
            && Path::new(only).is_file()
        {
            return Err(Failure::Usage(format!(
                "{} is a file, not a value; pass it with --input",
                quoted(only)
            )));
        }
        let mut batch = Batch::default();
        if !self.arguments.is_empty() {
            for text in &self.arguments {
                batch.value(text.trim(), Location::Argument, self.reading.argument_style());
            }
            return take(&batch);
        }
        let request = Request {
            column: self.column.clone(),
            delimiter: self
                .delimiter
                .map(|mark| if mark == ' ' { Separator::Spaces } else { Separator::Mark(mark) }),
            header_row: self.header_row,
            expected,
            has_comments: !self.no_comments,
            is_copied: self.append,
            separators: self.reading.separators(),
        };
        let mut stream = Stream::new(self.open()?, request, &mut batch)?;
        while batch.entry_count() < sample_len
            && batch.len() < MOST_SAMPLE_ITEMS
            && stream.fill(&mut batch)?
        {}
        while !batch.is_empty() || stream.fill(&mut batch)? {
            take(&batch)?;
            terminal::count_progress(batch.entry_count());
            batch.clear();
        }
        Ok(())
    }

    fn open(&self) -> Outcome<Box<dyn Read>> {
        let Some(path) = self.input.as_ref().filter(|path| path.as_os_str() != "-") else {
            check_is_not_output(Handle::stdin())?;
            return Ok(Box::new(terminal::Keyboard::new(io::stdin())));
        };
        let file = File::open(path)
            .map_err(|error| Failure::Value(format!("cannot read {}: {error}", path.display())))?;
        check_is_not_output(file.try_clone().and_then(Handle::from_file))?;
        Ok(Box::new(file))
    }
}

/// Reading back its own answers would go on until the disk was full.
fn check_is_not_output(input: io::Result<Handle>) -> Outcome {
    if let (Ok(input), Ok(output)) = (input, Handle::stdout())
        && input == output
        && input.as_file().metadata().is_ok_and(|file| file.is_file())
    {
        return Err(Failure::Value("the input is also the output; write to another file".into()));
    }
    Ok(())
}

fn delimiter(text: &str) -> Result<char, String> {
    match text {
        "tab" | "\\t" => Ok('\t'),
        "space" => Ok(' '),
        _ => text
            .parse()
            .ok()
            .filter(|mark| !"\"\r\n".contains(*mark))
            .ok_or_else(|| "give one character other than a quote, or tab or space".into()),
    }
}

/// The value, unless there is anything to report about it.
#[inline(always)]
pub fn quiet_value(entry: Entry) -> Option<Given> {
    Given::read(entry.text().ok()?, entry.style).ok().filter(|given| given.notes().next().is_none())
}

/// Reads a value, and gives its notes.
pub fn read_with_notes<'a>(
    reading: Reading,
    entry: Entry<'a>,
    output: &mut Output,
) -> Outcome<Value<'a>> {
    let value = reading.read(entry)?;
    remark_on(&value, output).map(|()| value)
}

/// Writes the notes on the next value, and keeps it for `--show-error`.
#[inline]
pub fn introduce(value: &Value, output: &mut Output) -> Outcome {
    remark_on(value, output)?;
    output.measure_from(|| value.exact())
}

#[inline]
fn remark_on(value: &Value, output: &mut Output) -> Outcome {
    value.given.notes().try_for_each(|note| output.note_once(note, || value.describe_note(note)))
}

/// Gives an answer's remark, and returns the answer.
#[inline]
pub fn report_remark<T>(noted: Noted<T>, value: &Value, output: &mut Output) -> Outcome<T> {
    if let Some(remark) = &noted.remark {
        output.note_once(remark.note(), || value.describe(remark))?;
    }
    Ok(noted.answer)
}

fn located(failure: Failure, entry: Entry) -> Failure {
    match failure {
        Failure::Value(message) => Failure::Value(entry.locate(&message)),
        failure => failure,
    }
}
