//! Remarks on how text was read.

use core::fmt;

/// Defines [`Note`], its messages and the list of all notes from one table.
macro_rules! notes {
    ($($(#[$doc:meta])+ $Name:ident => $message:literal,)+) => {
        /// An assumption that was made about ambiguous input. You should show it to the user, and
        /// `Display` writes a message for that purpose.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Note {
            $($(#[$doc])+ $Name,)+
        }

        const ALL: &[Note] = &[$(Note::$Name),+];
        const MESSAGES: &[&str] = &[$($message),+];
    };
}

notes! {
    /// Feet and inches were converted to inches, so `5' 3"` was read as 63.
    FeetAsInches => "feet and inches are read as inches",
    /// `1-1/2` was read as a mixed number, and not as a subtraction.
    HyphenAsMixed => "this is read as a mixed number; to subtract, put spaces around the minus",
    /// `0.707(2)` was read as repeating digits, and not as an uncertainty.
    BracketsAsPeriod => "digits in parentheses are read as repeating; if they are an uncertainty, leave them out",
    /// `1.234 €` was read with a decimal point, and not as thousands.
    PointAsDecimal => "the point is read as a decimal mark; thousands are written 1000 or 1_000",
    /// A number's decimal mark is not the one that its [`Separators`](super::Separators) specify.
    OtherDecimalMark => "this decimal mark is not the one that the other numbers are read with",
    /// `(3.25)` or `3.25-` was read as negative.
    AccountingSign => "this is read as negative, as an accountant means it",
    /// `sqrt(2,5)` was read with a decimal comma, and not as two arguments.
    CommaAsDecimal => "the comma is read as a decimal mark",
    /// `1920×1080` was read as a product, and not as an aspect ratio.
    SizeAsProduct => "this is read as a product",
    /// `99-032` was read as a difference, and not as a bond's price or a date.
    CodeAsDifference => "this is read as one number subtracted from another, not as a date or a price in 32nds",
    /// A formula was taken as exact, so its simplest fraction is its own value.
    FormulaAsExact => "a formula is exact, so nothing is simplified without a tolerance",
    /// A constant was identified only by treating the digits as truncated.
    DigitsAsCutOff => "the digits are taken as cut off, since rounded they name nothing",
    /// A constant was identified only by treating the digits as a printed double.
    DigitsAsDouble => "the digits are taken as a double, whose last few may be wrong",
    /// The values were taken as rounded. Taken as exact, they have a different short ratio.
    RatioAsRounded => "the values are taken as rounded",
    /// Allowing a small tolerance would give a far simpler ratio.
    SimplerWithTolerance => "the values are taken as right to their last digit",
    /// Allowing an error of a few units in the last place would give a far simpler fraction.
    SimplerWithUlps => "the last places are taken as right",
    /// The values look like shares of one whole, but their numerators do not add up to the
    /// denominator.
    SharesDoNotAddUp => "the numerators do not add up to the denominator",
    /// `0.333...` was read as 1/3, and not as any number from 0.333 to 0.334.
    DotsAsRepeating => "the last digits are read as repeating for ever; if they do not, leave out the dots",
    /// `12/25/2024` was read as two divisions, and not as a date.
    DateAsQuotient => "this looks like a date, but is read as two divisions",
    /// `[1, 2, 3]` was read as a continued fraction, and not as three values.
    ListAsTerms => "this is read as one continued fraction, not as a list of values; to say that you mean that, put a semicolon after the first term",
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(MESSAGES[*self as usize])
    }
}

/// A set of notes, with one bit for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Notes(u64);

const _: () = assert!(ALL.len() <= u64::BITS as usize);

impl Notes {
    pub(crate) fn add(&mut self, note: Note) {
        self.0 |= 1 << note as u8;
    }

    pub(crate) fn without(self, note: Note) -> Self {
        Self(self.0 & !(1 << note as u8))
    }

    #[inline]
    pub(crate) fn iter(self) -> impl Iterator<Item = Note> + Clone {
        let possible = if self.0 == 0 { &[] } else { ALL };
        possible.iter().copied().filter(move |&note| self.0 >> note as u8 & 1 == 1)
    }
}
