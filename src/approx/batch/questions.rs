//! The questions that can be asked of a slice.

use alloc::vec::Vec;

use num_bigint::Sign;
use num_rational::Ratio;

use super::driver::Batch;
use super::sink::{Sink, Slices};
#[cfg(feature = "simd")]
use super::{
    bounded::{Bounded, Closest},
    fractions,
    simplest::Simplest,
};
use crate::approx::positive_bound;
use crate::{
    Approx, Digits, Error, PrimitiveFloat, PrimitiveInteger, Rational, Real, best_approx, simplest,
};
#[cfg(feature = "simd")]
use crate::{
    real::{Word, WordFraction},
    simd::BackEnd,
};

/// The kernel for an optional question, on the widest back end.
#[cfg(feature = "simd")]
macro_rules! kernel {
    ($question:expr) => {
        BackEnd::all()
            .next()
            .zip($question)
            .map(|(back_end, question)| super::kernel::kernel_on(back_end, question))
    };
}

#[cfg(not(feature = "simd"))]
macro_rules! kernel {
    ($question:expr) => {
        None::<fn(&[f64; super::driver::BLOCK], &mut super::driver::Answers)>
    };
}

/// Returns [`best_approx`](crate::best_approx) of each value, several times faster than a loop.
///
/// The results are identical to those of `best_approx`. The speed comes from SIMD instructions
/// (AVX-512, AVX2 or NEON), which are used if `max_den` is at most 2⁵⁰.
///
/// With the `std` feature, the instruction set is chosen at run time. With `simd` alone, it is
/// chosen at compile time. With neither, this function calls `best_approx` in a loop.
///
/// # Errors
///
/// `max_den` is 0, or a value is NaN or infinite. [`Error::index`] locates the first bad value.
///
/// ```
/// let fractions = mediant::best_approx_many(&[0.75, 2.54, -0.333], 100)?;
/// assert_eq!(format!("{fractions:?}"), "[3/4, 127/50, -1/3]");
/// # Ok::<(), mediant::Error>(())
/// ```
#[inline] // So that its kernels are compiled only if it is called.
pub fn best_approx_many(values: &[f64], max_den: u64) -> Result<Vec<Rational>, Error> {
    positive_bound("max_den", &max_den.into())?;
    Batch { kernel: kernel!(Closest::new(max_den)), single: |x: f64| best_approx(x, max_den) }
        .answer(values, Vec::with_capacity(values.len()))
}

/// Returns [`simplest`] of each float, several times faster than a loop.
///
/// # Errors
///
/// A value is NaN or infinite. [`Error::index`] locates the first bad value.
///
/// ```
/// let fractions = mediant::simplest_many(&[1.0_f32 / 3.0, 0.1])?;
/// assert_eq!(format!("{fractions:?}"), "[1/3, 1/10]");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn simplest_many(values: &[impl PrimitiveFloat]) -> Result<Vec<Rational>, Error> {
    simplest_to(values, Vec::with_capacity(values.len()))
}

/// Like [`simplest_many`], but writes the numerators to `nums` and the denominators to `dens`.
///
/// It allocates only for a value whose magnitude is below 2⁻⁷², or for a result that does not fit
/// 64-bit integers.
///
/// # Errors
///
/// The slices differ in length, a value is NaN or infinite, or a result does not fit `T`.
/// [`Error::index`] locates the first bad value. The results before it have been written.
pub fn simplest_into<T: PrimitiveInteger>(
    values: &[impl PrimitiveFloat],
    nums: &mut [T],
    dens: &mut [T],
) -> Result<(), Error> {
    simplest_to(values, Slices::new(values.len(), nums, dens)?).map(drop)
}

fn simplest_to<F: PrimitiveFloat, K: Sink>(values: &[F], sink: K) -> Result<K, Error> {
    Batch { kernel: kernel!(Some(Simplest::of::<F>())), single: |x: F| simplest(x) }
        .answer(values, sink)
}

