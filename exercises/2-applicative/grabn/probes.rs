//! How the grader runs `grabn`.

use grabn::{grab2or4, grabn, string};
use kit::probe::{Probe, successes};

kit::probe::main![
    Probe::new("two-or-four", "grab2or4()", |text| successes(grab2or4(), text)),
    Probe::new("par", r#"string("par")"#, |text| successes(string("par"), text)),
    Probe::new("nothing", r#"string("")"#, |text| successes(string(""), text)),
    Probe::new("greek", r#"string("λόγ")"#, |text| successes(string("λόγ"), text)),
    Probe::new("zero", "grabn(0)", |text| successes(grabn(0), text)),
    Probe::new("three", "grabn(3)", |text| successes(grabn(3), text)),
    Probe::new("all", "grabn(the length of the input)", |text| {
        successes(grabn(text.chars().count()), text)
    }),
    Probe::new("huge", "grabn(usize::MAX)", |text| successes(grabn(usize::MAX), text)),
    Probe::long("long-all", "grabn(the length of the input)", |text| successes(
        grabn(text.chars().count()),
        text
    )),
    Probe::long("long-string", r#"string(260 times "a")"#, |text| successes(
        string(&"a".repeat(260)),
        text
    )),
];
