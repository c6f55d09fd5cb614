//! Write two parsers for names, which let `bnf` tell a nonterminal from a terminal by the marks
//! around it, as in `<sum> ::= <number> "+" <sum> | <number> .`
//!
//! - `angle_name()` reads `<`, a name, and `>`. The name may hold neither of those two brackets.
//! - `quoted_name()` reads a name between two `"`, or between two `'`. The name may hold the other
//!   kind of quote, but not its own.
//!
//! A name has at least one character, and no line end (`\n` or `\r`), so that a mark which is never
//! closed cannot swallow the lines below it. Every other character stands for itself, in ASCII or
//! not, spaces and backslashes included: there are no escapes.
//!
//! The value is the name without its marks, so there is at most one result. Neither parser skips
//! white space, since `bnf` sees to that.
//!
//! # Examples
//!
//! ```text
//! angle_name()
//!   on "<digit string> ::="
//!       ("digit string", " ::=")
//!   on "<>"
//!       no parse
//!
//! quoted_name()
//!   on "'|' | '.'"
//!       ("|", " | '.'")
//!   on "\"it's\""
//!       ("it's", "")
//!
//! the grammar before ";", from <s>, on each character after it
//!   on "<s> ::= 's' '|' <s> | '.' . ; s|."
//!       (s[s | s[.]], "")
//! ```

// Keeps the compiler quiet about what you have not used yet.
#![allow(dead_code, unused_imports, unused_variables)]
#![allow(clippy::ptr_arg, clippy::extra_unused_type_parameters)]

use greedy::greedy1;
use kit::list::{Parser, satisfy};
use kit::string;
use pack::pack;
use symbol::symbol;

/// Reads a name in angle brackets, such as `<digit string>`, and gives it without them.
pub fn angle_name() -> Parser<char, String> {
    todo!()
}

/// Reads a name in double or single quotes, such as `"+"`, and gives it without them.
pub fn quoted_name() -> Parser<char, String> {
    todo!()
}
