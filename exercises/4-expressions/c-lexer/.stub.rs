//! Write the parsers that cut a text into the tokens of C. Each has at most one result, reads as
//! much as it can, and skips nothing before or after. Letters and digits are ASCII.
//!
//! - `blank()` reads any amount of `WHITE_SPACE` and comments, even none. A comment runs from `//`
//!   to just before the next `\n` or to the end, or from `/*` to the first `*/` after that. A `/*`
//!   that is never closed is left unread.
//! - `punctuator()` reads the longest of `PUNCTUATORS` that fits.
//! - `word()` reads a letter or `_`, and then any letters, digits and `_`. It is a `Keyword` if the
//!   whole of it is in `KEYWORDS`, and otherwise a `Name`.
//! - `number()` reads a digit, or `.` and a digit, and then any letters, digits, `_` and `.`, as
//!   well as a `+` or `-` that comes just after `e`, `E`, `p` or `P`. That takes in `1.5e-3f` and
//!   also `1.2.3`, which `lex` refuses afterwards.
//! - `literal()` reads a `Character` between two `'`, or a `String` between two `"`. Just before
//!   the first quote may stand one of `u8`, `u`, `U` and `L`. Between the quotes stand any
//!   characters but `\n`, and a backslash takes the next one with it, even a quote, but never a
//!   `\n`. A `String` may be empty, but a `Character` may not.
//! - `c_token()` reads the longest token that `punctuator`, `word`, `number` or `literal` can read.
//!
//! A token holds its text just as it was written, quotes and backslashes included. The given
//! `spelling(parser)` finds that text for you.
//!
//! Then write `advance(start, read)`, the position that is reached from `start` by reading the
//! characters `read`. A `\n` leads to column 1 of the next line, and any other character moves one
//! column on.
//!
//! `lex(text)` is given. It calls `blank` and `c_token` in turn, and gives every token with its
//! position, or an error at the place where no token can be read. Its steps must grow in proportion
//! to the length of the text, also when a literal or a comment is never closed.
//!
//! # Examples
//!
//! ```text
//! blank()
//!   on " /* a */ b"
//!       ((), "b")
//!
//! punctuator()
//!   on "<<=1"
//!       (Punctuator <<=, "1")
//!
//! word()
//!   on "sizeof x"
//!       (Keyword sizeof, " x")
//!   on "sizeof_x"
//!       (Name sizeof_x, "")
//!
//! number()
//!   on "1.5e-3f-1"
//!       (Number 1.5e-3f, "-1")
//!
//! literal()
//!   on "L'\\''+1"
//!       (Character L'\'', "+1")
//!
//! c_token()
//!   on ".5"
//!       (Number .5, "")
//!
//! advance(line 3 and column 5, text)
//!   on "ab\nc"
//!       4:2
//!
//! lex(text)
//!   on "a+++b // sum\n  >>= 1"
//!       1:1 Name a
//!       1:2 Punctuator ++
//!       1:4 Punctuator +
//!       1:5 Name b
//!       2:3 Punctuator >>=
//!       2:7 Number 1
//!   on "s = \"abc"
//!       error at 1:5: unclosed string literal
//! ```

// Keeps the compiler quiet about what you have not used yet.
#![allow(dead_code, unused_imports, unused_variables)]
#![allow(clippy::ptr_arg, clippy::extra_unused_type_parameters)]

use std::rc::Rc;

use greedy::{compulsion, first, greedy, greedy1};
use kit::list::{Parser, satisfy};
use kit::{Value, chars, string};
use sequence_choice::choice;
use symbol::symbol;
use token::token;

// These are given, in exercises/c-syntax.
pub use c_syntax::{Error, KEYWORDS, PUNCTUATORS, Position, Token};

/// The characters that only keep tokens apart.
pub const WHITE_SPACE: &str = " \t\n\r\x0B\x0C";

/// Reads all the white space and comments that there are.
pub fn blank() -> Parser<char, ()> {
    todo!()
}

/// Reads the longest punctuator.
pub fn punctuator() -> Parser<char, Token> {
    todo!()
}

/// Reads a name or a keyword.
pub fn word() -> Parser<char, Token> {
    todo!()
}

/// Reads what C calls a preprocessing number.
pub fn number() -> Parser<char, Token> {
    todo!()
}

/// Reads a character constant or a string literal.
pub fn literal() -> Parser<char, Token> {
    todo!()
}

/// Reads the longest token of any kind.
pub fn c_token() -> Parser<char, Token> {
    todo!()
}

/// Where the text goes on, if `read` began at `start`.
pub fn advance(start: Position, read: &[char]) -> Position {
    todo!()
}

// Everything from here on is given.

// ANCHOR: spelling
/// Reads what `parser` reads, and gives that text in place of its value.
pub fn spelling<T: Value>(parser: Parser<char, T>) -> Parser<char, Rc<str>> {
    Parser::new(move |input| {
        let read = |rest: &[char]| string(&input[..input.len() - rest.len()]).into();
        Box::new(parser.parse(input).map(move |(_, rest)| (read(rest), rest)))
    })
}
// ANCHOR_END: spelling

/// The tokens of `text`, each with the position of its first character.
pub fn lex(text: &str) -> Result<Vec<(Token, Position)>, Error> {
    let (blank, c_token) = (blank(), c_token());
    let text = chars(text);
    let mut tokens = Vec::new();
    // The text from the start of the latest token, and from its end.
    let (mut latest, mut rest) = (&text[..], &text[..]);
    let mut position = Position::START;
    loop {
        let next = blank.parse(rest).next().map_or(rest, |(_, next)| next);
        position = advance(position, &latest[..latest.len() - next.len()]);
        let reason = match (next, c_token.parse(next).next()) {
            ([], _) => return Ok(tokens),
            (['/', '*', ..], _) => "unclosed comment".into(),
            (_, Some((Token::Number(text), _))) if !is_constant(&text) => "malformed number".into(),
            (_, Some((token, after))) if after.len() < next.len() => {
                tokens.push((token, position));
                (latest, rest) = (next, after);
                continue;
            }
            (['\'', '\'', ..], _) => "empty character constant".into(),
            (['\'', ..], _) => "unclosed character constant".into(),
            (['"', ..], _) => "unclosed string literal".into(),
            ([other, ..], _) => format!("unknown character {other:?}"),
        };
        return Err(Error { position, reason });
    }
}

/// Whether what `number` read is an integer constant or a floating constant of C17.
fn is_constant(text: &str) -> bool {
    let lower = text.to_ascii_lowercase();
    let (radix, marker, body) = match lower.strip_prefix("0x") {
        Some(body) => (16, 'p', body),
        None => (10, 'e', &lower[..]),
    };
    let end = body.find(|c: char| !c.is_digit(radix) && c != '.').unwrap_or(body.len());
    let (digits, suffix) = body.split_at(end);
    let points = digits.matches('.').count();
    if points > 1 || points == digits.len() {
        return false;
    }
    if let Some(exponent) = suffix.strip_prefix(marker) {
        let exponent = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
        let exponent = exponent.strip_suffix(['f', 'l']).unwrap_or(exponent);
        return !exponent.is_empty() && exponent.chars().all(|c| c.is_ascii_digit());
    }
    if points == 1 {
        return radix == 10 && matches!(suffix, "" | "f" | "l");
    }
    let bad_octal = radix == 10 && digits.starts_with('0') && digits.contains(['8', '9']);
    let mixed_case = text.contains("lL") || text.contains("Ll");
    matches!(suffix, "" | "u" | "l" | "ul" | "lu" | "ll" | "ull" | "llu")
        && !bad_octal
        && !mixed_case
}
