//! Counts the work that parsers do, so that cost can be judged without a clock.
//!
//! A *step* is one run of any parser: a call of `parse`, or in `parsec` of `reply`.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

struct Counter {
    taken: Cell<u64>,
    last_allowed: Cell<u64>,
}

thread_local! {
    static STEPS: Counter = const { Counter { taken: Cell::new(0), last_allowed: Cell::new(u64::MAX) } };
}

fn taken() -> u64 {
    STEPS.with(|steps| steps.taken.get())
}

fn allow(last: u64) {
    STEPS.with(|steps| steps.last_allowed.set(last));
}

/// What unwinds out of a parser that has used up its steps.
struct OutOfSteps;

/// Counts one step. The engines call this; a hand-written search can too.
// Inlined into an unoptimised crate, it would make several calls to reach its counter.
#[inline(never)]
pub fn tick() {
    STEPS.with(|steps| {
        steps.taken.update(|taken| taken + 1);
        if steps.taken > steps.last_allowed {
            give_up();
        }
    });
}

#[cold]
fn give_up() -> ! {
    panic::resume_unwind(Box::new(OutOfSteps))
}

/// Runs `work`, and returns its result with the number of steps that it took.
///
/// ```
/// use kit::{list::satisfy, steps};
///
/// let any = satisfy(|_: &char| true);
/// let (found, taken) = steps::count(|| any.parse(&['a']).count());
/// assert_eq!((found, taken), (1, 1));
/// ```
pub fn count<R>(work: impl FnOnce() -> R) -> (R, u64) {
    let before = taken();
    let result = work();
    (result, taken() - before)
}

/// Runs `work`, but abandons it and returns `None` if it needs more than `limit` steps.
///
/// ```
/// use kit::{list::{lazy, Parser}, steps};
///
/// fn forever() -> Parser<char, ()> {
///     lazy(forever)
/// }
/// assert_eq!(steps::within(100, || forever().parse(&[]).count()), None);
/// ```
pub fn within<R>(limit: u64, work: impl FnOnce() -> R) -> Option<R> {
    let outer = STEPS.with(|steps| steps.last_allowed.get());
    allow(outer.min(taken().saturating_add(limit)));
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    allow(outer);
    match result {
        Ok(result) => Some(result),
        Err(cause) if cause.is::<OutOfSteps>() && taken() <= outer => None,
        Err(cause) => panic::resume_unwind(cause),
    }
}
