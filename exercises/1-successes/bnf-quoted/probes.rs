//! How the grader runs `bnf-quoted`.

use bnf_quoted::{angle_name, quoted_name};
use kit::list::{many, satisfy};
use kit::probe::{Bare, Probe, successes};
use parsgen::{parsgen, sentence};

/// Runs the grammar before the last `;` in `text` on the characters after it, each a terminal.
fn trees(text: &str) -> Vec<String> {
    let (grammar, input) = text.rsplit_once(';').unwrap_or((text, ""));
    let character = satisfy(|_| true).map(String::from);
    match parsgen(angle_name(), quoted_name(), grammar, "s") {
        Ok(parser) => successes(sentence(character, parser).map(Bare), input),
        Err(error) => vec![format!("error: {error}")],
    }
}

kit::probe::main![
    Probe::new("angle", "angle_name()", |text| successes(angle_name(), text)),
    Probe::new("quoted", "quoted_name()", |text| successes(quoted_name(), text)),
    Probe::new("names", "many(angle_name().or(quoted_name()))", |text| {
        successes(many(angle_name().or(quoted_name())), text)
    }),
    Probe::new("parsgen", r#"the grammar before ";", from <s>, on each character after it"#, trees),
    Probe::long("long-angle", "angle_name()", |text| successes(angle_name(), text)),
    Probe::long("long-quoted", "quoted_name()", |text| successes(quoted_name(), text)),
];
