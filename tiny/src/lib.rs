#![doc = include_str!("../README.md")]
#![no_std]

mod descent;
mod float;
mod simplest;

/// A numerator and a denominator, both `u32` or both `u64`.
///
/// A fraction that you pass in need not be in lowest terms, but every result is. `==` compares the
/// two fields, so 2/4 differs from 1/2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fraction<T> {
    /// The numerator.
    pub num: T,
    /// The denominator.
    pub den: T,
}

/// Which side of the value a result may lie on.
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
            /// Returns the closest fraction whose numerator is at most `max_num` and whose
            /// denominator is at most `max_den`.
            ///
            /// If two are equally close, it returns the one with the smaller denominator, and then
            /// the smaller numerator. For a value above `max_num`, the closest is `max_num`/1.
            ///
            /// Returns `None` if `self.den`, `max_num` or `max_den` is zero. The cost is three
            /// divisions for each term of the result's continued fraction.
            pub const fn closest(self, max_num: $Word, max_den: $Word) -> Option<Self> {
                self.best(Rounding::Nearest, Self { num: max_num, den: max_den })
            }

            /// Like [`closest`](Self::closest), but rounds down: it returns the greatest such
            /// fraction that is at most `self`.
            ///
            /// Returns `None` if `self.den`, `max_num` or `max_den` is zero.
            pub const fn at_most(self, max_num: $Word, max_den: $Word) -> Option<Self> {
                self.best(Rounding::Down, Self { num: max_num, den: max_den })
            }

            /// Like [`closest`](Self::closest), but rounds up: it returns the least such fraction
            /// that is at least `self`.
            ///
            /// Returns `None` if `self.den`, `max_num` or `max_den` is zero, or if `self` is above
            /// `max_num`.
            pub const fn at_least(self, max_num: $Word, max_den: $Word) -> Option<Self> {
                self.best(Rounding::Up, Self { num: max_num, den: max_den })
            }

            questions!(from_f32, simplest_f32, f32 in $Single, $Word);
            questions!(from_f64, simplest_f64, f64 in $Double, $Word);
        }
    };
    ($name:ident, $simplest:ident, $Float:ident in $Wide:ident, $Word:ident) => {
        /// Approximates the exact value of a float, without using floating-point arithmetic.
        ///
        /// `rounding` selects [`closest`](Self::closest), [`at_most`](Self::at_most) or
        /// [`at_least`](Self::at_least). Returns `None` where that method does, and also if `x` is
        /// negative, NaN or infinite.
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

        /// Returns the simplest fraction that rounds to a float, such as 2997/100 for 29.97. If that
        /// is past a bound, it returns the closest fraction within the bounds.
        ///
        /// A whole number is taken as exact. Returns `None` if `max_num` or `max_den` is zero, or if
        /// `x` is negative, NaN or infinite.
        pub const fn $simplest(x: $Float, max_num: $Word, max_den: $Word) -> Option<Self> {
            let Some(parts) = float::Dyadic::$name(x) else { return None };
            match Fraction::<$Wide>::simplest(parts) {
                Some(Fraction { num, den }) if num <= max_num as $Wide && den <= max_den as $Wide => {
                    Some(Self { num: num as $Word, den: den as $Word })
                }
                _ => Self::$name(x, Rounding::Nearest, max_num, max_den),
            }
        }
    };
}
questions!(u32, f32 in u64, f64 in u128);
questions!(u64, f32 in u128, f64 in u128);
