//! Deciding once what `1,234` and `1.234` mean in a column of numbers.

use super::separators::Separators;
use super::style::Style;

/// The result of [`Style::decide_column`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ColumnStyle {
    /// What commas and points mean in the column.
    pub separators: Separators,
    /// `None` if no guess was needed. Otherwise, the index of the first cell whose value depends on
    /// the guess. You should tell the user about a guess.
    pub guessed_for: Option<usize>,
}

impl Style {
    /// Decides what commas and points mean in one column of a table.
    ///
    /// The column's own cells are examined first, as by [`separators_of`](Self::separators_of). If
    /// they do not settle it, as when they all look like `1,234`, the method guesses from the
    /// table's `other_cells`. Failing that, it guesses from the `delimiter` between the file's
    /// cells. If there is nothing to guess from, `1.234` is a decimal and `1,234` is an error.
    ///
    /// ```
    /// use mediant::syntax::{Separators, Style};
    ///
    /// let sure = Style::new().decide_column(&["1.234", "1.234,5"], [], None);
    /// assert_eq!((sure.separators, sure.guessed_for), (Separators::GroupingPoint, None));
    ///
    /// let guess = Style::new().decide_column(&["7", "1,234"], ["0.5"], None);
    /// assert_eq!((guess.separators, guess.guessed_for), (Separators::DecimalPoint, Some(1)));
    /// ```
    pub fn decide_column<'a>(
        self,
        column: &[&str],
        other_cells: impl IntoIterator<Item = &'a str>,
        delimiter: Option<char>,
    ) -> ColumnStyle {
        let sure = |separators| ColumnStyle { separators, guessed_for: None };
        let shown = self.separators_of(column);
        if shown != Separators::Unknown {
            return sure(shown);
        }
        let reads = |cell: &str, separators| self.separators(separators).check(cell).is_ok();
        let first_refused_by = |separators| {
            let is_refused =
                |cell: &&str| reads(cell, Separators::DecimalPoint) && !reads(cell, separators);
            column.iter().position(is_refused)
        };
        let Some(ambiguous) = first_refused_by(Separators::Mixed) else { return sure(shown) };
        let has_comma = first_refused_by(Separators::Unknown).is_some();
        let separators = match self.separators_of(other_cells) {
            Separators::Unknown if has_comma && matches!(delimiter, Some(';' | '\t')) => {
                Separators::DecimalComma
            }
            Separators::Unknown | Separators::Mixed if has_comma => return sure(Separators::Mixed),
            // Files with semicolons often group with points, so this is only a guess.
            Separators::Unknown if delimiter == Some(';') => Separators::DecimalPoint,
            Separators::Unknown | Separators::DecimalPoint if !has_comma => return sure(shown),
            Separators::Mixed => Separators::DecimalPoint,
            // Files with commas do not group with points, though an IP address looks grouped.
            _ if !has_comma && delimiter == Some(',') => Separators::DecimalPoint,
            elsewhere => elsewhere,
        };
        ColumnStyle { separators, guessed_for: Some(ambiguous) }
    }
}
