//! Short numbers to and from ASCII digits, a word at a time.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::bits::from_limbs;

/// The most digits that always fit a word.
pub(crate) const WORD_DIGITS: usize = 19;

/// 10¹⁹, whose top bit is set.
const BASE: u64 = 10u64.pow(WORD_DIGITS as u32);

/// The powers of five. Shifted left by its exponent, each is a power of ten.
pub(crate) const FIVES: [u64; WORD_DIGITS + 1] = {
    let (mut powers, mut index) = ([1; _], 1);
    while index <= WORD_DIGITS {
        (powers[index], index) = (5 * powers[index - 1], index + 1);
    }
    powers
};

const EIGHT_PLACES: u64 = 10u64.pow(8);
const SIXTEEN_PLACES: u64 = 10u64.pow(16);

/// A 1 in each byte.
const BYTES: u64 = u64::MAX / 255;

/// The number of digits that `text` starts with.
#[inline]
pub(crate) fn count_digits(text: &[u8]) -> usize {
    let is_digit_in_each_byte = |chunk: &&[u8; 8]| {
        let values = u64::from_le_bytes(**chunk) ^ (BYTES * u64::from(b'0'));
        (values | values.wrapping_add(BYTES * 6)) & (BYTES * 0xf0) == 0
    };
    let count = 8 * text.as_chunks().0.iter().take_while(is_digit_in_each_byte).count();
    count + text[count..].iter().take_while(|byte| byte.is_ascii_digit()).count()
}

/// The value of at most [`WORD_DIGITS`] digits.
#[inline]
pub(crate) fn read_word(digits: &[u8]) -> u64 {
    // Each product joins neighbouring lanes into one twice as wide.
    let eight = |chunk: &[u8; 8]| {
        let ones = u64::from_le_bytes(*chunk) & (BYTES * 0xf);
        let pairs = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
        let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
        (fours.wrapping_mul(10_000) + (fours >> 32)) & 0xffff_ffff
    };
    let (chunks, rest) = digits.as_chunks();
    let head = chunks.iter().fold(0, |value, chunk| value * EIGHT_PLACES + eight(chunk));
    rest.iter().fold(head, |value, digit| value * 10 + u64::from(digit - b'0'))
}

/// The value of any digits, in quadratic time.
pub(super) fn read(digits: &[u8]) -> BigUint {
    let (head, rest) = digits.split_at(digits.len() % WORD_DIGITS);
    let words = rest.chunks(WORD_DIGITS).map(|chunk| u128::from(read_word(chunk)));
    if digits.len() <= 2 * WORD_DIGITS {
        return words
            .fold(read_word(head).into(), |value: u128, word| value * u128::from(BASE) + word)
            .into();
    }
    let mut limbs = Vec::with_capacity(digits.len() / WORD_DIGITS + 1);
    limbs.push(read_word(head));
    for mut carry in words {
        for limb in &mut limbs {
            carry += u128::from(*limb) * u128::from(BASE);
            (*limb, carry) = (carry as u64, carry >> 64);
        }
        limbs.push(carry as u64);
    }
    from_limbs(&limbs)
}

/// The eight digits of a number below 10⁸, with the first in the lowest byte.
#[inline]
fn eight_digits(n: u64) -> [u8; 8] {
    // Each product divides every lane at once, and the remainders go into the lanes' upper halves.
    let fours = (n / 10_000) | (n % 10_000) << 32;
    let hundreds = ((fours * 10_486) >> 20) & 0x7f_0000_007f;
    let pairs = hundreds | (fours - 100 * hundreds) << 16;
    let tens = ((pairs * 103) >> 10) & 0x000f_000f_000f_000f;
    (tens | (pairs - 10 * tens) << 8 | (BYTES * u64::from(b'0'))).to_le_bytes()
}

/// The digits of a number below 10⁸.
pub(crate) struct ShortDigits {
    /// The digits, and then zero bytes.
    pub(crate) padded: [u8; 8],
    pub(crate) len: usize,
}

