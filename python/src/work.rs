//! Long calls, which release the GIL and stop on Ctrl-C.
//!
//! The library calls [`check`] between the steps of its work. Now and then that takes the GIL to run
//! any signal handler, and if one raises, it unwinds to [`interruptibly`] with the exception.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::time::{Duration, Instant};

use pyo3::prelude::*;

use crate::error::OrRaise;

const INTERVAL: Duration = Duration::from_millis(50);

#[derive(Clone, Copy)]
enum Watch {
    Off,
    /// Reading the clock is left to the first check, which a short call never reaches.
    Begun,
    Since(Instant),
}

thread_local! {
    static WATCH: Cell<Watch> = const { Cell::new(Watch::Off) };
}

pub fn check() {
    match WATCH.get() {
        Watch::Off => return,
        Watch::Since(last) if last.elapsed() < INTERVAL => return,
        Watch::Since(_) => {
            // A handler may call us in turn.
            WATCH.set(Watch::Off);
            Python::attach(|py| py.check_signals())
                .unwrap_or_else(|error| resume_unwind(Box::new(error)));
        }
        Watch::Begun => {}
    }
    WATCH.set(Watch::Since(Instant::now()));
}

/// Runs work that may be long without the GIL, and lets Ctrl-C stop it.
pub fn interruptibly<T: Send>(
    py: Python,
    work: impl FnOnce() -> Result<T, mediant::Error> + Send,
) -> PyResult<T> {
    let outcome = py.detach(|| {
        WATCH.set(Watch::Begun);
        let outcome = catch_unwind(AssertUnwindSafe(work));
        WATCH.set(Watch::Off);
        outcome
    });
    match outcome.map_err(|payload| payload.downcast::<PyErr>()) {
        Ok(answer) => answer.or_raise(),
        Err(Ok(raised)) => Err(*raised),
        Err(Err(panic)) => resume_unwind(panic),
    }
}

/// The same, unless the work is known to be short. Taking the GIL back from a busy thread would
/// then cost thousands of times the work.
#[inline]
pub fn unless_short<T: Send>(
    is_short: bool,
    py: Python,
    work: impl FnOnce() -> Result<T, mediant::Error> + Send,
) -> PyResult<T> {
    if is_short { work().or_raise() } else { interruptibly(py, work) }
}
