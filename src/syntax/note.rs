//! Remarks on how text was read.

use core::fmt;

/// A choice made in reading a number or answering for it, which its writer may want to hear of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Note {
    /// `5' 3"` was read as 63.
    FeetAsInches,
    /// `1-1/2` was read as a mixed number, and not as a subtraction.
    HyphenAsMixed,
    /// `0.707(2)` was read as repeating digits, and not as an uncertainty.
    BracketsAsPeriod,
    /// `1.234 €` was read with a decimal point, and not as thousands.
    PointAsDecimal,
    /// A number has the other decimal mark than its [`Separators`](super::Separators).
    OtherDecimalMark,
    /// `(3.25)` or `3.25-` was read as negative.
    AccountingSign,
    /// `sqrt(2,5)` was read with a decimal comma, and not as two arguments.
    CommaAsDecimal,
    /// `1920×1080` was read as a product, and not as a screen's shape.
    SizeAsProduct,
    /// `99-032` was read as a difference, and not as a bond's price or a date.
    CodeAsDifference,
    /// A formula is exact, so its simplest fraction is itself.
    FormulaAsExact,
    /// Digits were named only by taking them as cut off.
    DigitsAsCutOff,
    /// Digits were named only by taking them as a double.
    DigitsAsDouble,
    /// The values exactly as typed have another short ratio.
    RatioAsRounded,
    /// A small tolerance gives a far simpler ratio.
    SimplerWithTolerance,
    /// A few last places of tolerance give a far simpler fraction.
    SimplerWithUlps,
    /// The values may be shares of one whole, but their numerators do not add up to it.
    SharesDoNotAddUp,
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::FeetAsInches => "feet and inches are read as inches",
            Self::HyphenAsMixed => {
                "this is read as a mixed number; to subtract, put spaces around the minus"
            }
            Self::BracketsAsPeriod => "digits in parentheses are read as repeating; if they are an uncertainty, leave them out",
            Self::PointAsDecimal => {
                "the point is read as a decimal mark; thousands are written 1000 or 1_000"
            }
            Self::OtherDecimalMark => {
                "this decimal mark is not the one that the other numbers are read with"
            }
            Self::AccountingSign => "this is read as negative, as an accountant means it",
            Self::CommaAsDecimal => "the comma is read as a decimal mark",
            Self::SizeAsProduct => "this is read as a product",
            Self::CodeAsDifference => "this is read as one number subtracted from another, not as a date or a price in 32nds",
            Self::FormulaAsExact => "a formula is exact, so nothing is simplified without a tolerance",
            Self::DigitsAsCutOff => "the digits are taken as cut off, since rounded they name nothing",
            Self::DigitsAsDouble => "the digits are taken as a double, whose last few may be wrong",
            Self::RatioAsRounded => "the values are taken as rounded",
            Self::SimplerWithTolerance => "the values are taken as right to their last digit",
            Self::SimplerWithUlps => "the last places are taken as right",
            Self::SharesDoNotAddUp => "the numerators do not add up to the denominator",
        })
    }
}

/// A set of notes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Notes(u16);

impl Notes {
    pub(super) fn add(&mut self, note: Note) {
        self.0 |= 1 << note as u8;
    }

    #[inline]
    pub(crate) fn without(self, note: Note) -> Self {
        Self(self.0 & !(1 << note as u8))
    }

    #[inline]
    pub(crate) fn iter(self) -> impl Iterator<Item = Note> + Clone {
        use Note::*;
        /// Those that reading can give.
        const ALL: &[Note] = &[
            FeetAsInches,
            HyphenAsMixed,
            BracketsAsPeriod,
            PointAsDecimal,
            OtherDecimalMark,
            AccountingSign,
            CommaAsDecimal,
            SizeAsProduct,
            CodeAsDifference,
        ];
        let possible = if self.0 == 0 { &[] } else { ALL };
        possible.iter().copied().filter(move |&note| self.0 >> note as u8 & 1 == 1)
    }
}
