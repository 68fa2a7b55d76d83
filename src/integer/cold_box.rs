//! A box for the rare long form of a value that usually fits machine words.

use alloc::boxed::Box;
use core::ops::Deref;

/// A `Box` that is cloned and dropped out of line.
///
/// The compiler keeps a value in registers only if no call takes its address. Dropping a plain box
/// of big integers is too much code to inline, so it would be such a call, even for a value in words.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct ColdBox<T>(Option<Box<T>>);

const IS_FULL: &str = "a box is emptied only as it is dropped";

impl<T> ColdBox<T> {
    pub(crate) fn new(value: T) -> Self {
        Self(Some(Box::new(value)))
    }

    #[cold]
    pub(crate) fn into_inner(mut self) -> T {
        *self.0.take().expect(IS_FULL)
    }
}

impl<T> Deref for ColdBox<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        self.0.as_ref().expect(IS_FULL)
    }
}

impl<T: Clone> Clone for ColdBox<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        #[cold]
        #[inline(never)]
        fn copy<T: Clone>(value: &T) -> ColdBox<T> {
            ColdBox::new(value.clone())
        }
        copy(self)
    }
}

impl<T> Drop for ColdBox<T> {
    #[inline(always)]
    fn drop(&mut self) {
        #[cold]
        #[inline(never)]
        fn release<T>(_: Option<Box<T>>) {}
        release(self.0.take());
    }
}
