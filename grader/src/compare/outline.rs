//! What an answer's top-level functions look like, and the answer with some of them exchanged for the solution's.

use std::collections::BTreeMap;

use quote::ToTokens;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Expr, Item, ItemFn};

use super::syntax;
use crate::support::digest::digest;

fn functions(file: &syn::File) -> impl Iterator<Item = &ItemFn> {
    file.items.iter().filter_map(|item| match item {
        Item::Fn(function) => Some(function),
        _ => None,
    })
}

fn code(part: &dyn ToTokens) -> String {
    part.to_token_stream().to_string()
}

/// The top-level functions that `stub` leaves to the learner, in order, each with its body.
fn holes(stub: &str) -> Vec<(String, String)> {
    let mut holes = bodies(stub);
    holes.retain(|(_, body)| body.contains("todo ! ()"));
    holes
}

fn bodies(source: &str) -> Vec<(String, String)> {
    let body = |function: &ItemFn| (function.sig.ident.to_string(), code(&function.block));
    syntax::inspect(source, |file| functions(file).map(body).collect()).unwrap_or_default()
}

/// The names of the functions that `stub` leaves to the learner and that `answer` has just as it does.
pub fn untouched(stub: &str, answer: &str) -> Vec<String> {
    let written = bodies(answer);
    holes(stub).into_iter().filter(|hole| written.contains(hole)).map(|(name, _)| name).collect()
}

/// The functions that `start` comes to, itself included, which call themselves outside any closure.
pub fn eagerly_recursive(answer: &str, start: &str) -> Vec<String> {
    #[derive(Default)]
    struct Calls {
        called: Vec<String>,
        shadowed: Vec<String>,
    }
    impl Visit<'_> for Calls {
        fn visit_expr(&mut self, expr: &Expr) {
            if let Expr::Call(call) = expr {
                self.called.push(code(&call.func).split(" :: <").next().unwrap_or_default().into());
            }
            if !matches!(expr, Expr::Closure(_)) {
                visit::visit_expr(self, expr);
            }
        }
        fn visit_item_fn(&mut self, inner: &ItemFn) {
            self.shadowed.push(inner.sig.ident.to_string());
        }
        fn visit_use_name(&mut self, name: &syn::UseName) {
            self.shadowed.push(name.ident.to_string());
        }
    }
    let calls = |function: &ItemFn| {
        let mut calls = Calls::default();
        calls.visit_block(&function.block);
        calls.called.retain(|name| !calls.shadowed.contains(name));
        (function.sig.ident.to_string(), calls.called)
    };
    let graph: BTreeMap<String, Vec<String>> =
        syntax::inspect(answer, |file| functions(file).map(calls).collect()).unwrap_or_default();
    let reached = |from: &str| {
        let (mut reached, mut pending) = (Vec::new(), vec![from]);
        while let Some(caller) = pending.pop() {
            for called in graph.get(caller).into_iter().flatten() {
                if !reached.contains(called) {
                    reached.push(called.clone());
                    pending.push(called);
                }
            }
        }
        reached
    };
    reached(start).into_iter().filter(|name| reached(name).contains(name)).collect()
}

/// `answer` with the functions `names` taken from `solution`, of which `stub` is made.
///
/// The solution's own code goes into a module, where the answer's helpers cannot come between its parts.
pub fn with_reference(answer: &str, names: &[&str], solution: &str, stub: &str) -> Option<String> {
    let given: Vec<String> =
        syntax::inspect(stub, |file| file.items.iter().map(|item| code(item)).collect()).ok()?;
    // Given types must stay the answer's, so that its functions and these agree on them.
    let is_needed =
        |item: &&Item| matches!(item, Item::Fn(_) | Item::Use(_)) || !given.contains(&code(item));
    let reference: String = syntax::inspect(solution, |file| {
        file.items.iter().filter(is_needed).map(|item| code(item) + "\n").collect()
    })
    .ok()?;
    let places: Vec<_> = syntax::inspect(answer, |file| {
        let exchanged = functions(file).filter(|it| names.contains(&&*it.sig.ident.to_string()));
        exchanged.map(|it| (it.span().byte_range(), it.sig.ident.to_string())).collect()
    })
    .ok()?;

    // An answer cannot hold its own hash, so it cannot name the module.
    let module = format!("reference_{}", digest([answer, solution]));
    let mut text = answer.to_string();
    for (range, name) in places.iter().rev() {
        text.get(range.clone())?;
        text.replace_range(range.clone(), &format!("pub use self::{module}::{name};"));
    }
    (!places.is_empty()).then(|| {
        format!("{text}\n#[allow(warnings)]\nmod {module} {{\nuse super::*;\n{reference}}}\n")
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_comment_does_not_touch_a_function() {
        let stub = "fn a() { todo!() } fn b() { todo!() } fn given() {}";
        assert_eq!(
            untouched(stub, "fn a() { /* later */ todo!() } fn b() { 1; todo!() } fn given() {}"),
            ["a"]
        );
    }

    #[test]
    fn only_a_call_outside_closures_is_eager() {
        let answer =
            "fn a() { b(); c() } fn b() { x.or(b::<T>()) } fn c() { lazy(|| c()) } fn d() { d() }";
        assert_eq!(eagerly_recursive(answer, "a"), ["b"]);
        assert!(eagerly_recursive(answer, "c").is_empty());
    }
}
