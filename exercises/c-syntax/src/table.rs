//! What a table of levels is made of.

use kit::Value;
use kit::list::Parser;

use crate::{Expr, Watched, mark};

/// The operators that assign.
pub const ASSIGNMENTS: &[&str] =
    &["=", "*=", "/=", "%=", "+=", "-=", "<<=", ">>=", "&=", "^=", "|="];

/// A parser of any level of the table.
pub type Level = Parser<Watched, Expr>;

/// The entries for `binopl` or `binopr`: each operator, with the function that makes its node.
pub fn binary(operators: &[&'static str]) -> Vec<(Watched, impl Value + Fn(Expr, Expr) -> Expr)> {
    let entry = |text| (mark(text), move |left, right| Expr::binary(left, text, right));
    operators.iter().copied().map(entry).collect()
}

/// The entries for `prefix`: each operator, with the function that makes its node.
pub fn unary(operators: &[&'static str]) -> Vec<(Watched, impl Value + Fn(Expr) -> Expr)> {
    let entry = |text| (mark(text), move |operand| Expr::prefix(text, operand));
    operators.iter().copied().map(entry).collect()
}

/// Keeps only the first result of `parser`, and frees the search for the others at once.
/// `first` holds on to that search for as long as its own list lives.
pub fn settle<S: Value, T: Value>(parser: Parser<S, T>) -> Parser<S, T> {
    Parser::new(move |input| Box::new(parser.parse(input).next().into_iter()))
}
