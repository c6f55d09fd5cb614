//! How the grader runs `fixity`.

use std::fmt::{Debug, Display};

use fixity::{Fixity, Grouping, ScriptError, Token};
use fixity::{binop_by, declarations, expression, literal_by, script, tokenise};
use kit::Value;
use kit::list::{Parser, satisfy};
use kit::probe::fixture::{a_or_aa, bracket, literal};
use kit::probe::{Bare, Probe, first_success, success, successes, successes_over, within};

fn spell(tokens: &[Token]) -> String {
    tokens.iter().map(Token::text).collect::<Vec<_>>().join(" ")
}

fn on_tokens<T: Value + Debug>(parser: Parser<Token, T>, text: &str) -> Vec<String> {
    successes_over(parser, &tokenise(text), spell)
}

fn outcome<T: Display>(result: Result<Vec<T>, ScriptError>) -> Vec<String> {
    vec![match result {
        Ok(items) => format!("{:?}", items.into_iter().map(Bare).collect::<Vec<_>>()),
        Err(error) => error.to_string(),
    }]
}

/// Shows a chain as it was read, with each link in brackets of its own.
fn ungrouped<F: Fn(String, String) -> String>(first: String, links: Vec<(F, String)>) -> String {
    let link = |(join, operand): (F, String)| join(String::new(), operand);
    format!("[{first}{}]", links.into_iter().map(link).collect::<String>())
}

fn fixity((sign, precedence, grouping): (&str, u8, Grouping)) -> Fixity {
    Fixity { operator: sign.into(), precedence, grouping }
}

/// Out of order, and with one level in two places, as a script may declare them.
fn arithmetic() -> Vec<Fixity> {
    use Grouping::{Left, Right};
    let table = [("+", 6, Left), ("^", 8, Right), ("*", 7, Left), ("-", 6, Left)];
    table.map(fixity).into()
}

fn chain_of_tokens(text: &str) -> Vec<String> {
    let table = ["+", "-"].map(|sign| (sign.to_string(), bracket(sign)));
    let operand = satisfy(|_| true).map(|token: Token| token.text);
    on_tokens(binop_by(Token::text, ungrouped, &table, operand).map(Bare), text)
}

fn first_reading(text: &str) -> Vec<String> {
    let tokens = tokenise(text);
    let first = expression(&arithmetic()).parse(&tokens).next();
    first.map(|(tree, rest)| success(&tree, &spell(rest))).into_iter().collect()
}

/// Operators of every precedence, out of order, and some that start alike.
fn ten_levels() -> Vec<Fixity> {
    use Grouping::{Left, Right};
    let rows = [
        ("<<<", 2, Right),
        (".", 9, Right),
        ("$", 0, Right),
        ("<", 1, Left),
        ("/", 3, Left),
        ("%", 4, Left),
        ("&", 5, Right),
        ("-", 6, Right),
        ("+", 7, Left),
        ("|", 8, Left),
        ("<<", 1, Left),
        ("#", 0, Right),
    ];
    rows.map(fixity).into()
}

kit::probe::main![
    Probe::new("script", "script(tokenise(text))", |text| outcome(script(&tokenise(text)))),
    Probe::new("literal", r#"literal_by(Token::text, "+"), shown with its position"#, |text| {
        let place =
            |token: Token| Bare(format!("{} at {}:{}", token.text, token.line, token.column));
        on_tokens(literal_by(Token::text, "+".into()).map(place), text)
    }),
    Probe::new("binop", "binop_by(Token::text, ungrouped, [+ -], any token)", chain_of_tokens),
    Probe::new("declarations", "declarations(tokenise(text))", |text| {
        outcome(declarations(&tokenise(text)))
    }),
    Probe::new("expression", "expression([infixl 6 + -, infixl 7 *, infixr 8 ^])", |text| {
        on_tokens(expression(&arithmetic()), text)
    }),
    Probe::new(
        "letters",
        r#"binop_by(lower case, ungrouped, ['x' as * and as /], "a" or "aa"), on characters"#,
        |text| {
            let table = [('x', bracket("*")), ('x', bracket("/"))];
            let lower = char::to_ascii_lowercase;
            successes(binop_by(lower, ungrouped, &table, a_or_aa()).map(Bare), text)
        }
    ),
    Probe::new("lazy-level", "the first result of binop_by(…, 'a' or 'a')", |text| {
        let operand = literal("a").or(literal("a"));
        let level = binop_by(char::to_ascii_lowercase, ungrouped, &[('x', bracket("*"))], operand);
        within(20_000, || first_success(level.map(Bare), text))
    }),
    Probe::new("lazy", "the first result of expression([infixl 6 + -, …])", |text| {
        within(50_000, || first_reading(text))
    }),
    Probe::long(
        "long-binop",
        "binop_by(Token::text, ungrouped, [+ -], any token)",
        chain_of_tokens
    ),
    Probe::long("long-expression", "the first result of expression([infixl 6 + -, …])", |text| {
        within(300_000, || first_reading(text))
    }),
    Probe::long("long-script", "script(tokenise(text))", |text| outcome(script(&tokenise(text)))),
    Probe::new("letter", "literal_by(lowercase, 'x'), on characters", |text| {
        successes(literal_by(char::to_ascii_lowercase, 'x'), text)
    }),
    Probe::new("no-operators", "expression([])", |text| on_tokens(expression(&[]), text)),
    Probe::new(
        "levels",
        "expression([0r $ #, 1l < <<, 2r <<<, 3l /, 4l %, 5r &, 6r -, 7l +, 8l |, 9r .])",
        |text| { on_tokens(expression(&ten_levels()), text) }
    ),
];
