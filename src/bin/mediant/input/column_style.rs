//! Sampling a column, before the first answer, for the library to decide its style.

use std::io;

use mediant::front_end::quoted;
use mediant::syntax::{Separators, Style};

use super::batch::Batch;
use super::cell::Expected;
use super::lines::Lines;
use super::record::{Record, Separator};
use super::sample::{SAMPLE_RECORDS, Sample};
use super::table::Table;

/// If the first rows do not settle the separators, the sample grows to this many records.
const LONG_SAMPLE_RECORDS: usize = 1000;

/// `lines` are at the first row of values.
pub fn separators(
    lines: &mut Lines,
    table: &Table,
    style: Style,
    notes: &mut Batch,
) -> io::Result<Separators> {
    let mut read = |count| {
        Sample::read(lines, &table.separator, count)
            .map(|sample| sample.until_next_table(0, Expected::Numbers(style)))
    };
    let mut sample = read(SAMPLE_RECORDS)?;
    if style.separators_of(column(&sample, table)) == Separators::Unknown {
        sample = read(LONG_SAMPLE_RECORDS)?;
    }
    let cells = column(&sample, table);
    let delimiter = if let Separator::Mark(mark) = table.separator { Some(mark) } else { None };
    let decided = style.decide_column(&cells, sample.rows(0).flat_map(Record::cells), delimiter);
    let is_bare_column =
        table.separator == Separator::None && !sample.rows(0).any(Record::has_quotes);
    if let Some(index) = decided.guessed_for {
        notes.note(format!(
            "nothing in the column shows what {} means; reading {}",
            quoted(cells[index]),
            describe(decided.separators)
        ));
    } else if is_bare_column
        && !matches!(style.separators_of(&cells), Separators::Unknown | Separators::DecimalPoint)
    {
        notes.note("the table has one column, so its commas are read as decimal marks".into());
    }
    Ok(decided.separators)
}

fn column<'a>(sample: &'a Sample, table: &'a Table) -> Vec<&'a str> {
    sample.rows(0).filter_map(|row| table.cell(row).ok()).collect()
}

fn describe(guess: Separators) -> &'static str {
    match guess {
        Separators::DecimalPoint => {
            "a point as a decimal mark, and a comma as thousands; for the reverse, pass --decimal-comma"
        }
        Separators::GroupingPoint => {
            "a comma as a decimal mark, and a point as thousands; for the reverse, pass --decimal-point"
        }
        _ => "a comma as a decimal mark; for thousands, pass --decimal-point",
    }
}
