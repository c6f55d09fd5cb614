//! Runs a failing case again, and tells the grader what can be seen of why it fails.

use std::fs::File;
use std::io::Write;
use std::sync::Mutex;

use super::serve::escape;
use crate::trace::{self, Event, What};
use crate::{chars, steps, string};

/// The most events that are looked at.
const EVENTS: usize = 100_000;

/// Far fewer steps than it takes to fill the stack, and far more than a short input needs.
const STEPS: u64 = 5_000;

/// How many times a rule must be open at one place to be called left-recursive.
const REPEATS: usize = 50;

/// Where notes go while a case is being explained.
static NOTES: Mutex<Option<File>> = Mutex::new(None);

/// Each note replaces the last, and is written at once, since the process may be about to die.
fn note(kind: &str, text: &str) {
    if let Ok(Some(file)) = NOTES.lock().as_deref_mut() {
        let _ = file.write_all(format!("note\t{kind}\t{}\n", escape(text)).as_bytes());
    }
}

/// Takes back what has been said, because the work moves to a thread whose steps are not counted.
pub(super) fn withdraw() {
    note("", "");
}

/// Answers `question` about `work`, which runs a probe on `input`, with notes to `results`.
pub(super) fn explain(question: &str, input: &str, results: File, work: &dyn Fn()) {
    if let Ok(mut notes) = NOTES.lock() {
        *notes = Some(results);
    }
    match question {
        "no-lines" => no_parse(input, work),
        "stack-overflow" => overflow(input, work),
        _ => {}
    }
}

fn no_parse(input: &str, work: &dyn Fn()) {
    let events = trace::record(input, EVENTS, work);
    let tests = events.iter().filter_map(|event| match &event.what {
        What::Test(symbol, passed) => Some((event.at, *passed, symbol)),
        _ => None,
    });
    let Some((at, passed, symbol)) = tests.max().filter(|_| events.len() < EVENTS) else { return };
    let input = chars(input);
    let read = |count: usize| match count {
        ..=24 => format!("{:?}", string(&input[..count])),
        _ => format!("up to {:?}", string(&input[count - 20..count])),
    };
    // A probe may hand the parser other symbols than those of its input, and then places mean nothing.
    let seen = match input.get(at) {
        None if at == input.len() && at > 0 && symbol == "the end" => {
            "gets to the end of the input".to_string()
        }
        Some(next) if format!("{next:?}") == *symbol => match (passed, at) {
            (true, _) => format!("reads {}, and tests nothing after that", read(at + 1)),
            (false, 0) => format!("gets nowhere: every test of the first symbol, {symbol}, fails"),
            (false, _) => format!("reads {}, and then every test of {symbol} fails", read(at)),
        },
        _ => return,
    };
    note("furthest", &format!("In the trace, the search {seen}."));
}

fn overflow(input: &str, work: &dyn Fn()) {
    note("building", "It happened before any parser had started to run.");
    if steps::within(0, work).is_some() {
        return withdraw();
    }
    note(
        "building",
        "It happened in calls of ordinary functions, with hardly any parser running between them.",
    );
    let mut has_ended = false;
    let events = trace::record(input, EVENTS, || has_ended = steps::within(STEPS, work).is_some());
    if has_ended {
        return withdraw();
    }
    match left_recursive(&events) {
        Some(rule) => note(
            "left-recursion",
            &format!(
                "It happened while the parser was running. In the trace, `{rule}` starts again and again \
                 inside itself at one place, with nothing read in between."
            ),
        ),
        None => note(
            "running",
            "It happened after the parser had been built, and had run for thousands of steps.",
        ),
    }
}

/// A rule that is open many times over at one place, when the last of `events` comes.
fn left_recursive(events: &[Event]) -> Option<String> {
    let mut open = Vec::new();
    for event in events {
        if let What::Enter(rule) = &event.what {
            open.truncate(event.depth);
            open.push((rule, event.at));
        }
    }
    let is_repeated =
        |last: &&(&String, usize)| open.iter().filter(|it| it == last).count() >= REPEATS;
    open.iter().rev().take(REPEATS).find(is_repeated).map(|(rule, _)| rule.to_string())
}
