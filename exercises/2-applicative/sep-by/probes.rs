//! How the grader runs `sep-by`.

use first_choice::one_nat;
use kit::list::{epsilon, satisfy};
use kit::probe::fixture::{Spy, a_or_aa, lit, word};
use kit::probe::{Probe, successes, word_successes};
use kit::string;
use sep_by::sep_by;

kit::probe::main![
    Probe::new("commas", "sep_by(one_nat(), symbol(','))", |text| {
        successes(sep_by(one_nat(), lit(',')), text)
    }),
    Probe::new("ones", "sep_by(symbol('1'), symbol('1'))", |text| {
        successes(sep_by(lit('1'), lit('1')).map(string), text)
    }),
    Probe::new("arrows", "sep_by(letter, symbol('→'))", |text| {
        successes(sep_by(satisfy(|c: &char| c.is_alphabetic()), lit('→')).map(string), text)
    }),
    Probe::new("words", r#"sep_by(any word, "and"), reading words"#, |text| {
        word_successes(sep_by(satisfy(|_| true), word("and")), text)
    }),
    Probe::new("ambiguous", r#"sep_by("a" or "aa", symbol(','))"#, |text| {
        successes(sep_by(a_or_aa(), lit(',')), text)
    }),
    Probe::new("lazy", "sep_by('a' or 'a', symbol(','))", |text| {
        let spy = Spy::default();
        // The spy stands after the `a`, so an attempt that finds no `a` at all does not count.
        let twice = lit('a').or(lit('a').then_ignore(spy.on(epsilon())));
        let mut lines = successes(sep_by(twice, lit(',')).map(string), text);
        if spy.runs() > 0 {
            lines.push("a second reading was asked for".to_string());
        }
        lines
    }),
    Probe::long("long-commas", "sep_by(one_nat(), symbol(','))", |text| successes(
        sep_by(one_nat(), lit(',')),
        text
    )),
];
