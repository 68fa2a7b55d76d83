//! Writing and reading the stored forms.

use alloc::{string::ToString, vec::Vec};
use core::{any::type_name, fmt, marker::PhantomData, str::FromStr};

use ::serde::de::{self, SeqAccess, Visitor};
use ::serde::{Deserialize, Deserializer, Serializer, ser};
use num_bigint::{BigInt, BigUint};

use crate::{Error, Rational, limits::MAX_DIGITS};

/// Refuses what could not be read back, so that nothing stored is ever lost.
pub(super) fn serialize<S: Serializer>(
    value: &impl fmt::Display,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let text = value.to_string();
    if text.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() > MAX_DIGITS) {
        return Err(ser::Error::custom(format_args!(
            "an integer is past the limit of {MAX_DIGITS} digits"
        )));
    }
    serializer.serialize_str(&text)
}

/// The same for a type whose values may be built past the limits on its text.
pub(super) fn serialize_checked<T: fmt::Display + FromStr<Err = Error>, S: Serializer>(
    value: &T,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let text = value.to_string();
    text.parse::<T>().map_err(ser::Error::custom)?;
    serializer.serialize_str(&text)
}

pub(super) fn deserialize<'de, T: FromStr<Err = Error>, D: Deserializer<'de>>(
    deserializer: D,
    expecting: &'static str,
) -> Result<T, D::Error> {
    deserializer.deserialize_str(Parser { expecting, target: PhantomData })
}

struct Parser<T> {
    expecting: &'static str,
    target: PhantomData<T>,
}

impl<T: FromStr<Err = Error>> Visitor<'_> for Parser<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.expecting)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }
}

/// Also reads an integer, and the pair that num-rational stores.
///
/// Only JSON is asked what it holds. postcard cannot tell, and CSV or YAML would round a long
/// integer or a decimal to a double, where asking for a string gets it whole.
///
/// Serde has no way to ask a format's name: `is_human_readable` is true of all three, and a request
/// that fails has used up its value. So JSON is known by the path of its error type. If that
/// changed, strings would still be read and integers and pairs refused, never misread, and a test
/// would fail.
pub(super) fn deserialize_number<
    'de,
    T: FromStr<Err = Error> + From<Rational>,
    D: Deserializer<'de>,
>(
    deserializer: D,
    expecting: &'static str,
) -> Result<T, D::Error> {
    let visitor = NumberParser(Parser { expecting, target: PhantomData });
    if type_name::<D::Error>().starts_with("serde_json::") {
        deserializer.deserialize_any(visitor)
    } else {
        deserializer.deserialize_str(visitor)
    }
}

struct NumberParser<T>(Parser<T>);

impl<'de, T: FromStr<Err = Error> + From<Rational>> Visitor<'de> for NumberParser<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, a 64-bit integer, or a pair of integers", self.0.expecting)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        self.0.visit_str(text)
    }

    fn visit_i64<E>(self, whole: i64) -> Result<T, E> {
        Ok(Rational::from(whole).into())
    }

    fn visit_u64<E>(self, whole: u64) -> Result<T, E> {
        Ok(Rational::from(whole).into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<T, A::Error> {
        let mut part =
            |index| pair.next_element()?.ok_or_else(|| de::Error::invalid_length(index, &self));
        let (Part(num), Part(den)) = (part(0)?, part(1)?);
        if pair.next_element::<de::IgnoredAny>()?.is_some() {
            return Err(de::Error::invalid_length(3, &self));
        }
        Rational::new(num, den).map(T::from).map_err(de::Error::custom)
    }
}

/// A machine integer, or a `BigInt`'s sign and 32-bit digits.
struct Part(BigInt);

impl<'de> Deserialize<'de> for Part {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(PartParser).map(Self)
    }
}

struct PartParser;

impl<'de> Visitor<'de> for PartParser {
    type Value = BigInt;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a 64-bit integer, or a sign and digits as num-bigint stores them")
    }

    fn visit_i64<E>(self, whole: i64) -> Result<BigInt, E> {
        Ok(whole.into())
    }

    fn visit_u64<E>(self, whole: u64) -> Result<BigInt, E> {
        Ok(whole.into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut big: A) -> Result<BigInt, A::Error> {
        match (big.next_element::<i8>()?, big.next_element::<Vec<u32>>()?) {
            (Some(sign @ -1..=1), Some(digits)) => Ok(BigInt::from(BigUint::new(digits)) * sign),
            _ => Err(de::Error::invalid_value(de::Unexpected::Seq, &self)),
        }
    }
}
