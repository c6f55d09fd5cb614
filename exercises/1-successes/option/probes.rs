//! How the grader runs `option` and `map_option`.

use kit::list::{Parser, many, satisfy, succeed};
use kit::probe::fixture::{a_or_aa, lit, number, prefixes, word};
use kit::probe::{Probe, first_success, successes, within, word_successes};
use option::{map_option, option};

/// Reads one character and gives it if it is a digit, so that a `None` can have read something.
fn any_as_digit() -> Parser<char, Option<u32>> {
    satisfy(|_| true).map(|c: char| c.to_digit(10))
}

/// Counts the pieces in each way to read a run of `a`. There are millions for a run of 40.
fn pieces() -> Parser<char, usize> {
    many(a_or_aa()).map(|run| run.len())
}

kit::probe::main![
    Probe::new("a", "option(symbol('a'))", |text| successes(option(lit('a')), text)),
    Probe::new("letter", "option(letter)", |text| {
        successes(option(satisfy(|c: &char| c.is_alphabetic())), text)
    }),
    Probe::new("ambiguous", r#"option("a" or "aa")"#, |text| successes(option(a_or_aa()), text)),
    Probe::new("nothing", "option(succeed(7))", |text| successes(option(succeed(7)), text)),
    Probe::new("double", "map_option(option(natural), 1, |n| 2 * n)", |text| {
        successes(map_option(option(number()), 1, |n| 2 * u128::from(n)), text)
    }),
    Probe::new("digit", "map_option(any character's to_digit(10), 99, |n| n + 1)", |text| {
        successes(map_option(any_as_digit(), 99, |n| n + 1), text)
    }),
    Probe::new("words", r#"map_option(option("not"), true, |_| false), reading words"#, |text| {
        word_successes(map_option(option(word("not")), true, |_| false), text)
    }),
    Probe::new("lazy", r#"the first result of option(the length of many("a" or "aa"))"#, |text| {
        within(20_000, || first_success(option(pieces()), text))
    }),
    Probe::new(
        "lazy-map",
        r#"the first result of map_option(Some(the length of many("a" or "aa")), 0, |n| n)"#,
        |text| within(20_000, || first_success(map_option(pieces().map(Some), 0, |n| n), text))
    ),
    Probe::long("long-option", "option(any prefix)", |text| successes(option(prefixes()), text)),
    Probe::new("option-words", r#"option("not"), reading words"#, |text| {
        word_successes(option(word("not")), text)
    }),
    Probe::new("map-words", r#"map_option(Some("not"), true, |_| false), reading words"#, |text| {
        word_successes(map_option(word("not").map(Some), true, |_| false), text)
    }),
];
