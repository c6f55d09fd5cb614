//! Turns what a parser returns into the lines that a probe reports.
//!
//! What is generic here is compiled again with each of the learner's edits, so there is little of it.

use std::fmt::{self, Debug, Display};
use std::iter;

use super::{MAX_BYTES, MAX_LINES, WHOLE};
use crate::list::Parser;
use crate::trace::Search;
use crate::{Value, chars, steps, string};

/// One success as a line: `(VALUE, "REST")`.
///
/// ```
/// assert_eq!(kit::probe::success(&'a', "b\n"), r#"('a', "b\n")"#);
/// ```
pub fn success(value: &dyn Debug, rest: &str) -> String {
    format!("({value:?}, {rest:?})")
}

/// Collects lines, but stops just past what a probe may return, so that an endless list is reported.
pub fn lines(source: &mut dyn Iterator<Item = String>) -> Vec<String> {
    let mut lines = Vec::new();
    let mut bytes = 0;
    for line in source {
        bytes += line.len();
        lines.push(line);
        if lines.len() > MAX_LINES || bytes > MAX_BYTES {
            break;
        }
    }
    lines
}

/// Every success of `parser` on `text`, one a line.
///
/// ```
/// use kit::probe::{fixture::number, successes};
///
/// assert_eq!(successes(number(), "12"), [r#"(12, "")"#, r#"(1, "2")"#]);
/// ```
pub fn successes<T: Value + Debug>(parser: Parser<char, T>, text: &str) -> Vec<String> {
    successes_over(parser, &chars(text), spell_chars)
}

/// Every success of `parser` on any kind of `symbols`, with the rest spelt out by `spell`.
pub fn successes_over<S: Value, T: Value + Debug>(
    parser: Parser<S, T>,
    symbols: &[S],
    spell: fn(&[S]) -> String,
) -> Vec<String> {
    leading(usize::MAX, &parser, symbols, spell)
}

fn leading<S: Value, T: Value + Debug>(
    most: usize,
    parser: &Parser<S, T>,
    symbols: &[S],
    spell: fn(&[S]) -> String,
) -> Vec<String> {
    fn drain(most: usize, next: &mut dyn FnMut() -> Option<String>) -> Vec<String> {
        lines(&mut iter::from_fn(next).take(most))
    }
    let mut search = Search::start(&WHOLE.into(), parser, symbols);
    drain(most, &mut || {
        let (value, rest) = search.next()?;
        Some(success(&value, &spell(rest)))
    })
}

pub(super) fn spell_chars(rest: &[char]) -> String {
    string(rest)
}

pub(super) fn spell_words(rest: &[String]) -> String {
    rest.join(" ")
}

/// The words of `text`, for parsers whose symbols are not characters.
pub fn words(text: &str) -> Vec<String> {
    text.split_whitespace().map(String::from).collect()
}

/// Every success of `parser` on the [`words`] of `text`.
///
/// ```
/// use kit::probe::{fixture::word, word_successes};
///
/// assert_eq!(word_successes(word("to"), "to be or"), [r#"("to", "be or")"#]);
/// ```
pub fn word_successes<T: Value + Debug>(parser: Parser<String, T>, text: &str) -> Vec<String> {
    successes_over(parser, &words(text), spell_words)
}

/// The first success of `parser` on `text`, if it has one. The others are never asked for.
pub fn first_success<T: Value + Debug>(parser: Parser<char, T>, text: &str) -> Vec<String> {
    leading(1, &parser, &chars(text), spell_chars)
}

/// The lines of `work`, or one line that says so if it needs more than `limit` [`steps`].
///
/// ```
/// use kit::list::many;
/// use kit::probe::{fixture::lit, successes, within};
///
/// assert_eq!(within(2, || successes(many(lit('a')), "aaa")), ["gave up after 2 steps"]);
/// ```
pub fn within(limit: u64, work: impl FnOnce() -> Vec<String>) -> Vec<String> {
    fn or_give_up(limit: u64, work: Box<dyn FnOnce() -> Vec<String> + '_>) -> Vec<String> {
        steps::within(limit, work).unwrap_or_else(|| vec![format!("gave up after {limit} steps")])
    }
    or_give_up(limit, Box::new(work))
}

/// Shows a value as `{}` does, where `{:?}` would add quotes or field names.
///
/// ```
/// assert_eq!(format!("{:?}", kit::probe::Bare("(1-2)")), "(1-2)");
/// ```
#[derive(Clone)]
pub struct Bare<T>(pub T);

impl<T: Display> Debug for Bare<T> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(out)
    }
}

/// Shows a float to 12 significant digits, so that the order of an answer's arithmetic does not count.
///
/// ```
/// assert_eq!(format!("{:?}", kit::probe::Float(0.1 + 0.2)), "0.3");
/// ```
#[derive(Clone, Copy)]
pub struct Float(pub f64);

impl Debug for Float {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let rounded: f64 = format!("{:.11e}", self.0).parse().unwrap_or(self.0);
        write!(out, "{rounded:?}")
    }
}
