//! How the grader runs `binop`, its two ways to group, and the levels made from them.

use binop::{assocl, assocr, binop, binopl, binopr};
use kit::Value;
use kit::list::{recursive, satisfy};
use kit::probe::fixture::{a_or_aa, bracket, lit, numeral};
use kit::probe::large::on_stack;
use kit::probe::{Bare, Probe, first_success, successes, within, word_successes, words};

/// The longest chain, and the stack for it, that the task names.
const MOST_OPERATORS: usize = 100_000;
const STACK_BYTES: usize = 2 << 20;

/// An operator that writes out how its operands were grouped.
fn written(sign: &str) -> impl Value + Fn(String, String) -> String + use<> {
    bracket(sign.to_string())
}

fn table(signs: &str) -> Vec<(char, impl Value + Fn(String, String) -> String + use<>)> {
    signs.chars().map(|sign| (sign, written(&sign.to_string()))).collect()
}

/// Groups the words of `text` both ways. They are operands and operators by turns.
fn grouped(text: &str) -> Vec<String> {
    let words = words(text);
    let Some((first, others)) = words.split_first() else { return Vec::new() };
    let links =
        || others.chunks_exact(2).map(|pair| (written(&pair[0]), pair[1].clone())).collect();
    vec![
        format!("assocl: {}", assocl(first.clone(), links())),
        format!("assocr: {}", assocr(first.clone(), links())),
    ]
}

/// Groups nothing, and shows what it was given: each link is applied to a `_`.
fn listed(first: String, links: Vec<(impl Fn(String, String) -> String, String)>) -> String {
    let links: Vec<String> =
        links.into_iter().map(|(join, right)| join("_".into(), right)).collect();
    format!("{first} [{}]", links.join(", "))
}

/// Adds up ones in both directions.
fn long_sums(text: &str) -> Vec<String> {
    let sum = format!("1{}", "+1".repeat(text.parse().unwrap_or(0).min(MOST_OPERATORS)));
    let add = move || {
        let plus = [('+', u64::saturating_add)];
        let one = lit('1').map(|_| 1);
        [binopl(&plus, one.clone()), binopr(&plus, one)].map(|level| first_success(level, &sum))
    };
    on_stack(STACK_BYTES, add).concat()
}

kit::probe::main![
    Probe::new("table", "binopl([+, -], binopr([^, →], natural))", |text| {
        successes(binopl(&table("+-"), binopr(&table("^→"), numeral())).map(Bare), text)
    }),
    Probe::new("assoc", "assocl and assocr, on a first operand and its links", grouped),
    Probe::new("binop", "binop(listed, [+, -], natural)", |text| {
        successes(binop(listed, &table("+-"), numeral()).map(Bare), text)
    }),
    Probe::new("none", "binop(listed, [], natural)", |text| {
        successes(binop(listed, &table(""), numeral()).map(Bare), text)
    }),
    Probe::new("ambiguous", r#"binopl([a as +, a as -], "a" or "aa")"#, |text| {
        successes(binopl(&[('a', written("+")), ('a', written("-"))], a_or_aa()).map(Bare), text)
    }),
    Probe::new("words", r#"binopl(["and"], binopr(["of"], any word))"#, |text| {
        let of = binopr(&[("of".into(), written(" of "))], satisfy(|_| true));
        word_successes(binopl(&[("and".into(), written(" and "))], of).map(Bare), text)
    }),
    Probe::new("lazy", "the first result of binopl([-, -], binopr([^, ^], …)), nested", |text| {
        let nested = recursive(|nested| {
            let operand = numeral().or(lit('(').ignore_then(nested).then_ignore(lit(')')));
            binopl(&table("--"), binopr(&table("^^"), operand))
        });
        within(20_000, || first_success(nested.map(Bare), text))
    }),
    Probe::new("long", "binopl and binopr, on a sum of ones with this many operators", long_sums),
    Probe::long("long-binop", "binop(listed, [+, -], natural)", |text| successes(
        binop(listed, &table("+-"), numeral()).map(Bare),
        text
    )),
];
