//! How the grader runs `commit`.

use std::cell::Cell;
use std::rc::Rc;

use commit::{alt, attempt};
use kit::parsec::{self, Parser, literal, many, satisfy, succeed};
use kit::probe::Probe;
use kit::probe::parsec::{outcome, reply, word_outcome};

/// Reads `text` a character at a time, so that an error is at the character that differs.
fn spelt(text: &str) -> Parser<char, String> {
    text.chars().fold(succeed(String::new()), |front, next| {
        front.then(literal(&next.to_string())).map(|(front, next)| front + &next)
    })
}

fn repeated(text: &str) -> Parser<char, String> {
    many(spelt(text)).map(|copies| copies.concat())
}

fn go(way: &'static str) -> Parser<String, String> {
    let word = |wanted: &'static str| satisfy(move |next: &String| wanted.eq(next)).label(wanted);
    word("go").ignore_then(word(way))
}

/// How often `alt` runs each of its sides on `text`.
fn runs(text: &str) -> Vec<String> {
    let counts = [Rc::new(Cell::new(0)), Rc::new(Cell::new(0))];
    let counted = |side: usize, parser: Parser<char, String>| {
        let count = Rc::clone(&counts[side]);
        Parser::new(move |state| {
            count.set(count.get() + 1);
            parser.reply(state)
        })
    };
    outcome(alt(counted(0, spelt("ab")), counted(1, spelt("cd"))), text);
    vec![format!("left: {}, right: {}", counts[0].get(), counts[1].get())]
}

kit::probe::main![
    Probe::new("let-lex", r#"alt(literal("let"), literal("lex"))"#, |text| {
        outcome(alt(literal::<()>("let"), literal("lex")), text)
    }),
    Probe::new("attempt", r#"alt(attempt(literal("let")), literal("lex"))"#, |text| {
        outcome(alt(attempt(literal::<()>("let")), literal("lex")), text)
    }),
    Probe::new("empty-right", "the whole reply of alt(a b, many(c d))", |text| {
        reply(alt(spelt("ab"), repeated("cd")), text)
    }),
    Probe::new("empty-left", "the whole reply of alt(many(a b), c d)", |text| {
        reply(alt(repeated("ab"), spelt("cd")), text)
    }),
    Probe::new("alone", "the whole reply of attempt(many(a b))", |text| {
        reply(attempt(repeated("ab")), text)
    }),
    Probe::new("prefix", "the whole reply of alt(attempt(a b c), a d)", |text| {
        reply(alt(attempt(spelt("abc")), spelt("ad")), text)
    }),
    Probe::new("either", r#"the whole reply of alt(attempt(literal("ab")), c d)"#, |text| {
        reply(alt(attempt(literal("ab")), spelt("cd")), text)
    }),
    Probe::new("words", "alt(attempt(go left), alt(go right, go home)), reading words", |text| {
        word_outcome(alt(attempt(go("left")), alt(go("right"), go("home"))), text)
    }),
    Probe::new("runs", "how often alt(a b, c d) runs each side", runs),
    Probe::new("late-left", "the whole reply of alt(the kit's attempt(a b c), a d)", |text| {
        reply(alt(parsec::attempt(spelt("abc")), spelt("ad")), text)
    }),
    Probe::new("tie", r#"the whole reply of alt(the kit's attempt(literal("ab")), c d)"#, |text| {
        reply(alt(parsec::attempt(literal("ab")), spelt("cd")), text)
    }),
    Probe::new("alt-words", "alt(go left, any word), reading words", |text| {
        word_outcome(alt(go("left"), satisfy(|_| true)), text)
    }),
    Probe::new("three", "the whole reply of attempt(a b c)", |text| {
        reply(attempt(spelt("abc")), text)
    }),
];
