//! Write a parser for lists such as `[1,-2,3]`, and the five pieces that it is made of. None of
//! them skips white space.
//!
//! `nat()` reads all the ASCII digits at the front of the input, at least one, as a decimal number.
//! Leading zeros are allowed. If the number is above `i64::MAX` there is no parse: `nat` does not
//! wrap, panic, or settle for fewer digits. `int()` reads an optional `-` and then a `nat`, which
//! rules out `i64::MIN`. There is at most one sign, and `+` is not one.
//!
//! `sepby1(item, separator)` reads as many items as it can, at least one, with a separator between
//! each two. It gives the values of the items, in the order in which they were read. A separator
//! with no item after it is left unread. `sepby(item, separator)` is the same, but if there is no
//! first item it reads nothing and gives the empty list. You may assume that `separator` always
//! reads something, but `item` need not.
//!
//! `delim(open, body, close)` reads its three parsers in turn, and gives the value of `body`.
//!
//! `int_list()` reads `[`, any number of `int`s with a comma between each two, and `]`.
//!
//! # Examples
//!
//! ```text
//! nat()
//!   on "123!"
//!       (123, "!")
//!   on "9223372036854775808"
//!       no parse
//!
//! int()
//!   on "-12"
//!       (-12, "")
//!   on "-"
//!       no parse
//!
//! sepby1(number, symbol(','))
//!   on "1,2,"
//!       ([1, 2], ",")
//!   on "x"
//!       no parse
//!
//! sepby(number, symbol(','))
//!   on "x"
//!       ([], "x")
//!
//! delim(symbol('<'), number, symbol('>'))
//!   on "<12>3"
//!       (12, "3")
//!
//! int_list()
//!   on "[1,-2,3]"
//!       ([1, -2, 3], "")
//!   on "[]"
//!       ([], "")
//!   on "[1,2,]"
//!       no parse
//! ```

// Keeps the compiler quiet about what you have not used yet.
#![allow(dead_code, unused_imports, unused_variables)]
#![allow(clippy::ptr_arg, clippy::extra_unused_type_parameters)]

use kit::maybe::{Parser, fail, many, succeed};
use kit::{Value, string};
use word::{digit, keep_left, keep_right, many1, symbol};

/// Reads one or more digits as a number from 0 to `i64::MAX`.
pub fn nat() -> Parser<char, i64> {
    todo!()
}

/// Reads an optional `-` and one or more digits, as a number from `-i64::MAX` to `i64::MAX`.
pub fn int() -> Parser<char, i64> {
    todo!()
}

/// Reads one or more items, with a separator between each two.
pub fn sepby1<S: Value, T: Value, U: Value>(
    item: Parser<S, T>,
    separator: Parser<S, U>,
) -> Parser<S, Vec<T>> {
    todo!()
}

/// Reads any number of items, with a separator between each two.
pub fn sepby<S: Value, T: Value, U: Value>(
    item: Parser<S, T>,
    separator: Parser<S, U>,
) -> Parser<S, Vec<T>> {
    todo!()
}

/// Reads `open`, `body` and `close` in turn, and gives the value of `body`.
pub fn delim<S: Value, T: Value, U: Value, V: Value>(
    open: Parser<S, U>,
    body: Parser<S, T>,
    close: Parser<S, V>,
) -> Parser<S, T> {
    todo!()
}

/// Reads integers between commas, in square brackets.
pub fn int_list() -> Parser<char, Vec<i64>> {
    todo!()
}
