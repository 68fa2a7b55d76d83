//! Deciding once, before the first answer, what `1,234` and `1.234` mean in a column.

use std::io;

use mediant::syntax::{Separators, Style};

use super::batch::Batch;
use super::cell::{Expected, quoted};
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
    let expected = Expected::Numbers(style);
    let mut sample =
        Sample::read(lines, &table.separator, SAMPLE_RECORDS)?.until_next_table(0, expected);
    if style.separators_of(column(&sample, table)) == Separators::Unknown {
        sample = Sample::read(lines, &table.separator, LONG_SAMPLE_RECORDS)?
            .until_next_table(0, expected);
    }
    let shown = style.separators_of(column(&sample, table));
    let depends_on = |ambiguous: Separators| {
        let reads = |cell: &str, separators| style.separators(separators).check(cell).is_ok();
        column(&sample, table)
            .find(|cell| reads(cell, Separators::DecimalPoint) && !reads(cell, ambiguous))
    };
    if shown != Separators::Unknown {
        let is_bare_column =
            table.separator == Separator::None && !sample.rows(0).any(|row| row.has_quotes());
        if is_bare_column && shown != Separators::DecimalPoint {
            notes.note("the table has one column, so its commas are read as decimal marks".into());
        }
        return Ok(shown);
    }
    let Some(ambiguous_cell) = depends_on(Separators::Mixed) else { return Ok(shown) };

    // The column is ambiguous, so the other columns decide, or failing that the table's delimiter.
    let has_comma = depends_on(Separators::Unknown).is_some();
    let guess = match style.separators_of(sample.rows(0).flat_map(Record::cells)) {
        Separators::Unknown
            if has_comma && matches!(table.separator, Separator::Mark(';' | '\t')) =>
        {
            Separators::DecimalComma
        }
        Separators::Unknown | Separators::Mixed if has_comma => return Ok(Separators::Mixed),
        // Files with semicolons often group with points, so this guess needs a note.
        Separators::Unknown if table.separator == Separator::Mark(';') => Separators::DecimalPoint,
        Separators::Unknown | Separators::DecimalPoint if !has_comma => {
            return Ok(Separators::Unknown);
        }
        Separators::Mixed => Separators::DecimalPoint,
        // Files with commas do not group with points, though an IP address looks grouped.
        _ if !has_comma && table.separator == Separator::Mark(',') => Separators::DecimalPoint,
        elsewhere => elsewhere,
    };
    let reading = match guess {
        Separators::DecimalPoint => {
            "a point as a decimal mark, and a comma as thousands; for the reverse, pass --decimal-comma"
        }
        Separators::GroupingPoint => {
            "a comma as a decimal mark, and a point as thousands; for the reverse, pass --decimal-point"
        }
        _ => "a comma as a decimal mark; for thousands, pass --decimal-point",
    };
    notes.note(format!(
        "nothing in the column shows what {} means; reading {reading}",
        quoted(ambiguous_cell)
    ));
    Ok(guess)
}

fn column<'a>(sample: &'a Sample, table: &'a Table) -> impl Iterator<Item = &'a str> {
    sample.rows(0).filter_map(|row| table.cell(row).ok())
}
