//! Serde support: a type is stored as the string that it prints, and parsed when read.

/// Implements `Serialize` and `Deserialize` through `Display` and `FromStr`.
macro_rules! serde_as_string {
    ($Type:ty, $expecting:literal) => {
        #[cfg(feature = "serde")]
        impl ::serde::Serialize for $Type {
            fn serialize<S: ::serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                $crate::rational::serde::text::serialize(self, serializer)
            }
        }

        #[cfg(feature = "serde")]
        impl<'de> ::serde::Deserialize<'de> for $Type {
            fn deserialize<D: ::serde::Deserializer<'de>>(
                deserializer: D,
            ) -> Result<Self, D::Error> {
                $crate::rational::serde::text::deserialize(deserializer, $expecting)
            }
        }
    };
}
pub(crate) use serde_as_string;

serde_as_string!(super::Rational, "a fraction in a string, such as \"22/7\"");

#[cfg(feature = "serde")]
pub(crate) mod text {
    use alloc::string::ToString;
    use core::{fmt, marker::PhantomData, str::FromStr};

    use ::serde::{Deserializer, Serializer, de, ser};

    use crate::{Error, limits::MAX_DIGITS};

    /// Refuses what could not be read back, so that nothing stored is ever lost.
    pub(crate) fn serialize<S: Serializer>(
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

    pub(crate) fn deserialize<'de, T: FromStr<Err = Error>, D: Deserializer<'de>>(
        deserializer: D,
        expecting: &'static str,
    ) -> Result<T, D::Error> {
        deserializer.deserialize_str(Parser { expecting, target: PhantomData })
    }

    struct Parser<T> {
        expecting: &'static str,
        target: PhantomData<T>,
    }

    impl<T: FromStr<Err = Error>> de::Visitor<'_> for Parser<T> {
        type Value = T;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str(self.expecting)
        }

        fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
            text.parse().map_err(E::custom)
        }
    }
}
