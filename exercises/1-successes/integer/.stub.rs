//! Write `integer()`, which reads an optional minus sign and then a `natural`. The sign is the
//! ASCII `-`. There is at most one, no space may follow it, and `+` is not a sign.
//!
//! As with `natural`, every shorter run of digits is a result too, and the longest comes first.
//! Each has at least one digit, so a lone `-` is no parse. `-0` is 0.
//!
//! The digits must fit `natural`, so the values run from `-i64::MAX` to `i64::MAX`. That rules out
//! `i64::MIN`: the whole of `-9223372036854775808` is no parse, though the shorter runs that fit
//! are still results.
//!
//! # Examples
//!
//! ```text
//! integer()
//!   on "-12!"
//!       (-12, "!")
//!       (-1, "2!")
//!   on "7-2"
//!       (7, "-2")
//!   on "-"
//!       no parse
//! ```

// Keeps the compiler quiet about what you have not used yet.
#![allow(dead_code, unused_imports, unused_variables)]
#![allow(clippy::ptr_arg, clippy::extra_unused_type_parameters)]

use kit::list::Parser;
use natural::natural;
use option::{map_option, option};
use symbol::symbol;

/// Reads an optional `-` and one or more digits, as a number from `-i64::MAX` to `i64::MAX`.
pub fn integer() -> Parser<char, i64> {
    todo!()
}
