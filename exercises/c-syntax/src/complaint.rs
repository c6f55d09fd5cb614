//! Says what was expected where an expression went wrong.

use crate::{ASSIGNMENTS, Token};

/// Keeps `open` up to date: it lists what must come to close each level of nesting.
pub(crate) fn nest(open: &mut Vec<&'static str>, token: &Token) {
    match token.text() {
        "(" => open.push("')'"),
        "[" => open.push("']'"),
        "?" => open.push("':'"),
        ")" | "]" | ":" => drop(open.pop()),
        _ => {}
    }
}

/// Why `found` cannot follow `read`, which is the start of an expression.
pub(crate) fn complaint(read: &[Token], found: Option<&Token>) -> String {
    let mut open = Vec::new();
    read.iter().for_each(|token| nest(&mut open, token));
    let expected = match read {
        [.., Token::Punctuator("." | "->")] => "a name".into(),
        [before @ .., Token::Punctuator("(")] if ends_operand(before) => {
            "an expression or ')'".into()
        }
        _ if !ends_operand(read) => "an expression".into(),
        _ => format!("an operator or {}", open.last().unwrap_or(&"end of input")),
    };
    let found = match found {
        None => "end of input".into(),
        Some(Token::Punctuator(text)) if ASSIGNMENTS.contains(text) && ends_operand(read) => {
            return format!("unexpected '{text}'; its target must be a unary expression");
        }
        Some(Token::Punctuator(text)) => format!("'{text}'"),
        Some(Token::Keyword(text)) => format!("keyword '{text}'"),
        Some(Token::Name(_)) => "name".into(),
        Some(Token::Number(_)) => "number".into(),
        Some(Token::Character(_)) => "character constant".into(),
        Some(Token::String(_)) => "string literal".into(),
    };
    format!("unexpected {found}; expected {expected}")
}

fn ends_operand(read: &[Token]) -> bool {
    // After `++` or `--` an operand is complete just if it was before.
    match read.iter().rfind(|token| !matches!(token.text(), "++" | "--")) {
        Some(Token::Punctuator(text)) => matches!(*text, ")" | "]"),
        Some(Token::Keyword(_)) | None => false,
        Some(_) => true,
    }
}
