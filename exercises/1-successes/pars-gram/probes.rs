//! How the grader runs `pars-gram`.

use bnf::{Grammar, Symbol};
use kit::probe::rules::Notation;
use kit::probe::{Bare, Probe, lines, success, within};
use pars_gram::{GrammarError, check_names, left_recursive, nullable, pars_gram};

const NOTATION: Notation<Symbol> =
    Notation { nonterminal: Symbol::Nonterminal, terminal: Symbol::Terminal };
const BLOCKS: &str = "BLOCK ::= begin BLOCK end BLOCK | .";
const DANGLING: &str = "S ::= a S | a S b S | c .";
const NOT_A_GRAMMAR: &str = "not a grammar: write rules such as `S ::= a S | b .`";

fn on_grammar(text: &str, work: impl FnOnce(Grammar) -> Vec<String>) -> Vec<String> {
    NOTATION.rules(text).map_or_else(|| vec![NOT_A_GRAMMAR.to_string()], work)
}

/// The names that `find` gives, unless the grammar is one that it may assume away.
fn names<N: IntoIterator<Item = String>>(text: &str, find: fn(&Grammar) -> N) -> Vec<String> {
    on_grammar(text, |grammar| {
        let rules_for = |name: &String| grammar.iter().filter(|rule| rule.0 == *name).count();
        if grammar.iter().any(|rule| rules_for(&rule.0) > 1) {
            return vec!["not run: two rules have the same name".to_string()];
        }
        vec![format!("{:?}", find(&grammar).into_iter().map(Bare).collect::<Vec<_>>())]
    })
}

fn outcome(result: Result<&str, GrammarError>) -> Vec<String> {
    vec![result.map_or_else(|error| format!("error: {error}"), String::from)]
}

/// The first `most` results of the grammar in `text` on the words of `sentence`.
fn trees(text: &str, start: &str, sentence: &str, most: usize) -> Vec<String> {
    let spell = |rest: &[Symbol]| rest.iter().map(Symbol::to_string).collect::<Vec<_>>().join(" ");
    on_grammar(text, |grammar| match pars_gram(&grammar, start) {
        Ok(parser) => {
            let input = NOTATION.symbols(sentence);
            let results = parser.parse(&input).take(most);
            lines(&mut results.map(|(tree, rest)| success(&Bare(tree), &spell(rest))))
        }
        Err(error) => outcome(Err(error)),
    })
}

/// The same, for a text that holds a grammar, a semicolon and a sentence.
fn trees_from_s(text: &str, most: usize) -> Vec<String> {
    let (grammar, sentence) = text.split_once(';').unwrap_or((text, ""));
    trees(grammar, "S", sentence, most)
}

fn checked_names(text: &str) -> Vec<String> {
    on_grammar(text, |grammar| outcome(check_names(&grammar, "S").map(|()| "ok")))
}

kit::probe::main![
    Probe::new("trees", r#"pars_gram(grammar, "S"), up to 20 results"#, |text| {
        trees_from_s(text, 20)
    }),
    Probe::new("names", r#"check_names(grammar, "S")"#, checked_names),
    Probe::new("nullable", "nullable(grammar)", |text| names(text, nullable)),
    Probe::new("left", "left_recursive(grammar)", |text| names(text, left_recursive)),
    Probe::new("build", r#"pars_gram(grammar, "S"), without running the parser"#, |text| {
        on_grammar(text, |grammar| outcome(pars_gram(&grammar, "S").map(|_| "a parser")))
    }),
    Probe::new("block", r#"pars_gram(BLOCK ::= begin BLOCK end BLOCK | ., "BLOCK")"#, |text| {
        trees(BLOCKS, "BLOCK", text, usize::MAX)
    }),
    Probe::new("ambiguous", r#"pars_gram(S ::= a S | a S b S | c ., "S")"#, |text| {
        trees(DANGLING, "S", text, usize::MAX)
    }),
    Probe::new("lazy", r#"the first result of pars_gram(grammar, "S")"#, |text| {
        within(50_000, || trees_from_s(text, 1))
    }),
    Probe::long("long-names", r#"check_names(grammar, "S")"#, checked_names),
    Probe::long("long-trees", r#"pars_gram(grammar, "S")"#, |text| trees_from_s(text, usize::MAX)),
];
