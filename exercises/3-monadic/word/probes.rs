//! How the grader runs the character classes, the two sequences, the words and `many1`.

use kit::maybe::{Parser, satisfy};
use kit::probe::maybe::{lit, number, once, outcome, word_outcome};
use kit::probe::{Probe, fixture, words};
use kit::{chars, string};
use word::{
    alpha, alphanum, digit, keep_left, keep_right, literal, lower, many1, symbol, upper, word,
};

/// A line for each class that accepts the front of `text`.
fn classes(text: &str) -> Vec<String> {
    let classes = [
        ("digit", digit()),
        ("lower", lower()),
        ("upper", upper()),
        ("alpha", alpha()),
        ("alphanum", alphanum()),
    ];
    let named = |(name, class)| outcome(class, text).pop().map(|line| format!("{name}: {line}"));
    classes.into_iter().filter_map(named).collect()
}

fn letter() -> Parser<char, char> {
    satisfy(|c: &char| c.is_alphabetic())
}

fn any_word() -> Parser<String, String> {
    satisfy(|_| true)
}

kit::probe::main![
    Probe::new("literal", r#"literal("let")"#, |text| outcome(literal("let"), text)),
    Probe::new("symbol", "symbol('a')", |text| outcome(symbol('a'), text)),
    Probe::new("classes", "each character class that succeeds", classes),
    Probe::new("left", "keep_left(number, letter)", |text| {
        outcome(keep_left(number(), letter()), text)
    }),
    Probe::new("right", "keep_right(number, letter)", |text| {
        outcome(keep_right(number(), letter()), text)
    }),
    Probe::new("word", "word(&['a', 'a', 'b'])", |text| outcome(word(&chars("aab")), text)),
    Probe::new("empty", r#"literal("")"#, |text| outcome(literal(""), text)),
    Probe::new("accented", r#"literal("né")"#, |text| outcome(literal("né"), text)),
    Probe::new("many1", "many1(letter)", |text| outcome(many1(letter()).map(string), text)),
    Probe::new("pairs", "many1(a letter and then '1')", |text| {
        outcome(many1(letter().then_ignore(lit('1'))).map(string), text)
    }),
    Probe::new("ambiguous", r#"many1("a" or "aa")"#, |text| {
        outcome(many1(once(fixture::a_or_aa())), text)
    }),
    Probe::new("words", r#"keep_right(word(["to", "be"]), many1(any word))"#, |text| {
        word_outcome(keep_right(word(&words("to be")), many1(any_word())), text)
    }),
    Probe::long("long-many1", "many1(letter)", |text| outcome(many1(letter()).map(string), text)),
    Probe::long("long-word", "word(100 times 'a')", |text| outcome(word(&['a'; 100]), text)),
    Probe::long("long-literal", r#"literal(100 times "a")"#, |text| outcome(
        literal(&"a".repeat(100)),
        text
    )),
    Probe::new("digit", "digit()", |text| outcome(digit(), text)),
    Probe::new("lower", "lower()", |text| outcome(lower(), text)),
    Probe::new("upper", "upper()", |text| outcome(upper(), text)),
    Probe::new("alpha", "alpha()", |text| outcome(alpha(), text)),
    Probe::new("alphanum", "alphanum()", |text| outcome(alphanum(), text)),
    Probe::new("empty-word", "word(&[])", |text| outcome(word::<char>(&[]), text)),
];
