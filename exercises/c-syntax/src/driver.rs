//! Runs a grammar on tokens, and finds the place of an error.

use crate::complaint::{complaint, nest};
use crate::watched::watch;
use crate::{Error, Expr, Level, Position, Token};

/// How deep `( )`, `[ ]` and the middles of `?:` may nest, all counted together.
pub const MAX_DEPTH: usize = 256;

/// The tree that `grammar` makes of all the `lexed` tokens.
///
/// Nesting past [`MAX_DEPTH`] is reported first, and then bad syntax.
pub fn parse_tokens(grammar: &Level, lexed: Vec<(Token, Position)>) -> Result<Expr, Error> {
    let (tokens, positions) = with_strings_joined(lexed);
    let fail = |index: usize, reason| Err(Error { position: positions[index], reason });
    if let Some(index) = too_deep(&tokens) {
        return fail(index, format!("nested more than {MAX_DEPTH} deep"));
    }
    // No expression has a `;`. It gives the parser something to look at where the text ends.
    let closed = tokens.iter().cloned().chain([Token::Punctuator(";")]);
    let (first, furthest) = watch(closed, |input| {
        grammar.parse(input).next().map(|(tree, rest)| (tree, input.len() - rest.len()))
    });
    let read = match first {
        Some((tree, read)) if read == tokens.len() => return Ok(tree),
        Some((_, read)) => read,
        None => 0,
    };
    let index = furthest.max(read).min(tokens.len());
    fail(index, complaint(&tokens[..index], tokens.get(index)))
}

/// The tokens, with adjacent strings joined as in C, and their positions and that of their end.
fn with_strings_joined(lexed: Vec<(Token, Position)>) -> (Vec<Token>, Vec<Position>) {
    let runs = lexed.chunk_by(|a, b| matches!((&a.0, &b.0), (Token::String(_), Token::String(_))));
    let join = |run: &[(Token, Position)]| match run {
        [single] => single.clone(),
        _ => {
            let pieces: Vec<_> = run.iter().map(|(token, _)| token.text()).collect();
            (Token::String(pieces.join(" ").into()), run[0].1)
        }
    };
    let (tokens, mut positions): (Vec<_>, Vec<_>) = runs.map(join).unzip();
    positions.push(lexed.last().map_or(Position::START, |(token, start)| Position {
        column: start.column + token.text().chars().count(),
        ..*start
    }));
    (tokens, positions)
}

fn too_deep(tokens: &[Token]) -> Option<usize> {
    let mut open = Vec::new();
    tokens.iter().position(|token| {
        nest(&mut open, token);
        open.len() > MAX_DEPTH
    })
}
