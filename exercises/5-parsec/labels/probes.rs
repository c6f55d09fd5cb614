//! How the grader runs `labels`.

use kit::parsec::{Parser, end, literal, many, satisfy};
use kit::probe::Probe;
use kit::probe::parsec::{outcome, reply, word_outcome};
use kit::string;
use labels::{any_char, between, digit, identifier, letter, many1, one_of, sep_by, symbol};

fn digits() -> Parser<char, String> {
    many1(digit()).map(string)
}

fn commas() -> Parser<char, Vec<String>> {
    sep_by(digits(), symbol(','))
}

fn word(wanted: &'static str) -> Parser<String, String> {
    satisfy(move |next| wanted.eq(next)).label(wanted)
}

kit::probe::main![
    Probe::new("list", "between('[', ']', sep_by(many1(digit), ',')), then the end", |text| {
        outcome(between(symbol('['), symbol(']'), commas()).then_ignore(end()), text)
    }),
    Probe::new("digits", "many1(digit)", |text| outcome(digits(), text)),
    Probe::new("commas", "sep_by(many1(digit), ',')", |text| outcome(commas(), text)),
    Probe::new("lines", r"many(many1(digit), then '\n'), then the end", |text| {
        outcome(many(digits().then_ignore(symbol('\n'))).then_ignore(end()), text)
    }),
    Probe::new("letter", "letter()", |text| outcome(letter::<()>(), text)),
    Probe::new("name", r#"letter().label("name")"#, |text| {
        outcome(letter::<()>().label("name"), text)
    }),
    Probe::new("any", "any_char()", |text| outcome(any_char::<()>(), text)),
    Probe::new("sign", r#"one_of("+-±")"#, |text| outcome(one_of::<()>("+-±"), text)),
    Probe::new("identifier", "identifier(), then '='", |text| {
        outcome(identifier::<()>().then_ignore(symbol('=')), text)
    }),
    Probe::new("run", r#"the whole reply of many1("ab")"#, |text| {
        reply(many1(literal::<()>("ab")), text)
    }),
    Probe::new("series", r#"the whole reply of sep_by("ab", "::")"#, |text| {
        reply(sep_by(literal::<()>("ab"), literal("::")), text)
    }),
    Probe::new("words", "between(say, stop, sep_by(many1(ho), and)), reading words", |text| {
        let laughs = many1(word("ho")).map(|laugh| laugh.concat());
        word_outcome(between(word("say"), word("stop"), sep_by(laughs, word("and"))), text)
    }),
    Probe::long("long-digits", "many1(digit)", |text| outcome(digits(), text)),
    Probe::long("long-series", r#"the whole reply of sep_by("ab", "::")"#, |text| reply(
        sep_by(literal::<()>("ab"), literal("::")),
        text
    )),
    Probe::long("long-identifier", "identifier()", |text| outcome(identifier::<()>(), text)),
    Probe::new("items", "sep_by(digit, ',')", |text| {
        outcome(sep_by(digit::<()>(), symbol(',')), text)
    }),
    Probe::new("brackets", "between('[', ']', digit)", |text| {
        outcome(between(symbol::<()>('['), symbol(']'), digit()), text)
    }),
    Probe::new("enclosed", r#"the whole reply of between("<<", ">>", many("ab"))"#, |text| {
        reply(between(literal::<()>("<<"), literal(">>"), many(literal("ab"))), text)
    }),
    Probe::new("bare-identifier", "identifier()", |text| outcome(identifier::<()>(), text)),
];
