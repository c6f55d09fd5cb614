//! Write Parsec's choice and its `try`, from the replies of their operands.
//!
//! `alt(left, right)` runs `left`. Only if that fails without consuming input does it run `right`,
//! on the same state. It gives the reply of the last parser that it ran, with one change: if both
//! ran and neither consumed input, then either could have read something here, so the complaint
//! is that of `left` merged with that of `right`, in that order. This holds even if `right`
//! succeeded.
//!
//! `attempt(parser)` gives the reply of `parser`, except that a failure never counts as having
//! consumed input. Its complaint stays as it is, and so does everything about a success.
//!
//! In the examples, `a b` stands for a parser that reads those two characters in turn.
//!
//! # Examples
//!
//! ```text
//! alt(literal("let"), literal("lex"))
//!   on "let"
//!       ("let", "")
//!   on "lex"
//!       error at 1:1: unexpected "x"; expected "let"
//!   on "x"
//!       error at 1:1: unexpected "x"; expected "let" or "lex"
//!
//! alt(attempt(literal("let")), literal("lex"))
//!   on "lex"
//!       ("lex", "")
//!
//! the whole reply of alt(a b, many(c d))
//!   on "x"
//!       consumed nothing
//!       ("", "x")
//!       could also read "a", "c"
//!
//! the whole reply of attempt(many(a b))
//!   on "ab"
//!       consumed input
//!       ("ab", "")
//!       could also read "a"
//!   on "ax"
//!       consumed nothing
//!       error at 1:2: unexpected "x"; expected "b"
//! ```
//!
//! # Rules
//!
//! - Build `alt` from `Parser::new`.
//! - Build `attempt` from `Parser::new`.
//! - Do without the kit's `or` and `attempt`.

// Keeps the compiler quiet about what you have not used yet.
#![allow(dead_code, unused_imports, unused_variables)]
#![allow(clippy::ptr_arg, clippy::extra_unused_type_parameters)]

use kit::Value;
use kit::parsec::{Parser, Reply};

/// Reads `left`, or `right` if `left` fails without consuming input.
pub fn alt<S: Value, T: Value, U: Value>(
    left: Parser<S, T, U>,
    right: Parser<S, T, U>,
) -> Parser<S, T, U> {
    todo!()
}

/// Reads `parser`, but fails as if it had consumed nothing.
pub fn attempt<S: Value, T: Value, U: Value>(parser: Parser<S, T, U>) -> Parser<S, T, U> {
    todo!()
}
