//! How the grader runs `token`.

use kit::list::{Parser, many};
use kit::probe::{Probe, successes, word_successes, words};
use kit::{chars, string};
use token::token;

fn text_token(wanted: &str) -> Parser<char, String> {
    token(&chars(wanted)).map(string)
}

fn any_token(text: &str) -> Vec<String> {
    let (wanted, input) = text.split_once(':').unwrap_or(("", text));
    successes(text_token(wanted), input)
}

kit::probe::main![
    Probe::new("ab", r#"token("ab")"#, |text| successes(text_token("ab"), text)),
    Probe::new("empty", r#"token("")"#, |text| successes(text_token(""), text)),
    Probe::new("accents", r#"token("déjà")"#, |text| successes(text_token("déjà"), text)),
    Probe::new("either", r#"token("<").or(token("<=")).or(token("<<"))"#, |text| {
        successes(text_token("<").or(text_token("<=")).or(text_token("<<")), text)
    }),
    Probe::new("repeated", r#"many(token("ab"))"#, |text| successes(many(text_token("ab")), text)),
    Probe::new("words", r#"token(["end", "if"]), reading words"#, |text| {
        word_successes(token(&words("end if")), text)
    }),
    Probe::new("any", "token(the text before the first colon), on the text after it", any_token),
    Probe::long(
        "long-any",
        "token(the text before the first colon), on the text after it",
        any_token
    ),
];
