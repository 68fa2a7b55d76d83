#![doc = include_str!("../README.md")]
#![no_std]

mod descent;
mod float;

/// A numerator and a denominator, both `u32` or both `u64`.
///
/// A value that you give need not be in lowest terms, and every answer is. Two are equal only if
/// their parts are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fraction<T> {
    /// The numerator.
    pub num: T,
    /// The denominator.
    pub den: T,
}

/// Which side of the value an answer may lie on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// Either side, as for `closest`.
    Nearest,
    /// At or below the value, as for `at_most`.
    Down,
    /// At or above the value, as for `at_least`.
    Up,
}

// A `const fn` cannot call a trait's methods, so each width is written by a macro.
macro_rules! questions {
    ($Word:ident, f32 in $Single:ident, f64 in $Double:ident) => {
        impl Fraction<$Word> {
            /// Returns the closest fraction whose parts are at most `max_num` and `max_den`. A tie
            /// goes to the smaller denominator, and then to the smaller numerator. Past `max_num`
            /// the closest is `max_num`/1.
            ///
            /// It is `None` for a zero denominator or bound. It costs three divisions for each
            /// term of the answer's continued fraction.
            pub const fn closest(self, max_num: $Word, max_den: $Word) -> Option<Self> {
                self.best(Rounding::Nearest, Self { num: max_num, den: max_den })
            }

            /// Returns the greatest fraction within the bounds that is at most this one, or `None`
            /// for a zero denominator or bound.
            pub const fn at_most(self, max_num: $Word, max_den: $Word) -> Option<Self> {
                self.best(Rounding::Down, Self { num: max_num, den: max_den })
            }

            /// Returns the least fraction within the bounds that is at least this one, or `None`
            /// for a zero denominator or bound, or a value past `max_num`.
            pub const fn at_least(self, max_num: $Word, max_den: $Word) -> Option<Self> {
                self.best(Rounding::Up, Self { num: max_num, den: max_den })
            }

            questions!(from_f32, f32 in $Single, $Word);
            questions!(from_f64, f64 in $Double, $Word);
        }
    };
    ($name:ident, $Float:ident in $Wide:ident, $Word:ident) => {
        /// Returns [`closest`](Self::closest), [`at_most`](Self::at_most) or
        /// [`at_least`](Self::at_least) of a float's exact value, with no floating-point
        /// arithmetic. It is also `None` for a value that is negative, NaN or infinite.
        pub const fn $name(
            x: $Float,
            rounding: Rounding,
            max_num: $Word,
            max_den: $Word,
        ) -> Option<Self> {
            let Some(x) = float::Dyadic::$name(x) else { return None };
            let bound = Fraction { num: max_num as $Wide, den: max_den as $Wide };
            match Fraction::<$Wide>::standing_for(x).best(rounding, bound) {
                Some(best) => Some(Self { num: best.num as $Word, den: best.den as $Word }),
                None => None,
            }
        }
    };
}
questions!(u32, f32 in u64, f64 in u128);
questions!(u64, f32 in u128, f64 in u128);
