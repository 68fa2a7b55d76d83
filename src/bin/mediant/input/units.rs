//! A row of units under a header.

use mediant::syntax::Separators;

use super::cell::{CellKind, Expected, is_missing};
use super::record::Record;

/// Symbols that may take a prefix.
#[rustfmt::skip]
const METRIC: [&str; 32] = [
    "m", "g", "s", "A", "K", "mol", "cd", "Hz", "N", "Pa", "J", "W", "Wh", "Ah", "C", "V", "F",
    "Ω", "ohm", "S", "T", "H", "L", "l", "eV", "bar", "rad", "Nm", "B", "bit", "cal", "t",
];

const PREFIXES: [&str; 15] =
    ["", "f", "p", "n", "u", "µ", "μ", "m", "c", "d", "h", "k", "M", "G", "T"];

/// These are matched in any letter case.
#[rustfmt::skip]
const OTHERS: [&str; 46] = [
    "%", "‰", "°", "°c", "°f", "deg", "degc", "degf", "degrees", "in", "inch", "inches", "ft", "yd",
    "mi", "mph", "lb", "lbs", "lbf", "oz", "gal", "psi", "atm", "hp", "rpm", "fps", "ppm", "ppb",
    "db", "dbm", "sec", "seconds", "min", "h", "hr", "d", "days", "yr", "years", "px", "pcs", "$",
    "€", "£", "usd", "eur",
];

/// The number of records up to and including the first row, if that is a row of units, or else 0.
pub fn count_units(records: &[Record], expected: Expected) -> usize {
    let mut rows = records.iter().enumerate().filter(|(_, record)| record.has_data());
    let Some((index, row)) = rows.next() else { return 0 };
    // The first rows of values may have gaps.
    if rows.take(5).any(|(_, next)| is_row_of_units(row, next, expected)) { index + 1 } else { 0 }
}

pub fn units_note(units: &Record) -> String {
    format!("line {}: skipping a row of units under the header", units.line)
}

/// Whether `row` gives the units of the values in `next`. A word that is merely a bad value must
/// keep its place, so there has to be a known unit, or a label that marks the row as no data.
fn is_row_of_units(row: &Record, next: &Record, expected: Expected) -> bool {
    let is_number = |cell: &str| {
        let is_value = expected.classify(cell) == CellKind::Value;
        is_value && !is_dash(cell) && !is_unit(cell)
            || is_missing(cell)
            || expected.is_readable(cell, Separators::Unknown)
    };
    let over_values = || {
        let pairs = row.cells().zip(next.cells());
        pairs.filter(|(_, below)| expected.classify(below) == CellKind::Value).map(|(cell, _)| cell)
    };
    let label = row.cell(0).trim_end_matches(':').to_lowercase();
    let is_marked = label.is_empty() || is_dash(&label) || ["unit", "units"].contains(&&*label);
    let is_word = |cell: &str| expected.classify(cell) == CellKind::Word;
    // Dashes alone mean that no column has a unit, if the row lacks the label that others have.
    let is_all_dashes = row.cells().all(|cell| cell.is_empty() || is_dash(cell))
        && (label.is_empty() && !next.cell(0).is_empty() || is_word(next.cell(0)));
    expected != Expected::Paths
        && !row.cells().any(is_number)
        && over_values().any(|cell| is_unit(cell) || is_marked && is_word(cell) || is_all_dashes)
}

pub fn is_dash(cell: &str) -> bool {
    ["-", "--", "–", "—", "[-]", "(-)"].contains(&cell)
}

/// Whether a cell is words in brackets, or known symbols with powers, such as `kg/m^3`.
pub fn is_unit(cell: &str) -> bool {
    let inside = |(open, close): (char, char)| cell.strip_prefix(open)?.strip_suffix(close);
    let bracketed = [('(', ')'), ('[', ']')].into_iter().find_map(inside);
    if bracketed.is_some_and(|text| text.chars().all(char::is_alphabetic) && !is_missing(text)) {
        return true;
    }
    let text = bracketed.unwrap_or(cell);
    let is_power = |c: char| c.is_numeric() || "^-⁻".contains(c);
    let mut symbols = text.strip_prefix("1/").unwrap_or(text).split(['/', '*', '·', '.', ' ']);
    symbols.all(|symbol| {
        let base = symbol.trim_end_matches(is_power);
        // `m2` is an area, but `$5` is an amount and `A17` a name.
        let power = &symbol[base.len()..];
        let has_power = base.ends_with(char::is_alphabetic)
            && power.chars().filter(|c| c.is_numeric()).count() == 1;
        (power.is_empty() || has_power) && is_symbol(base)
    })
}

fn is_symbol(text: &str) -> bool {
    let has_prefix = |base: &&str| text.strip_suffix(base).is_some_and(|p| PREFIXES.contains(&p));
    METRIC.iter().any(has_prefix) || OTHERS.contains(&&*text.to_lowercase())
}
