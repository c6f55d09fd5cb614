//! What probes need for the parsers of [`kit::maybe`](crate::maybe).

use std::fmt::Debug;

use super::show::spell_words;
use super::{WHOLE, fixture, success, words};
use crate::maybe::Parser;
use crate::{Value, chars, list, string};

/// The success of `parser` on `text` as one line, or no line if it has none.
///
/// ```
/// use kit::probe::maybe::{number, outcome};
///
/// assert_eq!(outcome(number(), "12!"), [r#"(12, "!")"#]);
/// ```
pub fn outcome<T: Value + Debug>(parser: Parser<char, T>, text: &str) -> Vec<String> {
    Vec::from_iter(
        parser.named(WHOLE).parse(&chars(text)).map(|(value, rest)| success(&value, &string(rest))),
    )
}

/// The same on the [`words`] of `text`.
pub fn word_outcome<T: Value + Debug>(parser: Parser<String, T>, text: &str) -> Vec<String> {
    Vec::from_iter(
        parser
            .named(WHOLE)
            .parse(&words(text))
            .map(|(value, rest)| success(&value, &spell_words(rest))),
    )
}

/// Any [`fixture`] as a parser of this engine, which keeps its first success.
pub fn once<S: Value, T: Value>(parser: list::Parser<S, T>) -> Parser<S, T> {
    Parser::new(move |input| parser.parse(input).next())
}

/// Reads the character `wanted`.
pub fn lit(wanted: char) -> Parser<char, char> {
    once(fixture::lit(wanted))
}

/// Reads a run of ASCII digits as a number.
pub fn number() -> Parser<char, u64> {
    once(fixture::number())
}