/// Returns [`fit`](crate::fit) of each float. For types of up to 32 bits, this is several times
/// faster than a loop.
///
/// # Errors
///
/// A value is NaN or outside the range of `T`. [`Error::index`] locates the first bad value.
///
/// ```
/// let fitted = mediant::fit_many::<u8>(&[0.75, std::f64::consts::PI])?;
/// assert_eq!(fitted[1].to_string(), "245/78");
/// # Ok::<(), mediant::Error>(())
/// ```
pub fn fit_many<T: PrimitiveInteger>(
    values: &[impl PrimitiveFloat],
) -> Result<Vec<Ratio<T>>, Error> {
    Approx::new().within_type::<T>().best_to(values, Vec::with_capacity(values.len()))
}

impl Approx {
    /// Returns [`best`](Self::best) of each float. If a bound is at most 2⁵⁰, this is several times
    /// faster than a loop.
    ///
    /// # Errors
    ///
    /// As for [`best`](Self::best). [`Error::index`] locates the first value that fails.
    ///
    /// ```
    /// use mediant::{Approx, Rounding};
    ///
    /// let below = Approx::new().max_num(30).max_den(10).round(Rounding::Down);
    /// assert_eq!(format!("{:?}", below.best_many(&[0.35, 3.1416])?), "[1/3, 25/8]");
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn best_many(&self, values: &[impl PrimitiveFloat]) -> Result<Vec<Rational>, Error> {
        self.best_to(values, Vec::with_capacity(values.len()))
    }

    /// Computes [`fit`](Self::fit) of each float, and writes the numerators to `nums` and the
    /// denominators to `dens`. For types of up to 64 bits, it does not allocate.
    ///
    /// # Errors
    ///
    /// The slices differ in length, or [`fit`](Self::fit) fails for a value. [`Error::index`]
    /// locates the first value that fails. The results before it have been written.
    ///
    /// ```
    /// let (mut nums, mut dens) = ([0_i32; 2], [0; 2]);
    /// mediant::Approx::new().max_den(100).fit_into(&[0.75_f32, -2.54], &mut nums, &mut dens)?;
    /// assert_eq!((nums, dens), ([3, -127], [4, 50]));
    /// # Ok::<(), mediant::Error>(())
    /// ```
    pub fn fit_into<T: PrimitiveInteger>(
        &self,
        values: &[impl PrimitiveFloat],
        nums: &mut [T],
        dens: &mut [T],
    ) -> Result<(), Error> {
        self.clone()
            .within_type::<T>()
            .best_to(values, Slices::new(values.len(), nums, dens)?)
            .map(drop)
    }

    fn best_to<F: PrimitiveFloat, K: Sink>(&self, values: &[F], sink: K) -> Result<K, Error> {
        self.bounds::<u64>(Sign::Plus)?;
        Batch { kernel: kernel!(Bounded::new(self)), single: |x: F| self.best(x.into()) }
            .answer(values, sink)
    }
}

/// [`Approx::best`] of each short fraction that a kernel can answer for, and `None` for the rest.
/// Where there is no kernel, each value takes the single call.
#[inline(always)]
pub(crate) fn best_of_fractions(
    approx: &Approx,
    values: impl Iterator<Item = Option<impl Real>>,
) -> Vec<Option<Rational>> {
    #[cfg(feature = "simd")]
    if let Some((back_end, question)) = BackEnd::all().next().zip(Bounded::new(approx)) {
        let fractions = values.map(|value| match value?.in_machine_words()? {
            Word::Fraction(fraction) => Some(fraction),
            Word::Double(_) => None,
        });
        return fractions::answer(back_end, question, fractions);
    }
    values.map(|value| approx.best(value?).ok()).collect()
}

/// The same for [`simplest`] of rounded digits.
#[inline(always)]
pub(crate) fn simplest_of_decimals(
    values: impl Iterator<Item = Option<Digits>>,
) -> Vec<Option<Rational>> {
    #[cfg(feature = "simd")]
    if let Some(back_end) = BackEnd::all().next() {
        let fractions = values.map(|digits| {
            let digits = digits?;
            Some(WordFraction {
                sign: digits.value().sign(),
                magnitude: digits.rounded_in_words()?,
            })
        });
        return fractions::answer(back_end, Simplest::Decimal, fractions);
    }
    values.map(|digits| simplest(digits?).ok()).collect()
}
