//! Letting a program stop long work.

#[cfg(feature = "interrupt")]
static CHECK: std::sync::OnceLock<fn()> = std::sync::OnceLock::new();

/// Installs a function that can interrupt slow computations, for example on Ctrl-C.
///
/// The crate calls `check` between the steps of any slow computation, on the thread that does the
/// work. To stop the work, `check` must unwind, for example with
/// [`resume_unwind`](std::panic::resume_unwind), and your code must catch that. Do not use an
/// iterator again after it has been interrupted.
///
/// A process can have only one check. This returns `true` if `check` was installed, and `false` if
/// there already was one.
///
/// ```standalone_crate
/// use std::panic::{catch_unwind, resume_unwind};
///
/// mediant::set_interrupt_check(|| resume_unwind(Box::new("enough")));
/// assert!(catch_unwind(|| format!("{:.60000}", mediant::Number::PI)).is_err());
/// ```
#[cfg(feature = "interrupt")]
pub fn set_interrupt_check(check: fn()) -> bool {
    CHECK.set(check).is_ok()
}

/// Belongs in each loop that may run for long, at steps of a microsecond to a tenth of a second.
#[inline]
pub(crate) fn checkpoint() {
    #[cfg(feature = "interrupt")]
    if let Some(check) = CHECK.get() {
        check();
    }
}

/// For a long run of items that are each too quick to deserve a checkpoint.
#[inline]
pub(crate) fn with_checkpoints<T>(items: impl Iterator<Item = T>) -> impl Iterator<Item = T> {
    items.enumerate().map(|(index, item)| {
        if index % 1024 == 1023 {
            checkpoint();
        }
        item
    })
}
