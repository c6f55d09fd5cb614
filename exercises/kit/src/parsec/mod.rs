//! Parsers that commit and explain, as those of Haskell's Parsec do.
//!
//! A choice tries its second side only if the first failed without consuming input, unless
//! [`attempt`] hides that it did. A failure says where it is and what was expected there. A parser
//! may also carry a *user state* of type `U`, which goes back whenever the input does.
//!
//! ```
//! use kit::chars;
//! use kit::parsec::{Parser, attempt, literal};
//!
//! let committed: Parser<char, String> = literal("let").or(literal("lex"));
//! let error = committed.parse(&chars("lex")).unwrap_err();
//! assert_eq!(error.to_string(), r#"error at 1:1: unexpected "x"; expected "let""#);
//!
//! let patient: Parser<char, String> = attempt(literal("let")).or(literal("lex"));
//! assert!(patient.parse(&chars("lex")).is_ok());
//! ```

mod combinators;
mod error;
mod primitives;

use std::rc::Rc;

pub use combinators::{attempt, lazy, many, recursive};
pub use error::{Complaint, ParseError};
pub use primitives::{end, epsilon, fail, fail_with, literal, satisfy, succeed};

use crate::{Value, steps};

// ANCHOR: reply
/// Where a parse has got to.
#[derive(Clone, Debug)]
pub struct State<'a, S, U> {
    /// The input that is still to be read.
    pub rest: &'a [S],
    /// The user state.
    pub user: U,
}

/// One of four outcomes: consumed or not, and a success or not.
#[derive(Clone, Debug)]
pub struct Reply<'a, S, T, U> {
    /// Whether the parser has used any input, and so has committed to its path.
    pub consumed: bool,
    /// The value and the state after it, or `None` for a failure.
    pub success: Option<(T, State<'a, S, U>)>,
    /// Why it failed. After a success: what else it could have read.
    pub complaint: Complaint,
}
// ANCHOR_END: reply

// ANCHOR: parser
/// Reads symbols of type `S` and produces a `T`, with a user state of type `U`.
#[must_use]
pub struct Parser<S, T, U = ()>(Rc<Run<S, T, U>>);

type Run<S, T, U> = dyn for<'a> Fn(State<'a, S, U>) -> Reply<'a, S, T, U>;
// ANCHOR_END: parser

// Deriving this would ask for `Clone` of all three, though only the pointer is copied.
impl<S, T, U> Clone for Parser<S, T, U> {
    fn clone(&self) -> Self {
        Parser(Rc::clone(&self.0))
    }
}

impl<S: Value, T: Value, U: Value> Parser<S, T, U> {
    /// Makes a parser from a function that replies to a state.
    ///
    /// ```
    /// use kit::parsec::{Complaint, Parser, Reply};
    ///
    /// let length: Parser<char, usize> = Parser::new(|state| {
    ///     let (length, complaint) = (state.rest.len(), Complaint::none(state.rest));
    ///     Reply { consumed: false, success: Some((length, state)), complaint }
    /// });
    /// assert_eq!(length.parse(&['a']), Ok((1, &['a'][..])));
    /// ```
    pub fn new(run: impl for<'a> Fn(State<'a, S, U>) -> Reply<'a, S, T, U> + 'static) -> Self {
        Parser(Rc::new(run))
    }

    /// Runs the parser as one step of a larger parse. This is what combinators call.
    ///
    /// ```
    /// use kit::parsec::{State, literal};
    ///
    /// let reply = literal("ab").reply(State { rest: &['a', 'x'], user: () });
    /// assert!(reply.consumed && reply.success.is_none());
    /// ```
    #[inline]
    pub fn reply<'a>(&self, state: State<'a, S, U>) -> Reply<'a, S, T, U> {
        steps::tick();
        (self.0)(state)
    }

    /// Parses `input` from the user state `user`. Gives the value and the final state, or the error.
    ///
    /// ```
    /// let (value, state) = kit::parsec::literal("a").parse_with(&['a', 'b'], 5).unwrap();
    /// assert_eq!((&*value, state.rest, state.user), ("a", &['b'][..], 5));
    /// ```
    pub fn parse_with<'a>(
        &self,
        input: &'a [S],
        user: U,
    ) -> Result<(T, State<'a, S, U>), ParseError<S>> {
        let reply = self.reply(State { rest: input, user });
        reply.success.ok_or_else(|| reply.complaint.explain(input))
    }
}

impl<S: Value, T: Value> Parser<S, T> {
    /// Parses `input` with no user state. Gives the value and the rest, or the error.
    ///
    /// ```
    /// let digit = kit::parsec::satisfy(char::is_ascii_digit).label("digit");
    /// assert_eq!(digit.parse(&['1', 'x']), Ok(('1', &['x'][..])));
    /// assert_eq!(digit.parse(&['x']).unwrap_err().expected, ["digit"]);
    /// ```
    pub fn parse<'a>(&self, input: &'a [S]) -> Result<(T, &'a [S]), ParseError<S>> {
        self.parse_with(input, ()).map(|(value, state)| (value, state.rest))
    }
}
