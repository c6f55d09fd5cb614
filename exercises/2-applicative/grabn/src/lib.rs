//! Write three parsers whose values are the characters that they read, as a `String`.
//!
//! `string(wanted)` reads exactly the characters of `wanted`. Build it by a fold over those
//! characters. `string("")` reads nothing, and succeeds once.
//!
//! `grabn(count)` reads any `count` characters, and has no parse if there are fewer. `grabn(0)`
//! reads nothing, and succeeds once. The count may be as large as `usize::MAX`, so do not build a
//! parser for every character before you know that the input has it. You may assume that no input
//! is longer than a few hundred characters.
//!
//! `grab2or4()` reads any two characters, or any four. Where both are possible it gives both, the
//! shorter first.
//!
//! # Examples
//!
//! ```text
//! string("par")
//!   on "parse"
//!       ("par", "se")
//!   on "pair"
//!       no parse
//!
//! grabn(3)
//!   on "parse"
//!       ("par", "se")
//!   on "pa"
//!       no parse
//!
//! grabn(usize::MAX)
//!   on "parse"
//!       no parse
//!
//! grab2or4()
//!   on "parse"
//!       ("pa", "rse")
//!       ("pars", "e")
//!   on "par"
//!       ("pa", "r")
//! ```
//!
//! # Rules
//!
//! - Build `string` with `fold` or `rfold`.

// Keeps the compiler quiet about what you have not used yet.
#![allow(dead_code, unused_imports, unused_variables)]
#![allow(clippy::ptr_arg, clippy::extra_unused_type_parameters)]

use apply::{lift2, pure};
use kit::list::{Parser, lazy};
use one_digit::get;
use symbol::symbol;

/// Reads the characters of `wanted`.
pub fn string(wanted: &str) -> Parser<char, String> {
    todo!()
}

/// Reads any `count` characters.
pub fn grabn(count: usize) -> Parser<char, String> {
    todo!()
}

/// Reads any two characters, or any four.
pub fn grab2or4() -> Parser<char, String> {
    todo!()
}
