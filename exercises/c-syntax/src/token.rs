//! The tokens of C.

use std::fmt::{self, Display};
use std::rc::Rc;

// ANCHOR: token
/// A token of C. To clone one copies no text, and two of different kinds differ at a glance.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    /// One of [`PUNCTUATORS`].
    Punctuator(&'static str),
    /// One of [`KEYWORDS`].
    Keyword(&'static str),
    /// Any other word.
    Name(Rc<str>),
    /// A number, such as `0x1F` or `.5e-3`.
    Number(Rc<str>),
    /// A character constant, such as `'\n'`.
    Character(Rc<str>),
    /// A string literal, such as `"a\"b"`.
    String(Rc<str>),
}
// ANCHOR_END: token

/// The punctuators of C17, but for the digraphs and the preprocessor's two.
pub const PUNCTUATORS: &[&str] = &[
    "[", "]", "(", ")", "{", "}", ".", "->", "++", "--", "&", "*", "+", "-", "~", "!", "/", "%",
    "<<", ">>", "<", ">", "<=", ">=", "==", "!=", "^", "|", "&&", "||", "?", ":", ";", "...", "=",
    "*=", "/=", "%=", "+=", "-=", "<<=", ">>=", "&=", "^=", "|=", ",",
];

/// The words that C17 reserves.
#[rustfmt::skip]
pub const KEYWORDS: &[&str] = &[
    "auto", "break", "case", "char", "const", "continue", "default", "do", "double", "else", "enum",
    "extern", "float", "for", "goto", "if", "inline", "int", "long", "register", "restrict",
    "return", "short", "signed", "sizeof", "static", "struct", "switch", "typedef", "union",
    "unsigned", "void", "volatile", "while", "_Alignas", "_Alignof", "_Atomic", "_Bool", "_Complex",
    "_Generic", "_Imaginary", "_Noreturn", "_Static_assert", "_Thread_local",
];

impl Token {
    /// The token as it was written.
    pub fn text(&self) -> &str {
        match self {
            Token::Punctuator(text) | Token::Keyword(text) => text,
            Token::Name(text) | Token::Number(text) => text,
            Token::Character(text) | Token::String(text) => text,
        }
    }
}

impl Display for Token {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.text())
    }
}
