//! How the grader runs `int_list` and its pieces.

use int_list::{delim, int, int_list, nat, sepby, sepby1};
use kit::maybe::{Parser, many, satisfy};
use kit::probe::maybe::{lit, number, once, outcome, word_outcome};
use kit::probe::{Probe, fixture};
use kit::string;

fn word(wanted: &str) -> Parser<String, String> {
    once(fixture::word(wanted))
}

/// Reads any number of letters, so it may read nothing.
fn field() -> Parser<char, String> {
    many(satisfy(|c: &char| c.is_alphabetic())).map(string)
}

kit::probe::main![
    Probe::new("list", "int_list()", |text| outcome(int_list(), text)),
    Probe::new("nat", "nat()", |text| outcome(nat(), text)),
    Probe::new("int", "int()", |text| outcome(int(), text)),
    Probe::new("sepby1", "sepby1(number, symbol(','))", |text| {
        outcome(sepby1(number(), lit(',')), text)
    }),
    Probe::new("sepby", "sepby(number, symbol(','))", |text| {
        outcome(sepby(number(), lit(',')), text)
    }),
    Probe::new("delim", "delim(symbol('<'), number, symbol('>'))", |text| {
        outcome(delim(lit('<'), number(), lit('>')), text)
    }),
    Probe::new("fields", "sepby(many(letter), symbol(','))", |text| {
        outcome(sepby(field(), lit(',')), text)
    }),
    Probe::new("ambiguous", r#"sepby("a" or "aa", symbol(','))"#, |text| {
        outcome(sepby(once(fixture::a_or_aa()), lit(',')), text)
    }),
    Probe::new("words", r#"delim("both", sepby(any word, "and"), "too")"#, |text| {
        word_outcome(delim(word("both"), sepby(satisfy(|_| true), word("and")), word("too")), text)
    }),
    Probe::long("long-nat", "nat()", |text| outcome(nat(), text)),
    Probe::long("long-sepby1", "sepby1(number, symbol(','))", |text| outcome(
        sepby1(number(), lit(',')),
        text
    )),
    Probe::long("long-sepby", "sepby(number, symbol(','))", |text| outcome(
        sepby(number(), lit(',')),
        text
    )),
    Probe::long("long-list", "int_list()", |text| outcome(int_list(), text)),
    Probe::new("fields1", "sepby1(many(letter), symbol(','))", |text| {
        outcome(sepby1(field(), lit(',')), text)
    }),
];
