//! Has the combinators compiled here for the types of a table, as `kit::probe::prebuilt` explains.

#![allow(unused_must_use, reason = "the parsers are made only so that they are compiled")]

use std::hint::black_box;
use std::rc::Rc;

use kit::Value;
use kit::list::{many, satisfy};
use kit::probe::prebuilt::{any, chain, item, value};

use crate::{Expr, Watched, binary, mark, settle, unary};

/// Mentions each copy. It is public only so that the compiler keeps them.
pub fn mention_all() {
    let (token, tree) = (mark("+"), Expr::atom(mark("+")));
    item::<Watched, _>(tree);
    value::<Watched, _>(token);
    black_box((settle(any::<Watched, Expr>()), settle(any::<Watched, Vec<Expr>>())));
    black_box((satisfy(Watched::is_atom).map(Expr::atom), satisfy(Watched::is_name)));
    black_box(any::<Watched, Expr>().map(Expr::parenthesized));
    for (_, join) in binary(&[]) {
        value::<Watched, _>(join.clone());
        chain::<Watched, Expr, _>(join);
    }
    unary(&[]).into_iter().for_each(|(_, apply)| run_of(apply));
    run_of::<Rc<dyn Fn(Expr) -> Expr>>(Rc::new(|tree| tree));
}

/// For operators that come in a run, before an operand or after it.
fn run_of<F: Value>(apply: F) {
    value::<Watched, _>(apply);
    black_box(many(settle(any::<Watched, F>())).then(any::<_, Expr>()));
    black_box(any::<Watched, Expr>().then(many(any::<_, F>())));
}
