//! Records the search that a parser carries out, for `grader try --trace` and for the book.
//!
//! A parser takes part only if it is *built* while a trace is being recorded. One that is built at
//! any other time has no tracing code in it.

mod engines;

use std::any::Any;
use std::cell::RefCell;
use std::fmt::{self, Display};
use std::rc::Rc;

pub(crate) use engines::Search;

/// One step of a search.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Event {
    /// How many symbols of the input come before the place.
    pub at: usize,
    /// How many named rules are at work around it.
    pub depth: usize,
    /// What happened there.
    pub what: What,
}

/// What can happen in a search.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum What {
    /// The symbol, in words, was tested, and passed or did not.
    Test(String, bool),
    /// The rule was started.
    Enter(String),
    /// The rule, which started at that place, was asked for another success.
    Retry(String, usize),
    /// The rule, which started at that place, has read up to here.
    Success(String, usize),
    /// The rule has no success.
    Fail(String),
    /// The rule has no more successes.
    RunOut(String),
    /// The rule failed after consuming input, so a choice around it is committed.
    Commit(String),
    /// The search went back to here, from that place.
    Backtrack(usize),
}

impl Display for What {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            What::Test(symbol, passed) => {
                write!(out, "test {symbol}: {}", if *passed { "yes" } else { "no" })
            }
            What::Enter(rule) => write!(out, "enter {rule}"),
            What::Retry(rule, _) => write!(out, "ask {rule} for more"),
            What::Success(rule, from) => write!(out, "success of {rule}, from {from}"),
            What::Fail(rule) => write!(out, "{rule} fails"),
            What::RunOut(rule) => write!(out, "{rule} runs out"),
            What::Commit(rule) => write!(out, "{rule} fails, having consumed input"),
            What::Backtrack(from) => write!(out, "backtrack from {from}"),
        }
    }
}

impl Display for Event {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "at {:<3} {}{}", self.at, "| ".repeat(self.depth.min(24)), self.what)
    }
}

struct Recorder {
    sink: Box<dyn FnMut(Event)>,
    room: usize,
    characters: usize,
    /// The end and the length of the latest input that is not characters, as first seen.
    tokens: (usize, usize),
    depth: usize,
    /// The end of the latest input, and how far into it the search stands.
    cursor: (usize, usize),
}

thread_local! {
    static RECORDER: RefCell<Option<Recorder>> = const { RefCell::new(None) };
}

/// Runs `work`, which builds a parser and runs it on `text` or on tokens, and hands `sink` each of
/// the first `limit` events as it happens.
pub fn stream<R>(
    text: &str,
    limit: usize,
    sink: impl FnMut(Event) + 'static,
    work: impl FnOnce() -> R,
) -> R {
    struct Stop;
    impl Drop for Stop {
        fn drop(&mut self) {
            RECORDER.set(None);
        }
    }
    let characters = text.chars().count();
    RECORDER.set(Some(Recorder {
        sink: Box::new(sink),
        room: limit,
        characters,
        tokens: (0, 0),
        depth: 0,
        cursor: (0, 0),
    }));
    let _stop = Stop;
    work()
}

/// The first `limit` events of `work`, which builds a parser and runs it on `text`.
///
/// ```
/// use kit::{list::satisfy, trace};
///
/// let events = trace::record("1", 9, || satisfy(char::is_ascii_digit).named("digit").parse(&['1']).next());
/// let lines: Vec<String> = events.iter().map(|event| event.what.to_string()).collect();
/// assert_eq!(lines, ["enter digit", "test '1': yes", "success of digit, from 0"]);
/// ```
pub fn record<R>(text: &str, limit: usize, work: impl FnOnce() -> R) -> Vec<Event> {
    let events = Rc::new(RefCell::new(Vec::new()));
    let kept = Rc::clone(&events);
    stream(text, limit, move |event| kept.borrow_mut().push(event), work);
    events.take()
}

fn is_on() -> bool {
    RECORDER.with_borrow(|recorder| recorder.as_ref().is_some_and(|recorder| recorder.room > 0))
}

