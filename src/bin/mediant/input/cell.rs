//! What a cell is: blank, a word, or a value, good or bad.

use mediant::ErrorKind;
use mediant::stern_brocot::Path;
use mediant::syntax::{Separators, Style};

/// What a command reads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Expected {
    Numbers(Style),
    Paths,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CellKind {
    Blank,
    /// It may be a heading.
    Word,
    /// It is meant as a value, so must keep its place even if it is a bad one.
    Value,
}

impl Expected {
    pub fn classify(self, cell: &str) -> CellKind {
        let is_value = match self {
            _ if cell.is_empty() => return CellKind::Blank,
            _ if is_missing(cell) => true,
            Self::Numbers(style) if cell.starts_with(char::is_alphabetic) => {
                starts_with_a_name(cell, style)
            }
            // `% share` and `(mm)` are words.
            Self::Numbers(style) => {
                cell.contains(char::is_numeric)
                    || !cell.contains(char::is_alphabetic)
                    || style.check(cell).is_ok()
                    || is_meant_as_number(cell) && cell.starts_with(['-', '+', '−'])
            }
            Self::Paths => {
                let after_steps = cell.trim_start_matches(['L', 'R', 'l', 'r']);
                cell.eq_ignore_ascii_case("I") || !after_steps.starts_with(char::is_alphabetic)
            }
        };
        if is_value { CellKind::Value } else { CellKind::Word }
    }

    pub fn has_value<'a>(self, mut cells: impl Iterator<Item = &'a str>) -> bool {
        cells.any(|cell| self.classify(cell) == CellKind::Value)
    }

    /// Whether the cell has the form of a good value, with these separators.
    pub fn is_readable(self, cell: &str, separators: Separators) -> bool {
        match self {
            Self::Numbers(style) => style.separators(separators).check(cell).is_ok(),
            Self::Paths => cell.parse::<Path>().is_ok(),
        }
    }
}

/// Whether an argument is meant as a number, good or bad, and not as an option or a command.
pub fn is_meant_as_number(text: &str) -> bool {
    let unsigned = text.trim().trim_start_matches(['-', '+', '−']);
    !unsigned.starts_with(char::is_alphabetic)
        || unsigned.contains('(')
        || starts_with_a_name(unsigned, Style::new().expressions())
}

/// Whether text is a named number, or starts with a name that the library knows and goes on as a
/// formula would. `e-mail` and `phi (deg)` do not.
fn starts_with_a_name(text: &str, style: Style) -> bool {
    let Err(error) = style.expressions().check(text) else {
        // A bare `tau` is a heading where formulas are not read.
        return style.check(text).is_ok() || !text.chars().all(char::is_alphabetic);
    };
    let after_name = text.trim_start_matches(char::is_alphanumeric).trim_start();
    let argument = after_name.strip_prefix('(').map(str::trim_start);
    let goes_on = after_name.starts_with(['/', '*', '^', '+'])
        || argument.is_some_and(|argument| !argument.starts_with(char::is_alphabetic));
    let is_known = error.position() > Some(0);
    // Where formulas are read, `sqr(2)`, `sinn(pi)` and `sqrt 2` are mistyped ones.
    let is_tight =
        text.trim_start_matches(char::is_alphanumeric).starts_with(['(', '/', '*', '^', '+']);
    let has_operand = after_name.contains(char::is_numeric) || after_name.contains("pi");
    let is_mistyped = style == style.expressions() && (is_tight || is_known) && has_operand;
    error.kind() != ErrorKind::Syntax || is_known && goes_on || is_mistyped
}

/// Whether a cell stands in for a value that is missing.
pub fn is_missing(cell: &str) -> bool {
    is_error_code(cell) || ["NA", "N/A", "n/a", "NULL", "null", "None"].contains(&cell)
}

/// Whether text starts with a spreadsheet's error code, in any language: `#SPILL!`, `#NV`,
/// `#¿NOMBRE?`, `#N/A N/A` or `Err:502`.
pub fn is_error_code(text: &str) -> bool {
    let Some(rest) = text.strip_prefix('#') else {
        let is_numbered = |(word, number): (&str, &str)| {
            word.chars().all(char::is_alphabetic)
                && number.len() == 3
                && number.parse::<u16>().is_ok()
        };
        return text.starts_with(char::is_alphabetic)
            && text.split_once(':').is_some_and(is_numbered);
    };
    let cell = rest.split([',', ';', '\t', '|']).next().unwrap_or_default().trim_end();
    let code = cell.split(' ').next().unwrap_or_default();
    let is_upper_case = !code.contains(char::is_lowercase) && (code == cell || code.contains('/'));
    code.starts_with(|c: char| c.is_alphabetic() || "¡¿".contains(c))
        && (is_upper_case || code.ends_with(['!', '?']) || ["Error", "Deleted"].contains(&cell))
}

/// Whether text is only digits, signs, points and slashes, so has nothing to trim or unquote.
#[inline]
pub fn is_bare(text: &str) -> bool {
    let is_plain = |byte: u8| (b'-'..=b'9').contains(&byte);
    text.ends_with(|c: char| c.is_ascii_digit())
        && text.bytes().fold(true, |all, byte| all & is_plain(byte))
}

/// Whether a cell labels its row as a sum of the others.
pub fn is_total(cell: &str) -> bool {
    #[rustfmt::skip]
    const LABELS: [&str; 18] = [
        "total", "totals", "subtotal", "sum", "grand", "summe", "gesamt", "gesamtsumme", "gesamtergebnis",
        "totale", "totaal", "totalt", "suma", "summa", "razem", "итого", "合計", "合计",
    ];
    let first_word =
        cell.trim_start_matches('*').split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    // Most cells are codes such as `A1`, and this spares a stream the search.
    if first_word.len() < "sum".len() {
        return false;
    }
    let lower = || first_word.chars().flat_map(char::to_lowercase);
    let matches = |label: &&str| label.len() == first_word.len() && lower().eq(label.chars());
    match LABELS.iter().copied().find(matches) {
        Some("grand") => cell.split_whitespace().nth(1).is_some_and(is_total),
        label => label.is_some(),
    }
}

/// Whether a digit comes before any letter, as in `-5`, `$5` and `(5)`.
pub fn starts_with_digit(cell: &str) -> bool {
    cell.trim_start_matches(|c: char| !c.is_alphanumeric()).starts_with(char::is_numeric)
}

pub fn is_year(cell: &str) -> bool {
    cell.len() == 4 && cell.parse().is_ok_and(|year: u16| (1800..2200).contains(&year))
}

/// Removes padding, with the marks that joined files and copied text leave behind.
pub fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| {
        c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\x1a')
    })
}

/// Removes padding and quotes, or the apostrophe with which a spreadsheet marks text.
pub fn unquote(text: &str) -> &str {
    let text = trim(text);
    if !text.starts_with(['"', '\'', '“', '=']) {
        return text;
    }
    let between = |(open, close): (&str, &str)| text.strip_prefix(open)?.strip_suffix(close);
    let pairs = [("\"", "\""), ("'", "'"), ("“", "”"), ("=\"", "\""), ("'", "")];
    pairs.into_iter().find_map(between).map_or(text, trim)
}
