//! Write `digit()`, which reads one of the ASCII digits `0` to `9` and gives the number that it
//! stands for. The digits of other scripts, such as `٣`, do not count.
//!
//! Then write `natural()`, which reads one or more such digits as a decimal number. It takes no
//! sign and skips no spaces. Leading zeros are allowed, however many there are. It may stop after
//! any digit, so every shorter run is a result too, and the longest comes first.
//!
//! The value is an `i64`, so that a later exercise can negate it. A run of digits that stands for
//! more than `i64::MAX` is no parse: it neither wraps nor panics. The shorter runs that do fit are
//! still results.
//!
//! # Examples
//!
//! ```text
//! digit()
//!   on "72"
//!       (7, "2")
//!   on "x"
//!       no parse
//!
//! natural()
//!   on "123!"
//!       (123, "!")
//!       (12, "3!")
//!       (1, "23!")
//!   on "-1"
//!       no parse
//!
//! the first result of natural()
//!   on "9223372036854775808"
//!       (922337203685477580, "8")
//! ```

// Keeps the compiler quiet about what you have not used yet.
#![allow(dead_code, unused_imports, unused_variables)]
#![allow(clippy::ptr_arg, clippy::extra_unused_type_parameters)]

use kit::list::{Parser, fail, satisfy, succeed};
use many1::many1;

/// Reads one ASCII digit, and gives its value.
pub fn digit() -> Parser<char, u32> {
    todo!()
}

/// Reads one or more digits as a number from 0 to `i64::MAX`.
pub fn natural() -> Parser<char, i64> {
    todo!()
}
