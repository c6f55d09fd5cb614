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
    super::explain::withdraw();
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
    expand_between(['(', ')'], pattern)
}

fn expand_between(brackets: [char; 2], pattern: &str) -> String {
    let copies = |piece: &str| {
        let (times, part) = piece.split_once('*')?;
        Some(part.repeat(times.parse().ok()?))
    };
    pattern.split(brackets).map(|piece| copies(piece).unwrap_or(piece.into())).collect()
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

/// Runs `probe` on `pattern` with each `{N*part}` written `N` times, and gives an outline of its
/// lines: the first, the last and how many lie between, with the middle of a long line left out.
///
/// The brackets are braces here, so that a part may hold parentheses.
///
/// ```
/// use kit::probe::{large::outline, words};
///
/// assert_eq!(outline("a {300*() }z", words), ["a", "… 300 more results …", "z"]);
/// assert!(outline("{100*a}z", words)[0].contains("a … 41 more characters … a"));
/// ```
pub fn outline(pattern: &str, probe: fn(&str) -> Vec<String>) -> Vec<String> {
    match &probe(&expand_between(['{', '}'], pattern))[..] {
        [first, between @ .., last] if between.len() > 1 => {
            vec![both_ends(first), format!("… {} more results …", between.len()), both_ends(last)]
        }
        few => few.iter().map(|line| both_ends(line)).collect(),
    }
}

fn both_ends(line: &str) -> String {
    const KEPT: usize = 30;
    let symbols = chars(line);
    if symbols.len() <= 3 * KEPT {
        return line.to_string();
    }
    let (start, end) = (string(&symbols[..KEPT]), string(&symbols[symbols.len() - KEPT..]));
    format!("{start} … {} more characters … {end}", symbols.len() - 2 * KEPT)
}
