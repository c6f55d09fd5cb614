//! Write `parens()`, which reads matching parentheses, such as `(())()`, and gives their `Tree`.
//!
//! A sequence of matching parentheses is either empty, or else it is `(`, a sequence, `)` and
//! another sequence. The tree of the empty one is `Nil`. Any other has the tree
//! `Bin(inside, after)`, made of the trees of what is inside its first pair and of what comes after
//! that pair. Only the ASCII `(` and `)` count, and no white space is skipped.
//!
//! Every prefix of the input that matches is a result, once, with the longest first. So the last
//! result is always `Nil`, with nothing read.
//!
//! # Examples
//!
//! ```text
//! parens()
//!   on "(())"
//!       (Bin(Bin(Nil, Nil), Nil), "")
//!       (Nil, "(())")
//!   on "()()"
//!       (Bin(Nil, Bin(Nil, Nil)), "")
//!       (Bin(Nil, Nil), "()")
//!       (Nil, "()()")
//!   on "(()"
//!       (Nil, "(()")
//! ```

// Keeps the compiler quiet about what you have not used yet.
#![allow(dead_code, unused_imports, unused_variables)]
#![allow(clippy::ptr_arg, clippy::extra_unused_type_parameters)]

use std::rc::Rc;

use kit::list::{Parser, lazy, succeed};
use symbol::symbol;

/// The shape of a sequence of matching parentheses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tree {
    /// The empty sequence.
    Nil,
    /// A pair: what is inside it, and what comes after it.
    Bin(Rc<Tree>, Rc<Tree>),
}

impl Tree {
    /// The tree of a pair around `inside`, followed by `after`.
    pub fn bin(inside: Tree, after: Tree) -> Tree {
        Tree::Bin(Rc::new(inside), Rc::new(after))
    }
}

/// Reads matching parentheses, and gives their tree.
pub fn parens() -> Parser<char, Tree> {
    todo!()
}
