//! What is wrong with a text, and where.

use std::fmt::{self, Display};

/// A place in a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    /// The line, from 1.
    pub line: usize,
    /// The character in that line, from 1.
    pub column: usize,
}

impl Position {
    /// Where every text starts.
    pub const START: Position = Position { line: 1, column: 1 };
}

impl Display for Position {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}:{}", self.line, self.column)
    }
}

/// What is wrong with a text, and where. It prints as `error at LINE:COLUMN: REASON`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// The first character of what is wrong.
    pub position: Position,
    /// Why, on one line.
    pub reason: String,
}

impl Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "error at {}: {}", self.position, self.reason)
    }
}

impl std::error::Error for Error {}
