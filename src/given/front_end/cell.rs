//! A cell of a column that may hold formulas too, as a list of text from a program does.

use crate::syntax::{Separators, Source, Style};
use crate::{Error, Given};

/// Reads a cell as a file with formulas would, or else as a file without, or else as it is read
/// alone. So nothing is refused that is read alone.
///
/// # Errors
///
/// The text cannot be read even alone.
pub fn read_cell(text: &str, separators: Separators) -> Result<Given, Error> {
    let in_file = Style::new().accounting().separators(separators);
    Given::read(text, in_file.expressions())
        .or_else(|_| Given::read(text, in_file))
        .or_else(|_| text.parse())
}

/// Says how a value from [`read_cell`] was read, if a file without formulas
/// would refuse the cell or read it otherwise, and none of its notes says so already.
pub fn departure_from_file(
    value: &Given,
    text: &str,
    separators: Separators,
) -> Option<&'static str> {
    if value.notes().next().is_some() {
        return None;
    }
    match Given::read(text, Style::new().accounting().separators(separators)) {
        Ok(in_file) if in_file.kind == value.kind => None,
        Ok(_) => Some("the parentheses are read as grouping; for a negative, write a minus"),
        Err(_) if matches!(value.kind, Source::Symbols(_)) => {
            Some("this is read as a formula, not as a date, a range, a code or a list's item")
        }
        Err(_) => Some("this can mean two things in its column, and is read as it is alone"),
    }
}
