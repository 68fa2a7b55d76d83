//! The primitive integer types, as one family.

/// Calls a macro once for each primitive integer type.
macro_rules! for_each_primitive {
    ($apply:ident) => {
        $crate::rational::for_each_primitive!($apply: i8 i16 i32 i64 i128 isize);
        $crate::rational::for_each_primitive!($apply: u8 u16 u32 u64 u128 usize);
    };
    ($apply:ident: $($Integer:ty)*) => { $($apply!($Integer);)* };
}
pub(crate) use for_each_primitive;

/// One of the twelve primitive integer types. This trait is sealed.
pub trait PrimitiveInteger: sealed::Sealed {}

mod sealed {
    use num_bigint::BigInt;

    pub trait Sealed: TryFrom<i64> + TryFrom<u64> + TryFrom<BigInt> {
        const LEAST: i128;
        const GREATEST: u128;
    }
}

macro_rules! primitive {
    ($Integer:ty) => {
        impl PrimitiveInteger for $Integer {}

        impl sealed::Sealed for $Integer {
            const LEAST: i128 = <$Integer>::MIN as i128;
            const GREATEST: u128 = <$Integer>::MAX as u128;
        }
    };
}
for_each_primitive!(primitive);
