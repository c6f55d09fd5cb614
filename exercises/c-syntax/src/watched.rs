//! Tokens that tell how far a parser got.

use std::cell::Cell;

use crate::{KEYWORDS, Token};

thread_local! {
    static FURTHEST: Cell<usize> = const { Cell::new(0) };
}

/// A token that notes being looked at, since an empty list of successes does not say why.
#[derive(Clone, Debug)]
pub struct Watched {
    token: Token,
    index: usize,
}

impl Watched {
    /// Looks at the token.
    pub fn token(&self) -> &Token {
        FURTHEST.set(FURTHEST.get().max(self.index));
        &self.token
    }

    /// Whether it is a name, a number, a character or a string.
    pub fn is_atom(&self) -> bool {
        !matches!(self.token(), Token::Punctuator(_) | Token::Keyword(_))
    }

    /// Whether it is a name.
    pub fn is_name(&self) -> bool {
        matches!(self.token(), Token::Name(_))
    }
}

impl PartialEq for Watched {
    fn eq(&self, other: &Watched) -> bool {
        self.token() == other.token()
    }
}

/// Runs `read` on `tokens`, and gives the index of the furthest one that it looked at.
pub(crate) fn watch<R>(
    tokens: impl Iterator<Item = Token>,
    read: impl FnOnce(&[Watched]) -> R,
) -> (R, usize) {
    let input: Vec<_> = tokens.zip(0..).map(|(token, index)| Watched { token, index }).collect();
    FURTHEST.set(0);
    (read(&input), FURTHEST.get())
}

/// The punctuator or keyword `text`, for comparing with the input.
pub fn mark(text: &'static str) -> Watched {
    let kind = if KEYWORDS.contains(&text) { Token::Keyword } else { Token::Punctuator };
    kind(text).into()
}

/// A token from outside the driver's input. Looking at it moves no error.
impl From<Token> for Watched {
    fn from(token: Token) -> Watched {
        Watched { token, index: 0 }
    }
}
