//! How the grader runs `greedy`.

use greedy::{compulsion, first, greedy, greedy1, identifier};
use kit::list::{Parser, many, satisfy};
use kit::probe::fixture::{Spy, a_or_aa, lit, number, prefixes, word};
use kit::probe::{Probe, successes, within, word_successes};
use kit::{Value, string};

/// The results of `combinator(a or a)`, and whether it ever started that second `a`.
fn spied<T: Value + std::fmt::Debug>(
    combinator: fn(Parser<char, char>) -> Parser<char, T>,
    text: &str,
) -> Vec<String> {
    let spy = Spy::default();
    let mut lines = successes(combinator(lit('a').or(spy.on(lit('a')))), text);
    if spy.runs() > 0 {
        lines.push("a second result was asked for".to_string());
    }
    lines
}

fn letter() -> Parser<char, char> {
    satisfy(char::is_ascii_alphabetic)
}

kit::probe::main![
    Probe::new("a", "greedy(symbol('a'))", |text| successes(greedy(lit('a')).map(string), text)),
    Probe::new("first", "first(natural)", |text| successes(first(number()), text)),
    Probe::new("greedy1", "greedy1(symbol('a'))", |text| {
        successes(greedy1(lit('a')).map(string), text)
    }),
    Probe::new("compulsion", "compulsion(symbol('a'))", |text| {
        successes(compulsion(lit('a')), text)
    }),
    Probe::new("identifier", "identifier()", |text| successes(identifier(), text)),
    Probe::new("twice", r#"first("a" or "aa") twice over, as one parser and its clone"#, |text| {
        let once = first(a_or_aa());
        successes(once.clone().then(once), text)
    }),
    Probe::new("ambiguous-first", r#"first("a" or "aa")"#, |text| {
        successes(first(a_or_aa()), text)
    }),
    Probe::new("ambiguous", r#"greedy("a" or "aa")"#, |text| successes(greedy(a_or_aa()), text)),
    Probe::new("ambiguous1", r#"greedy1("a" or "aa")"#, |text| successes(greedy1(a_or_aa()), text)),
    Probe::new("ambiguous-compulsion", "compulsion(many(symbol('a')))", |text| {
        successes(compulsion(many(lit('a')).map(string)), text)
    }),
    Probe::new(
        "words",
        r#"compulsion("a"), greedy("very"), greedy1(any word), on words"#,
        |text| {
            let opening = compulsion(word("a")).then(greedy(word("very")));
            word_successes(opening.then(greedy1(satisfy(|_| true))), text)
        }
    ),
    Probe::new("lazy-first", "first('a' or 'a')", |text| spied(first, text)),
    Probe::new("lazy-compulsion", "compulsion('a' or 'a')", |text| spied(compulsion, text)),
    Probe::new("lazy", r#"the length of greedy("a" or "aa")"#, |text| {
        within(20_000, || successes(greedy(a_or_aa()).map(|run| run.len()), text))
    }),
    Probe::new("lazy1", r#"the length of greedy1("a" or "aa")"#, |text| {
        within(20_000, || successes(greedy1(a_or_aa()).map(|run| run.len()), text))
    }),
    Probe::long("long-a", "greedy(symbol('a'))", |text| successes(
        greedy(lit('a')).map(string),
        text
    )),
    Probe::long("long-greedy1", "greedy1(symbol('a'))", |text| successes(
        greedy1(lit('a')).map(string),
        text
    )),
    Probe::long("long-identifier", "identifier()", |text| successes(identifier(), text)),
    Probe::new("first-words", r#"first(many("very")), reading words"#, |text| {
        word_successes(first(many(word("very"))), text)
    }),
    Probe::new("greedy-words", r#"greedy("very"), reading words"#, |text| {
        word_successes(greedy(word("very")), text)
    }),
    Probe::new("greedy1-words", r#"greedy1("very"), reading words"#, |text| {
        word_successes(greedy1(word("very")), text)
    }),
    Probe::new("compulsion-words", r#"compulsion("a"), reading words"#, |text| {
        word_successes(compulsion(word("a")), text)
    }),
    Probe::new("letters1", "greedy1(letter)", |text| {
        successes(greedy1(letter()).map(string), text)
    }),
    Probe::new("letters", "greedy(letter)", |text| {
        successes(greedy(letter()).map(string), text)
    }),
    Probe::new("shortest-first", "first(any prefix, shortest first)", |text| successes(
        first(prefixes()),
        text
    )),
];
