//! How the grader runs `fold_parens`, `nesting` and `parens_by_fold`.

use std::cell::Cell;
use std::rc::Rc;

use kit::probe::{Probe, first_success, successes};
use nesting::{fold_parens, nesting, parens_by_fold};

/// The first result, which counts the pairs, and a complaint if `join` did far more than that.
fn first_count(text: &str) -> Vec<String> {
    let calls = Rc::new(Cell::new(0));
    let counter = Rc::clone(&calls);
    let join = move |inside: usize, after: usize| {
        counter.set(counter.get() + 1);
        inside + after + 1
    };
    let mut lines = first_success(fold_parens(join, 0), text);
    if calls.get() > 3 * text.len() {
        lines.push("`join` was also called for results that nobody asked for".into());
    }
    lines
}

fn written_fold(text: &str) -> Vec<String> {
    successes(fold_parens(|a, b| format!("join({a}, {b})"), "empty".to_string()), text)
}

kit::probe::main![
    Probe::new("nesting", "nesting()", |text| successes(nesting(), text)),
    Probe::new(
        "fold",
        r#"fold_parens(|a, b| format!("join({a}, {b})"), "empty".to_string())"#,
        written_fold
    ),
    Probe::new("tree", "parens_by_fold()", |text| successes(parens_by_fold(), text)),
    Probe::new("lazy", "the first result of fold_parens(|a, b| a + b + 1, 0)", first_count),
    Probe::long("long-nesting", "nesting()", |text| successes(nesting(), text)),
    Probe::long(
        "long-fold",
        r#"fold_parens(|a, b| format!("join({a}, {b})"), "empty".to_string())"#,
        written_fold
    ),
];
