//! What probes need for inputs that are too long to write out, and for results too long to read.

use std::{panic, thread};

use crate::{chars, string};

/// Runs `work` on a stack of `bytes`. The grader's own is large enough to hide a recursion.
///
/// ```
/// assert_eq!(kit::probe::large::on_stack(1 << 20, || 1 + 1), 2);
/// ```
pub fn on_stack<R: Send + 'static>(bytes: usize, work: impl FnOnce() -> R + Send + 'static) -> R {
    let mut result = None;
    run_on_stack(bytes, Box::new(|| result = Some(work())));
    result.expect("the work has run")
}

/// Not generic, since starting a thread is much code to compile with each edit.
fn run_on_stack(bytes: usize, work: Box<dyn FnOnce() + Send + '_>) {
    thread::scope(|scope| {
        let worker = thread::Builder::new().stack_size(bytes).spawn_scoped(scope, work);
        worker.expect("a thread can be started").join()
    })
    .unwrap_or_else(|cause| panic::resume_unwind(cause))
}

/// Writes out each `(N*part)` of `pattern` as `N` copies of `part`.
///
/// ```
/// assert_eq!(kit::probe::large::expand("[(3*1,)2]"), "[1,1,1,2]");
/// ```
pub fn expand(pattern: &str) -> String {
    let copies = |piece: &str| {
        let (times, part) = piece.split_once('*')?;
        Some(part.repeat(times.parse().ok()?))
    };
    pattern.split(['(', ')']).map(|piece| copies(piece).unwrap_or(piece.into())).collect()
}

/// `line`, or only its length and its end if it is long.
///
/// ```
/// assert!(kit::probe::large::shortened("a".repeat(99)).starts_with("99 characters, ending a"));
/// ```
pub fn shortened(line: String) -> String {
    match chars(&line) {
        long if long.len() > 90 => {
            format!("{} characters, ending {}", long.len(), string(&long[long.len() - 20..]))
        }
        _ => line,
    }
}