impl ShortDigits {
    #[inline]
    pub(crate) fn of(n: u64) -> Option<Self> {
        if n >= EIGHT_PLACES {
            return None;
        }
        let digits = u64::from_le_bytes(eight_digits(n));
        let zeros = (digits & (BYTES * 0xf) | 1 << 56).trailing_zeros() / 8;
        Some(Self { padded: (digits >> (8 * zeros)).to_le_bytes(), len: 8 - zeros as usize })
    }

    /// The same, for a number that is seldom past two digits.
    #[inline]
    pub(crate) fn of_few(n: u64) -> Option<Self> {
        if n >= 100 {
            return Self::of(n);
        }
        let (tens, is_single) = ((n * 103) >> 10, u64::from(n < 10));
        let digits = (tens | (n - 10 * tens) << 8 | 0x3030) >> (8 * is_single);
        Some(Self { padded: digits.to_le_bytes(), len: 2 - is_single as usize })
    }
}

/// Writes `n` at the start of `room`, and returns its length. At least eight bytes are overwritten.
#[inline(always)]
pub(crate) fn write_word(n: u64, room: &mut [u8]) -> usize {
    let lower = [n / EIGHT_PLACES % EIGHT_PLACES, n % EIGHT_PLACES];
    let (head, lower) = match n {
        ..EIGHT_PLACES => (ShortDigits::of(n), &lower[2..]),
        EIGHT_PLACES..SIXTEEN_PLACES => (ShortDigits::of_few(n / EIGHT_PLACES), &lower[1..]),
        _ => (ShortDigits::of_few(n / SIXTEEN_PLACES), &lower[..]),
    };
    let ShortDigits { padded, mut len } = head.expect("a word has 20 digits");
    room[..8].copy_from_slice(&padded);
    for &chunk in lower {
        room[len..len + 8].copy_from_slice(&eight_digits(chunk));
        len += 8;
    }
    len
}

/// Writes `n` at the end of `digits`, which are all `0` and enough, in quadratic time.
#[inline]
pub(super) fn write(n: &BigUint, digits: &mut [u8]) {
    let mut limbs = n.to_u64_digits();
    let mut places = digits.rchunks_mut(WORD_DIGITS);
    while !limbs.is_empty() {
        // Divisions that share a pass overlap, where each alone waits for its last remainder.
        let mut remainders = [0; 3];
        for limb in limbs.iter_mut().rev() {
            *limb = remainders.iter_mut().fold(*limb, |low, high| divide_by_base(high, low));
        }
        for (remainder, place) in remainders.into_iter().zip(&mut places) {
            let chunks = [
                remainder / SIXTEEN_PLACES,
                remainder / EIGHT_PLACES % EIGHT_PLACES,
                remainder % EIGHT_PLACES,
            ];
            place.copy_from_slice(&chunks.map(eight_digits).as_flattened()[24 - place.len()..]);
        }
        limbs.truncate(limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1));
    }
}

/// Divides two words by [`BASE`], and leaves the remainder in `high`, which is below it. After
/// Möller and Granlund, "Improved division by invariant integers" (2011).
#[inline(always)]
fn divide_by_base(high: &mut u64, low: u64) -> u64 {
    const RECIPROCAL: u128 = u128::MAX / BASE as u128 - (1 << 64);
    let estimate = RECIPROCAL * u128::from(*high) + (u128::from(*high) << 64 | u128::from(low));
    let quotient = ((estimate >> 64) as u64).wrapping_add(1);
    let remainder = low.wrapping_sub(quotient.wrapping_mul(BASE));
    let is_over = remainder > estimate as u64;
    let remainder =
        core::hint::select_unpredictable(is_over, remainder.wrapping_add(BASE), remainder);
    let is_under = remainder >= BASE;
    *high = if is_under { remainder - BASE } else { remainder };
    quotient.wrapping_sub(is_over.into()).wrapping_add(is_under.into())
}
