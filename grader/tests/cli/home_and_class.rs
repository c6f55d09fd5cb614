//! What passes at home compiles in class, and a missing folder stops no other work.

use std::fs;

use crate::bench::{Bench, assert_has, share_builds};

const MANY1: &str = "exercises/1-successes/many1";
const RIGHT: &str = "cons(item.clone(), many(item))";

/// A workbook, made into its own handout, in which `cons` is solved.
fn handout() -> Bench {
    let mut bench = Bench::with(&["symbol", "many1"]);
    let cons = (bench.exercise("cons").answer_file(), bench.solution("cons"));
    bench.run(&["handout", "../handout"]).exits(0);
    bench.root = bench.beside("handout");
    share_builds(&bench.root);
    bench.write(&cons.0, cons.1);
    bench
}

fn add_symbol_as_a_dependency(bench: &Bench) {
    let manifest = format!("{MANY1}/Cargo.toml");
    bench.edit(&manifest, "[dependencies]", "[dependencies]\nsymbol = { path = \"../symbol\" }");
    bench.answer("many1", &format!("let _ = symbol::symbol::<char>; {RIGHT}"));
}

#[test]
fn a_helper_from_an_earlier_answer_is_caught_in_a_handout() {
    let bench = handout();
    let cons = bench.exercise("cons").answer_file();
    bench.write(&cons, bench.read(&cons) + "pub fn lent() {}");
    bench.answer("many1", RIGHT);
    bench.run(&["check", "many1"]).exits(0);
    assert!(!bench.run(&["submit"]).exits(0).contains("But first"));

    bench.answer("many1", &format!("cons::lent(); {RIGHT}"));
    let report = bench.run(&["check", "many1"]).exits(1);
    assert_has(&report, "Copy what it needs from your earlier answer");
    assert_has(&report, "cannot find function `lent`");
    assert_has(&bench.run(&["submit"]).exits(0), "`many1` will not compile in class");
}

#[test]
fn an_added_dependency_fails_in_a_handout_and_is_warned_of_in_the_workbook() {
    let bench = Bench::with(&["symbol", "many1"]);
    for (bench, status) in [(bench, 0), (handout(), 1)] {
        add_symbol_as_a_dependency(&bench);
        let warning = format!("You have added `symbol` to {MANY1}/Cargo.toml");
        assert_has(&bench.run(&["check", "many1"]).exits(status), &warning);
        assert_has(&bench.run(&["submit"]).exits(0), &warning);
    }
}

#[test]
fn a_missing_folder_stops_no_other_exercise() {
    let bench = Bench::with(&["many1"]);
    bench.solve("many1");
    fs::remove_dir_all(bench.root.join("exercises/1-successes/cons")).unwrap();
    let remedy = "`git restore exercises/1-successes/cons`";
    for command in ["check", "list", "submit"] {
        let said = bench.run(&[command]).exits(0);
        assert_has(&said, remedy);
        assert_has(&said, "many1");
    }
    assert_has(&bench.run(&["check", "cons"]).exits(2), remedy);
    assert_has(&bench.run(&["check", "many1", "--mine"]).exits(1), remedy);
}

#[test]
fn an_unreadable_file_matters_only_if_it_is_compiled() {
    let bench = Bench::with(&["symbol"]);
    bench.solve("symbol");
    bench.write("exercises/1-successes/symbol/src/old.rs", b"// n\xE9");
    let check = || bench.run(&["check", "symbol"]);
    check().exits(0);
    bench.write(&bench.exercise("symbol").answer_file(), bench.solution("symbol") + "mod old;");
    assert_has(&check().exits(1), "old.rs: line 1 is not UTF-8");
}
