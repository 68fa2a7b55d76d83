//! FFmpeg's `av_d2q` and FLINT's continued fractions, from Debian's libavutil-dev and libflint-dev.

use std::ffi::{CString, c_char, c_int, c_long};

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
    fn fmpq_cfrac_bound(x: *const Fmpq) -> c_long;
    fn fmpq_get_cfrac(terms: *mut Fmpz, rest: *mut Fmpq, x: *const Fmpq, most: c_long) -> c_long;
}

/// A FLINT fraction. The few that a run makes are left to the process's end to free.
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
