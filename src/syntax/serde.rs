//! Serde support: a type is stored as the string that it prints, and parsed when read.

/// Implements `Serialize` and `Deserialize` through `Display` and `FromStr`.
macro_rules! serde_as_string {
    ($Type:ty, $expecting:literal) => {
        serde_as_string!($Type, $expecting, deserialize, serialize);
    };
    ($Type:ty, $expecting:literal, $deserialize:ident, $serialize:ident) => {
        #[cfg(feature = "serde")]
        impl ::serde::Serialize for $Type {
            fn serialize<S: ::serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                $crate::syntax::serde::text::$serialize(self, serializer)
            }
        }

        #[cfg(feature = "serde")]
        impl<'de> ::serde::Deserialize<'de> for $Type {
            fn deserialize<D: ::serde::Deserializer<'de>>(
                deserializer: D,
            ) -> Result<Self, D::Error> {
                $crate::syntax::serde::text::$deserialize(deserializer, $expecting)
            }
        }
    };
}

serde_as_string!(
    crate::ContinuedFraction,
    "a continued fraction in a string, such as \"[3; 7, 16]\""
);
serde_as_string!(
    crate::continued_fraction::Periodic,
    "a periodic continued fraction in a string, such as \"[1; (2)]\""
);
serde_as_string!(
    crate::continued_fraction::Quadratic,
    "a quadratic irrational in a string, such as \"(1+sqrt(5))/2\""
);
serde_as_string!(
    crate::Number,
    "a number in a string, such as \"22/7\" or \"sqrt(2)\"",
    deserialize_number,
    serialize
);
serde_as_string!(
    crate::Rational,
    "a fraction in a string, such as \"22/7\"",
    deserialize_number,
    serialize
);

serde_as_string!(
    crate::Expression,
    "a formula in a string, such as \"log2(3/2)\"",
    deserialize_number,
    serialize_checked
);

serde_as_string!(crate::Unreduced, "a fraction in a string, such as \"4/8\"");
serde_as_string!(crate::stern_brocot::Path, "a path in a string, such as \"L2 R4\"");

#[cfg(feature = "serde")]
mod text;
