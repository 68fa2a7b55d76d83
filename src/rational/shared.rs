//! A value on the heap that its clones share.

use alloc::sync::Arc;
use core::mem::ManuallyDrop;
use core::ops::Deref;

/// An `Arc` whose own `drop` is never called.
///
/// That calls a function which a program would take from this library's object file. All the library's
/// unwinding tables would come with it, and add 80 kB to a program that makes one call.
#[derive(Clone)]
pub(super) struct Shared<T>(Option<ManuallyDrop<Arc<T>>>);

impl<T> From<T> for Shared<T> {
    fn from(value: T) -> Self {
        Self(Some(ManuallyDrop::new(Arc::new(value))))
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        self.0.as_ref().expect("it is emptied only as it is dropped")
    }
}

impl<T> Drop for Shared<T> {
    #[cold]
    #[inline]
    fn drop(&mut self) {
        if let Some(shared) = self.0.take() {
            drop(Arc::into_inner(ManuallyDrop::into_inner(shared)));
        }
    }
}
