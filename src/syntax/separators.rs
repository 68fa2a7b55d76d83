//! What a comma or a point in a number may be.

/// What commas and points mean in a number. This matters most for `1,234` and `1.234`, which are
/// ambiguous.
///
/// | | `1,234` | `1.234` | `3,14`, `1,234.5` and `1.234,5` |
/// |---|---|---|---|
/// | `Unknown` | refused | 1.234 | read |
/// | `DecimalPoint` | 1234 | 1.234 | read |
/// | `DecimalComma` | 1.234 | refused | read |
/// | `GroupingPoint` | 1.234 | 1234 | read |
/// | `Mixed` | refused | refused | read |
/// | `NoCommas` | refused | 1.234 | refused |
///
/// A comma after `$`, `£` or `₹` groups thousands, unless commas are known to be decimal marks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Separators {
    /// Nothing is known about the convention, so each number is judged by itself.
    #[default]
    Unknown,
    /// The decimal mark is a point.
    DecimalPoint,
    /// The decimal mark is a comma.
    DecimalComma,
    /// The decimal mark is a comma, and points group thousands.
    GroupingPoint,
    /// Both decimal points and decimal commas have been seen.
    Mixed,
    /// Commas and plain spaces may separate one number from the next, so they do not count as
    /// decimal marks or thousands separators.
    NoCommas,
}

impl Separators {
    pub(super) fn has_decimal_comma(self) -> bool {
        matches!(self, Self::DecimalComma | Self::GroupingPoint)
    }
}

/// The separators that have been seen in some numbers.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct ObservedSeparators {
    pub(super) decimal_point: bool,
    pub(super) decimal_comma: bool,
    pub(super) grouping_point: bool,
    /// A point before three digits, which may be a decimal mark or may group thousands.
    pub(super) ambiguous_point: bool,
}

impl ObservedSeparators {
    pub(super) fn and(self, other: Self) -> Self {
        Self {
            decimal_point: self.decimal_point || other.decimal_point,
            decimal_comma: self.decimal_comma || other.decimal_comma,
            grouping_point: self.grouping_point || other.grouping_point,
            ambiguous_point: self.ambiguous_point || other.ambiguous_point,
        }
    }

    pub(super) fn separators(self) -> Separators {
        match (self.decimal_point, self.decimal_comma || self.grouping_point) {
            (false, false) => Separators::Unknown,
            (true, false) => Separators::DecimalPoint,
            (false, true) if self.grouping_point => Separators::GroupingPoint,
            (false, true) => Separators::DecimalComma,
            (true, true) => Separators::Mixed,
        }
    }
}
