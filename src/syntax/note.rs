//! Remarks on how text was read.

use core::fmt;

/// A choice made in reading a number, which its writer may want to hear of.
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
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::FeetAsInches => "feet and inches are read as inches",
            Self::HyphenAsMixed => {
                "this is read as a mixed number; to subtract, put spaces around the minus"
            }
            Self::BracketsAsPeriod => "digits in parentheses are read as repeating",
            Self::PointAsDecimal => {
                "the point is read as a decimal mark; thousands are written 1000 or 1_000"
            }
            Self::OtherDecimalMark => {
                "this decimal mark is not the one that the other numbers are read with"
            }
        })
    }
}

/// A set of notes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Notes(u8);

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
        const ALL: &[Note] =
            &[FeetAsInches, HyphenAsMixed, BracketsAsPeriod, PointAsDecimal, OtherDecimalMark];
        let possible = if self.0 == 0 { &[] } else { ALL };
        possible.iter().copied().filter(move |&note| self.0 >> note as u8 & 1 == 1)
    }
}
