//! FFmpeg's `av_d2q` and FLINT's fractions, from Debian's libavutil-dev and libflint-dev.

use std::cmp::Ordering;
use std::ffi::{CStr, CString, c_char, c_int, c_long};
use std::ops::{Add, Div, Mul, Sub};
use std::{fmt, ptr};

#[repr(C)]
#[derive(Clone, Copy)]
pub struct AvRational {
    pub num: c_int,
    pub den: c_int,
}

#[link(name = "avutil")]
unsafe extern "C" {
    /// Takes and returns plain values, and is defined for all of them.
    pub safe fn av_d2q(x: f64, max: c_int) -> AvRational;
}

/// FLINT's integer is one word, and a zero word is a valid zero.
type Fmpz = c_long;

#[link(name = "flint")]
unsafe extern "C" {
    fn fmpq_set_str(x: *mut Fmpq, text: *const c_char, radix: c_int) -> c_int;
    fn fmpq_get_str(text: *mut c_char, radix: c_int, x: *const Fmpq) -> *mut c_char;
    fn fmpq_set(result: *mut Fmpq, x: *const Fmpq);
    fn fmpq_add(result: *mut Fmpq, a: *const Fmpq, b: *const Fmpq);
    fn fmpq_sub(result: *mut Fmpq, a: *const Fmpq, b: *const Fmpq);
    fn fmpq_mul(result: *mut Fmpq, a: *const Fmpq, b: *const Fmpq);
    fn fmpq_div(result: *mut Fmpq, a: *const Fmpq, b: *const Fmpq);
    fn fmpq_cmp(a: *const Fmpq, b: *const Fmpq) -> c_int;
    fn _fmpz_clear_mpz(x: Fmpz);
    fn fmpq_cfrac_bound(x: *const Fmpq) -> c_long;
    fn fmpq_get_cfrac(terms: *mut Fmpz, rest: *mut Fmpq, x: *const Fmpq, most: c_long) -> c_long;
}

/// A FLINT fraction.
#[repr(C)]
pub struct Fmpq {
    num: Fmpz,
    den: Fmpz,
}

impl Fmpq {
    /// Reads `p/q` in lowest terms.
    pub fn parse(text: &str) -> Self {
        let (mut x, text) = (Self { num: 0, den: 1 }, CString::new(text).expect("digits"));
        // SAFETY: `x` is a valid fraction and `text` ends in NUL.
        assert_eq!(unsafe { fmpq_set_str(&mut x, text.as_ptr(), 10) }, 0);
        x
    }

    /// Expands the fraction, and returns the number of terms.
    pub fn expand(&self) -> usize {
        let mut rest = Self { num: 0, den: 1 };
        // SAFETY: both fractions are valid, and `terms` holds the `most` integers that may be set.
        unsafe {
            let most = fmpq_cfrac_bound(self);
            let mut terms: Vec<Fmpz> = vec![0; most as usize];
            fmpq_get_cfrac(terms.as_mut_ptr(), &mut rest, self, most) as usize
        }
    }
}

/// This is what FLINT's inline `fmpq_clear` does.
impl Drop for Fmpq {
    #[inline]
    fn drop(&mut self) {
        for part in [self.num, self.den] {
            if part >> 62 == 1 {
                // SAFETY: those top bits mark a long integer, which this fraction owns.
                unsafe { _fmpz_clear_mpz(part) }
            }
        }
    }
}

impl Clone for Fmpq {
    fn clone(&self) -> Self {
        let mut copy = Self { num: 0, den: 1 };
        // SAFETY: both fractions are valid.
        unsafe { fmpq_set(&mut copy, self) };
        copy
    }
}

impl PartialEq for Fmpq {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Fmpq {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        // SAFETY: both fractions are valid.
        Some(unsafe { fmpq_cmp(self, other) }.cmp(&0))
    }
}

impl fmt::Display for Fmpq {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // SAFETY: given no buffer, FLINT makes one and ends it in NUL. It is left to the process's end.
        let text = unsafe { CStr::from_ptr(fmpq_get_str(ptr::null_mut(), 10, self)) };
        f.write_str(&text.to_string_lossy())
    }
}

macro_rules! operators {
    ($($Trait:ident $method:ident $function:ident),*) => {$(
        impl $Trait for &Fmpq {
            type Output = Fmpq;

            #[inline]
            fn $method(self, right: Self) -> Fmpq {
                let mut result = Fmpq { num: 0, den: 1 };
                // SAFETY: all three fractions are valid. FLINT aborts on a division by zero.
                unsafe { $function(&mut result, self, right) };
                result
            }
        }
    )*};
}
operators!(Add add fmpq_add, Sub sub fmpq_sub, Mul mul fmpq_mul, Div div fmpq_div);
