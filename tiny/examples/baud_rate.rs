//! A serial port's fractional divider, worked out and checked by the compiler.

use mediant_tiny::Fraction;

const CLOCK_HZ: u32 = 25_000_000;
const BAUD: u32 = 115_200;
const SAMPLES_PER_BIT: u32 = 16;

/// The port multiplies its clock by one 8-bit register over another.
const DIVIDER: Fraction<u32> = Fraction { num: BAUD * SAMPLES_PER_BIT, den: CLOCK_HZ }
    .closest(255, 255)
    .expect("the clock and the bounds are not zero");

const REACHED: u32 = CLOCK_HZ / SAMPLES_PER_BIT * DIVIDER.num / DIVIDER.den;

const _: () = assert!(REACHED.abs_diff(BAUD) < BAUD / 100, "the rate is over 1% off");

fn main() {
    println!("{}/{} of {CLOCK_HZ} Hz gives {REACHED} baud", DIVIDER.num, DIVIDER.den);
}