/// A place in an input, with the type of its symbols forgotten so that little code is generic.
#[derive(Clone, Copy)]
struct Place {
    end: usize,
    left: usize,
    is_text: bool,
}

fn place<S: 'static>(rest: &[S]) -> Place {
    let is_text = std::any::TypeId::of::<S>() == std::any::TypeId::of::<char>();
    Place { end: rest.as_ptr_range().end.addr(), left: rest.len(), is_text }
}

impl Recorder {
    fn offset(&mut self, place: Place) -> usize {
        if place.is_text {
            return self.characters.saturating_sub(place.left);
        }
        if self.tokens.0 != place.end || self.tokens.1 < place.left {
            self.tokens = (place.end, place.left);
        }
        self.tokens.1 - place.left
    }

    fn emit(&mut self, at: usize, what: What) {
        if self.room > 0 {
            self.room -= 1;
            (self.sink)(Event { at, depth: self.depth, what });
        }
    }

    /// No combinator reports that it backtracks. It shows as work that starts before the last work ended.
    fn go_to(&mut self, place: Place) -> usize {
        let at = self.offset(place);
        if self.cursor.0 == place.end && at < self.cursor.1 {
            self.emit(at, What::Backtrack(self.cursor.1));
        }
        self.cursor = (place.end, at);
        at
    }
}

fn with_recorder(note: impl FnOnce(&mut Recorder)) {
    RECORDER.with_borrow_mut(|recorder| {
        recorder.as_mut().filter(|recorder| recorder.room > 0).map(note)
    });
}

/// Notes that `symbol`, which stands at `place`, was tested.
fn test(place: Place, symbol: Option<&dyn Any>, passed: bool) {
    with_recorder(|recorder| {
        let at = recorder.go_to(place);
        let spell = |symbol: &dyn Any| {
            let character = symbol.downcast_ref::<char>().map(|c| format!("{c:?}"));
            character
                .or(symbol.downcast_ref::<String>().map(|word| format!("{word:?}")))
                .unwrap_or(format!("symbol {at}"))
        };
        recorder.emit(at, What::Test(symbol.map_or("the end".into(), spell), passed));
        recorder.cursor.1 += usize::from(passed);
    });
}

/// One run of a named rule.
struct Visit {
    name: Rc<str>,
    start: Place,
}

/// A rule's name. That of a function's type, such as `a::b<T>::{{closure}}`, is cut down to `b`.
fn short_name(name: &str) -> Rc<str> {
    let path = if name.contains("::") { name.split('<').next().unwrap_or(name) } else { name };
    path.rsplit("::").find(|piece| *piece != "{{closure}}").unwrap_or(name).into()
}

impl Visit {
    fn enter(name: &Rc<str>, start: Place) -> Visit {
        with_recorder(|recorder| {
            let at = recorder.go_to(start);
            recorder.emit(at, What::Enter(name.to_string()));
            recorder.depth += 1;
        });
        Visit { name: Rc::clone(name), start }
    }

    /// A lazy rule hands control back before it has an outcome.
    fn pause(&self) {
        with_recorder(|recorder| recorder.depth = recorder.depth.saturating_sub(1));
    }

    /// It is asked for a success, `again` if it has given one.
    fn resume(&self, again: bool) {
        with_recorder(|recorder| {
            if again {
                let start = recorder.offset(self.start);
                recorder.emit(recorder.cursor.1, What::Retry(self.name.to_string(), start));
            }
            recorder.depth += 1;
        });
    }

    /// It has read up to `rest`, or has failed; and if so, `failure` says how.
    fn leave(&self, rest: Option<Place>, failure: fn(String) -> What) {
        with_recorder(|recorder| {
            let (name, start) = (self.name.to_string(), recorder.offset(self.start));
            let (at, what) = match rest {
                Some(rest) => (recorder.go_to(rest), What::Success(name, start)),
                None => (recorder.cursor.1, failure(name)),
            };
            recorder.depth = recorder.depth.saturating_sub(1);
            recorder.emit(at, what);
        });
    }
}
