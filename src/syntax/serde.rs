//! Serde support: a type is stored as the string that it prints, and parsed when read.

mod text;

use ::serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::continued_fraction::{Periodic, Quadratic};
use crate::stern_brocot::{Node, Path};
use crate::{ContinuedFraction, Expression, Number, Rational, Unreduced};

/// Implements `Serialize` and `Deserialize` through two of the functions in `text`.
macro_rules! serde_as_string {
    ($serialize:ident, $deserialize:ident, $($Type:ty => $expecting:literal),+) => {$(
        impl Serialize for $Type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                text::$serialize(self, serializer)
            }
        }

        impl<'de> Deserialize<'de> for $Type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                text::$deserialize(deserializer, $expecting)
            }
        }
    )+};
}

serde_as_string!(serialize, deserialize,
    ContinuedFraction => "a continued fraction in a string, such as \"[3; 7, 16]\"",
    Periodic => "a periodic continued fraction in a string, such as \"[1; (2)]\"",
    Quadratic => "a quadratic irrational in a string, such as \"(1+sqrt(5))/2\"",
    Unreduced => "a fraction in a string, such as \"4/8\"",
    Path => "a path in a string, such as \"L2 R4\""
);
serde_as_string!(serialize, deserialize_number,
    Number => "a number in a string, such as \"22/7\" or \"sqrt(2)\"",
    Rational => "a fraction in a string, such as \"22/7\""
);
serde_as_string!(serialize_checked, deserialize_number,
    Expression => "a formula in a string, such as \"log2(3/2)\""
);

/// A node is stored as its fraction.
impl Serialize for Node {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.value().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Node {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::try_from(Rational::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}
