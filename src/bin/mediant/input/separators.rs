//! Decimal commas and grouped digits, read only where they can mean one thing.

use std::borrow::Cow;

use super::quoted;
use crate::output::terminal;

/// What a comma in a number may be, given where the number stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Separators {
    /// A line of its own, where a comma may also separate columns.
    Line,
    /// A cell of a comma-separated table.
    CommaCell,
    Argument,
    /// A cell of a semicolon- or tab-separated table that has shown no decimal mark yet.
    UndecidedCell,
    /// The same, after a decimal point. It is then read as an argument is.
    PointCell,
    /// The user has said so, or the column has shown one.
    DecimalComma,
}

/// Marks that never do anything but group digits.
const GROUP_MARKS: [char; 5] = ['\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

impl Separators {
    /// Rewrites a number with a decimal point and no grouping, and learns a column's habit.
    pub fn normalize<'a>(&mut self, text: &'a str) -> Result<Cow<'a, str>, String> {
        let is_plain = text.is_ascii()
            && !text.contains([',', '\''])
            && matches!(self, Self::Line | Self::CommaCell);
        if is_plain || text.starts_with('[') {
            return Ok(text.into());
        }
        let mut text = Cow::Borrowed(text);
        if text.contains(|c| from_full_width(c) != c) {
            text = text.chars().map(from_full_width).collect();
        }
        if let Some(mark) = GROUP_MARKS.into_iter().find(|&mark| is_grouped(&text, mark)) {
            text = text.replace(mark, "").into();
        }
        let (commas, points) = (text.matches(',').count(), text.matches('.').count());
        let is_surely_grouped = |mark: char| is_grouped(&text, mark) && commas + points > 1;
        if *self != Self::Line && is_surely_grouped(',') {
            return Ok(text.replace(',', "").into());
        }
        if !matches!(self, Self::Line | Self::CommaCell) && is_surely_grouped('.') {
            return Ok(text.replace('.', "").replace(',', ".").into());
        }
        if commas == 0 {
            return self.check_point(&text).map(|()| text);
        }
        self.check_comma(&text)?;
        // With a second mark in one number, leave the text as typed for the parser to refuse.
        if text.split(['/', ':']).any(|part| part.matches([',', '.']).count() > 1) {
            return Ok(text);
        }
        Ok(text.replace(',', ".").into())
    }

    fn check_point(&mut self, text: &str) -> Result<(), String> {
        match self {
            Self::DecimalComma if is_grouped(text, '.') => Err(format!(
                "{} is ambiguous beside decimal commas: the point may group thousands",
                quoted(text)
            )),
            Self::UndecidedCell if text.contains('.') && !is_grouped(text, '.') => {
                *self = Self::PointCell;
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn check_comma(&mut self, text: &str) -> Result<(), String> {
        let advice = match self {
            Self::Line => {
                "pass --decimal-comma if it is a decimal mark, or --column if it separates columns"
            }
            Self::CommaCell => "pass --decimal-comma if it is a decimal mark",
            Self::Argument | Self::PointCell if is_grouped(text, ',') => {
                "it may group thousands; leave it out if so, and pass --decimal-comma if not"
            }
            Self::UndecidedCell => {
                if is_grouped(text, ',') {
                    terminal::note(&format!(
                        "reading the comma in {} as a decimal mark, not as thousands",
                        quoted(text)
                    ));
                }
                *self = Self::DecimalComma;
                return Ok(());
            }
            _ => return Ok(()),
        };
        Err(format!("the comma in {} is ambiguous: {advice}", quoted(text)))
    }
}

/// East Asian keyboards type digits and signs in a block that mirrors ASCII.
fn from_full_width(c: char) -> char {
    if ('！'..='～').contains(&c) { char::from((u32::from(c) - 0xfee0) as u8) } else { c }
}

/// Whether `mark` splits the whole part as thousands are split, as in `12,345.6` but not `0,125`.
pub fn is_grouped(text: &str, mark: char) -> bool {
    let unsigned = text.trim_start_matches(['-', '+', '−']);
    let end = unsigned.find(|c: char| !c.is_ascii_digit() && c != mark).unwrap_or(unsigned.len());
    let (whole, rest) = unsigned.split_at(end);
    let Some((first, others)) = whole.split_once(mark) else { return false };
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && others.split(mark).all(|group| group.len() == 3)
        && !rest.starts_with(['e', 'E', '('])
        && !rest.contains([mark, '/', '⁄'])
}
