//! Write `fract()`, which reads one or more ASCII digits as the digits after a decimal point: `25`
//! is 0.25 and `05` is 0.05. It does not read the point itself. The digits may be more than
//! `natural` could hold.
//!
//! Then write `fixed()`, which reads an optional `-`, a `natural`, and optionally a `.` followed by
//! a `fract`. So `.5` is no parse, and in `1.` the point is left unread. The sign covers the
//! fraction too: `-1.5` is -1.5 and `-0.5` is -0.5.
//!
//! Both parsers may stop after any digit, so every shorter number is a result too, and the longest
//! comes first. A whole part above `i64::MAX` is no parse, as it is for `natural`, though the
//! shorter runs that fit are still results.
//!
//! Values are compared to 12 significant digits, so the order of your arithmetic does not matter.
//! `-0` may be `0.0` or `-0.0`: the tests show both as `0.0`.
//!
//! # Examples
//!
//! ```text
//! fract()
//!   on "05!"
//!       (0.05, "!")
//!       (0.0, "5!")
//!
//! fixed()
//!   on "12.75"
//!       (12.75, "")
//!       (12.7, "5")
//!       (12.0, ".75")
//!       (1.0, "2.75")
//!   on "-1.5"
//!       (-1.5, "")
//!       (-1.0, ".5")
//!   on "1."
//!       (1.0, ".")
//!   on ".5"
//!       no parse
//! ```

// Keeps the compiler quiet about what you have not used yet.
#![allow(dead_code, unused_imports, unused_variables)]
#![allow(clippy::ptr_arg, clippy::extra_unused_type_parameters)]

use kit::list::Parser;
use many1::many1;
use natural::{digit, natural};
use option::{map_option, option};
use symbol::symbol;

/// Reads the digits after a decimal point, and gives the fraction that they stand for.
pub fn fract() -> Parser<char, f64> {
    todo!()
}

/// Reads a number with an optional `-` and an optional fraction, such as `-1.5`.
pub fn fixed() -> Parser<char, f64> {
    todo!()
}
