//! How the grader runs `left-recursion`.

use bnf::{Grammar, Symbol};
use kit::probe::rules::Notation;
use kit::probe::{Bare, Probe, success, within};
use left_recursion::{Forest, Table, count, forests, pars_forest, recognise};
use pars_gram::check_names;

const NOTATION: Notation<Symbol> =
    Notation { nonterminal: Symbol::Nonterminal, terminal: Symbol::Terminal };
const SUMS: &str = "E ::= E + E | n .";
const MAX_STEPS: u64 = 1_000_000;
const MAX_TREES: usize = 8;

/// Runs `work` on the grammar before the `;`, the name of its first rule, and the words after it.
fn on_case(text: &str, work: impl Fn(&Grammar, &str, &[Symbol]) -> Vec<String>) -> Vec<String> {
    let (rules, sentence) = text.split_once(';').unwrap_or((text, ""));
    let Some(grammar) = NOTATION.rules(rules) else {
        return vec!["not a grammar: write rules such as `S ::= S a | b .`".to_string()];
    };
    let start = grammar.first().map_or("S", |(name, _)| name);
    within(MAX_STEPS, || work(&grammar, start, &NOTATION.symbols(sentence)))
}

/// What `show` makes of the table that `recognise` fills.
fn on_table(text: &str, show: fn(&Grammar, &str, &Table) -> Vec<String>) -> Vec<String> {
    on_case(text, |grammar, start, input| match check_names(grammar, start) {
        Ok(_) => show(grammar, start, &recognise(grammar, start, input)),
        Err(_) => vec!["not run: a name has no rule, or several".to_string()],
    })
}

/// Only the entries for `start` at 0 are shown, since right answers differ in the others.
fn ends(_: &Grammar, start: &str, table: &Table) -> Vec<String> {
    vec![format!("{:?}", table.ends(&Symbol::Nonterminal(start.to_string()), 0))]
}

/// The trees show whether the table has the other entries that they need.
fn trees_by_end(grammar: &Grammar, start: &str, table: &Table) -> Vec<String> {
    let all = forests(grammar, start, table);
    all.iter().map(|(end, forest)| format!("up to {end}: {}", listed(forest))).collect()
}

/// The first `most` successes, with each forest shown by `show`.
fn parses(text: &str, most: usize, show: fn(&Forest) -> String) -> Vec<String> {
    let spell = |rest: &[Symbol]| rest.iter().map(Symbol::to_string).collect::<Vec<_>>().join(" ");
    on_case(text, |grammar, start, input| match pars_forest(grammar, start) {
        Ok(parser) => {
            let found = parser.parse(input).take(most);
            found.map(|(forest, rest)| success(&Bare(show(&forest)), &spell(rest))).collect()
        }
        Err(error) => vec![format!("error: {error}")],
    })
}

fn counted(forest: &Forest) -> String {
    format!("{:?}", count(forest))
}

/// The trees are sorted, since their order may depend on which other entries the table has.
fn listed(forest: &Forest) -> String {
    let mut trees = Vec::from_iter(forest.trees().take(MAX_TREES + 1).map(|tree| tree.to_string()));
    if trees.len() > MAX_TREES {
        return format!("more than {MAX_TREES} trees");
    }
    trees.sort();
    trees.join(" or ")
}

fn sum_of(operands: &str) -> Vec<String> {
    match operands.trim().parse::<u8>() {
        Ok(operands) => {
            parses(&format!("{SUMS} ; {}", vec!["n"; operands.into()].join(" + ")), 1, counted)
        }
        Err(_) => vec!["not a number of operands, from 0 to 255".to_string()],
    }
}

kit::probe::main![
    Probe::new("count", "pars_forest(grammar, start), with the count of each forest", |text| {
        parses(text, usize::MAX, counted)
    }),
    Probe::new("ends", "recognise(grammar, start, input).ends(start, 0)", |text| {
        on_table(text, ends)
    }),
    Probe::new("trees", "pars_forest(grammar, start), with the trees of each forest", |text| {
        parses(text, usize::MAX, listed)
    }),
    Probe::new("longest", "the count of the first forest of pars_forest(grammar, start)", |text| {
        parses(text, 1, counted)
    }),
    Probe::new("sum", "the count for E ::= E + E | n, on a sum of so many operands", sum_of),
    Probe::new("table", "the trees in the table of recognise(grammar, start, input)", |text| {
        on_table(text, trees_by_end)
    }),
];
