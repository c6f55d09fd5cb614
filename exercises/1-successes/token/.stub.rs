//! Write `token(wanted)`, which reads exactly the symbols of `wanted`, in order, and gives them as
//! a list. If the input does not start with all of them, there is no parse. Otherwise there is one
//! result, whatever follows: `token` skips no white space, and does not look for the end of a word.
//!
//! The empty token reads nothing, and succeeds once with the empty list.
//!
//! It must work for any type of symbol that can be compared with `==`. For a text, `kit::chars`
//! makes the symbols: `token("ab")` in the examples is short for `token(&chars("ab"))`.
//!
//! # Examples
//!
//! ```text
//! token("ab")
//!   on "abc"
//!       ("ab", "c")
//!   on "a"
//!       no parse
//!
//! token("")
//!   on "abc"
//!       ("", "abc")
//!
//! token(["end", "if"]), reading words
//!   on "end if x"
//!       (["end", "if"], "x")
//! ```
//!
//! # Rules
//!
//! - Build `token` from `sequence` and `symbol`, without `Parser::new`.

// Keeps the compiler quiet about what you have not used yet.
#![allow(dead_code, unused_imports, unused_variables)]
#![allow(clippy::ptr_arg, clippy::extra_unused_type_parameters)]

use kit::Value;
use kit::list::Parser;
use sequence_choice::sequence;
use symbol::symbol;

/// Reads the symbols of `wanted`, one after another.
pub fn token<S: Value + PartialEq>(wanted: &[S]) -> Parser<S, Vec<S>> {
    todo!()
}
