//! Small parsers for probes to feed to the learner's combinators, so that a probe
//! need not wait on another exercise. They are written longhand, and give no answer away.

use std::cell::Cell;
use std::fmt::{Debug, Display};
use std::rc::Rc;

use super::{lines, success};
use crate::list::{Parser, many};
use crate::{Value, chars, string};

/// Reads `symbols`, and gives `value`.
pub fn exactly<S: Value + PartialEq, T: Value>(symbols: Vec<S>, value: T) -> Parser<S, T> {
    Parser::new(move |input: &[S]| {
        let rest = input.strip_prefix(&symbols[..]);
        Box::new(rest.map(|rest| (value.clone(), rest)).into_iter())
    })
    .traced()
}

/// Reads the character `wanted`.
pub fn lit(wanted: char) -> Parser<char, char> {
    exactly(vec![wanted], wanted)
}

/// Reads the characters of `wanted`.
pub fn literal(wanted: &str) -> Parser<char, String> {
    exactly(chars(wanted), wanted.to_string())
}

/// Reads the word `wanted` from a list of words.
pub fn word(wanted: &str) -> Parser<String, String> {
    exactly(vec![wanted.to_string()], wanted.to_string())
}

/// Reads `a` or `aa`: the smallest operand with two readings.
pub fn a_or_aa() -> Parser<char, String> {
    literal("a").or(literal("aa"))
}

/// Reads one or more ASCII digits as a number, longest first, as `natural` does.
pub fn number() -> Parser<char, u64> {
    Parser::new(|input: &[char]| {
        let digits = input.iter().take_while(|c| c.is_ascii_digit()).count();
        let read = move |end| Some((string(&input[..end]).parse().ok()?, &input[end..]));
        Box::new((1..=digits).rev().filter_map(read))
    })
    .named("natural")
}

/// The same as [`number`], with the value written out, for [`bracket`] to join.
pub fn numeral() -> Parser<char, String> {
    number().map(|value| value.to_string())
}

/// Has millions of results on a long run of `a`: the number of items in each way to read it as [`a_or_aa`]s.
pub fn run_length() -> Parser<char, usize> {
    many(a_or_aa()).map(|run| run.len())
}

/// Reads any number of characters, fewest first, and gives how many. So on a long input it has many
/// results, each cheap, and the one that reads everything comes last.
pub fn prefixes() -> Parser<char, u64> {
    Parser::new(|input: &[char]| Box::new((0..=input.len()).map(|end| (end as u64, &input[end..]))))
}

/// Counts how often a parser is started, to show whether a combinator is lazy.
///
/// ```
/// use kit::probe::fixture::{Spy, lit};
///
/// let spy = Spy::default();
/// lit('a').or(spy.on(lit('b'))).parse(&['a']).next();
/// assert_eq!(spy.runs(), 0);
/// ```
#[derive(Default)]
pub struct Spy(Rc<Cell<u64>>);

impl Spy {
    /// The same parser, with its runs counted.
    pub fn on<S: Value, T: Value>(&self, parser: Parser<S, T>) -> Parser<S, T> {
        let runs = Rc::clone(&self.0);
        Parser::new(move |input| {
            runs.set(runs.get() + 1);
            parser.parse(input)
        })
    }

    /// Each success of `choice` on `text`, and whether its right side, which this watches, had been started by then.
    pub fn right_side<T: Value + Debug>(&self, choice: Parser<char, T>, text: &str) -> Vec<String> {
        lines(&mut choice.parse(&chars(text)).map(|(value, rest)| {
            let state = if self.runs() == 0 { "not started" } else { "started" };
            format!("{}, right side {state}", success(&value, &string(rest)))
        }))
    }

    /// How often the watched parsers have been started.
    pub fn runs(&self) -> u64 {
        self.0.get()
    }
}

/// An operator that writes out how its operands were grouped.
///
/// ```
/// let minus = kit::probe::fixture::bracket('-');
/// assert_eq!(minus("1".into(), "2".into()), "(1-2)");
/// ```
pub fn bracket<N: Value + Display>(name: N) -> impl Value + Fn(String, String) -> String {
    move |left, right| format!("({left}{name}{right})")
}
