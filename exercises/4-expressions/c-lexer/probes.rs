//! How the grader runs `c-lexer`.

use c_lexer::{Position, Token, advance, blank, c_token, lex, literal, number, punctuator, word};
use kit::list::Parser;
use kit::probe::{Bare, Probe, successes, within};
use kit::{Value, chars};

/// The kind and the text, without the second layer of quotes that `{:?}` would add.
fn show(token: Token) -> String {
    let debug = format!("{token:?}");
    format!("{} {token}", debug.split('(').next().unwrap_or_default())
}

fn tokens(parser: Parser<char, Token>, text: &str) -> Vec<String> {
    successes(parser.map(|token| Bare(show(token))), text)
}

fn lexed(text: &str) -> Vec<String> {
    match lex(text) {
        Ok(tokens) if tokens.is_empty() => vec!["no tokens".into()],
        Ok(tokens) => {
            tokens.into_iter().map(|(token, at)| format!("{at} {}", show(token))).collect()
        }
        Err(error) => vec![error.to_string()],
    }
}

/// `pattern`, with each part that stands between `{` and `}` repeated.
fn expand(pattern: &str) -> String {
    let copies = [1, 1_000].into_iter().cycle();
    pattern.split(['{', '}']).zip(copies).map(|(part, n)| part.repeat(n)).collect()
}

/// How much the first result of `parser` reads of the expanded `pattern`.
fn length_read<T: Value>(parser: Parser<char, T>, pattern: &str) -> Vec<String> {
    let text = chars(&expand(pattern));
    within(500 * (text.len() as u64 + 10), || {
        let read = parser.parse(&text).next().map(|(_, rest)| text.len() - rest.len());
        Vec::from_iter(read.map(|read| format!("read {read} of {} characters", text.len())))
    })
}

/// The last line for the expanded `pattern`.
fn growth(pattern: &str) -> Vec<String> {
    let text = expand(pattern);
    let last = |mut lines: Vec<String>| lines.pop().map(|line| line.chars().take(60).collect());
    within(500 * (text.len() as u64 + 10), || last(lexed(&text)).into_iter().collect())
}

kit::probe::main![
    Probe::new("lex", "lex(text)", lexed),
    Probe::new("blank", "blank()", |text| successes(blank(), text)),
    Probe::new("punctuator", "punctuator()", |text| tokens(punctuator(), text)),
    Probe::new("word", "word()", |text| tokens(word(), text)),
    Probe::new("number", "number()", |text| tokens(number(), text)),
    Probe::new("literal", "literal()", |text| tokens(literal(), text)),
    Probe::new("token", "c_token()", |text| tokens(c_token(), text)),
    Probe::new("advance", "advance(line 3 and column 5, text)", |text| {
        vec![advance(Position { line: 3, column: 5 }, &chars(text)).to_string()]
    }),
    Probe::new("growth", "the end of lex(text), with each {part} written 1,000 times", growth),
    Probe::new("long-blank", "blank(), with each {part} written 1,000 times", |text| length_read(
        blank(),
        text
    )),
    Probe::new("long-word", "word(), with each {part} written 1,000 times", |text| length_read(
        word(),
        text
    )),
    Probe::new(
        "long-number",
        "number(), with each {part} written 1,000 times",
        |text| length_read(number(), text)
    ),
    Probe::new("long-literal", "literal(), with each {part} written 1,000 times", |text| {
        length_read(literal(), text)
    }),
];
