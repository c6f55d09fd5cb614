//! The tree of an expression.

use std::fmt::{self, Debug, Display};
use std::mem;
use std::rc::Rc;

use crate::{Token, Watched};

/// The tree of an expression. It prints with parentheses around every operation.
///
/// A clone shares the nodes. Printing and dropping are loops, so any depth is safe.
#[derive(Clone)]
pub struct Expr {
    node: Rc<Node>,
    parenthesized: bool,
}

struct Node {
    shape: Shape,
    operands: Vec<Expr>,
}

/// What stands at a node of the tree, apart from its operands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A name, number, character or string.
    Atom(Token),
    /// `-a` or `sizeof a`.
    Prefix(&'static str),
    /// `a++` or `a--`.
    Postfix(&'static str),
    /// `a.name` or `a->name`.
    Member(&'static str, Token),
    /// `a[i]`.
    Index,
    /// `f(a, b)`. The first operand is the function.
    Call,
    /// `a + b`, `a = b` or `a , b`.
    Binary(&'static str),
    /// `a ? b : c`.
    Conditional,
}

impl Expr {
    /// A name, number, character or string.
    pub fn atom(symbol: Watched) -> Expr {
        Expr::new(Shape::Atom(symbol.token().clone()), Vec::new())
    }

    /// `-operand`, or the like.
    pub fn prefix(operator: &'static str, operand: Expr) -> Expr {
        Expr::new(Shape::Prefix(operator), vec![operand])
    }

    /// `operand++` or `operand--`.
    pub fn postfix(operand: Expr, operator: &'static str) -> Expr {
        Expr::new(Shape::Postfix(operator), vec![operand])
    }

    /// `operand.name` or `operand->name`.
    pub fn member(operand: Expr, operator: &'static str, name: Watched) -> Expr {
        Expr::new(Shape::Member(operator, name.token().clone()), vec![operand])
    }

    /// `array[index]`.
    pub fn index(array: Expr, index: Expr) -> Expr {
        Expr::new(Shape::Index, vec![array, index])
    }

    /// `function(arguments)`.
    pub fn call(function: Expr, arguments: Vec<Expr>) -> Expr {
        Expr::new(Shape::Call, [function].into_iter().chain(arguments).collect())
    }

    /// `left + right`, or the like. Assignments and the comma are binary too.
    pub fn binary(left: Expr, operator: &'static str, right: Expr) -> Expr {
        Expr::new(Shape::Binary(operator), vec![left, right])
    }

    /// `test ? yes : no`.
    pub fn conditional(test: Expr, yes: Expr, no: Expr) -> Expr {
        Expr::new(Shape::Conditional, vec![test, yes, no])
    }

    /// The same tree, marked as written between parentheses. It prints the same.
    pub fn parenthesized(self) -> Expr {
        Expr { parenthesized: true, ..self }
    }

    /// Whether this is what C calls a unary expression, and so may be assigned to.
    pub fn is_unary(&self) -> bool {
        self.parenthesized || !matches!(self.shape(), Shape::Binary(_) | Shape::Conditional)
    }

    /// What stands at the root.
    pub fn shape(&self) -> &Shape {
        &self.node.shape
    }

    /// The trees below the root, in the order in which they are written.
    pub fn operands(&self) -> &[Expr] {
        &self.node.operands
    }

    fn new(shape: Shape, operands: Vec<Expr>) -> Expr {
        // Otherwise a parser that builds a long chain again and again would look cheap.
        kit::steps::tick();
        Expr { node: Rc::new(Node { shape, operands }), parenthesized: false }
    }

    /// Writes what comes after the first `done` operands, up to the next one or the end.
    fn write_gap(&self, done: usize, out: &mut fmt::Formatter) -> fmt::Result {
        let at_end = done == self.operands().len();
        match (self.shape(), done) {
            (Shape::Atom(token), _) => write!(out, "{token}"),
            (Shape::Prefix("sizeof"), 0) => out.write_str("(sizeof "),
            (Shape::Prefix(operator), 0) => write!(out, "({operator}"),
            (_, 0) => out.write_str("("),
            (Shape::Postfix(operator), _) => write!(out, "{operator})"),
            (Shape::Member(operator, name), _) => write!(out, "{operator}{name})"),
            (Shape::Index, _) => out.write_str(if at_end { "])" } else { "[" }),
            (Shape::Call, 1) => out.write_str(if at_end { "())" } else { "(" }),
            (Shape::Call, _) => out.write_str(if at_end { "))" } else { ", " }),
            (Shape::Binary(operator), 1) => write!(out, " {operator} "),
            (Shape::Conditional, 1) => out.write_str(" ? "),
            (Shape::Conditional, 2) => out.write_str(" : "),
            _ => out.write_str(")"),
        }
    }
}

impl Display for Expr {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut pending = vec![(self, 0)];
        while let Some((tree, done)) = pending.pop() {
            tree.write_gap(done, out)?;
            if let Some(operand) = tree.operands().get(done) {
                pending.extend([(tree, done + 1), (operand, 0)]);
            }
        }
        Ok(())
    }
}

impl Debug for Expr {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        Display::fmt(self, out)
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        let mut pending = mem::take(&mut self.operands);
        while let Some(tree) = pending.pop() {
            if let Some(mut node) = Rc::into_inner(tree.node) {
                pending.append(&mut node.operands);
            }
        }
    }
}
