//! How the grader runs `calculator`.

use calculator::{Answer, Operation, add_op, chained, chainl1, flat, levels, mul_op};
use kit::list::{Parser, satisfy};
use kit::probe::fixture::{bracket, word};
use kit::probe::{Bare, Probe, lines, success, within, word_successes};
use kit::{chars, string};

/// Each result as a success, or as an error if its value is one.
fn answers(calculator: Parser<char, Answer>, text: &str) -> Vec<String> {
    let line = |(answer, rest): (Answer, &[char])| match (answer, string(rest)) {
        (Ok(value), rest) => success(&value, &rest),
        (Err(error), rest) if rest.is_empty() => format!("error: {error}"),
        (Err(error), rest) => format!("error: {error}, with {rest:?} unread"),
    };
    lines(&mut calculator.parse(&chars(text)).map(line))
}

fn applied(operator: Parser<char, Operation>, text: &str) -> Vec<String> {
    answers(operator.map(|operation| operation(Ok(-7), Ok(2))), text)
}

fn chain_of_words(text: &str) -> Vec<String> {
    let operator = word("of").or(word("in")).map(|name| bracket(format!(" {name} ")));
    word_successes(chainl1(satisfy(|_| true), operator).map(Bare), text)
}

kit::probe::main![
    Probe::new("chained", "chained()", |text| answers(chained(), text)),
    Probe::new("flat", "flat()", |text| answers(flat(), text)),
    Probe::new("levels", "levels()", |text| answers(levels(), text)),
    Probe::new("add-op", "add_op(), applied to -7 and 2", |text| applied(add_op(), text)),
    Probe::new("mul-op", "mul_op(), applied to -7 and 2", |text| applied(mul_op(), text)),
    Probe::new("words", r#"chainl1(any word, "of" or "in"), reading words"#, chain_of_words),
    Probe::new("deep", "chained(), within 20,000 steps", |text| {
        within(20_000, || answers(chained(), text))
    }),
    Probe::long("long-flat", "flat()", |text| answers(flat(), text)),
    Probe::long("long-levels", "levels()", |text| answers(levels(), text)),
    Probe::long("long-chained", "chained()", |text| answers(chained(), text)),
    Probe::long("long-deep", "chained()", |text| within(200_000, || answers(chained(), text))),
    Probe::long("long-words", r#"chainl1(any word, "of" or "in"), reading words"#, chain_of_words),
];
