//! Holds what the compiler says against the signatures that the stubs give.

use crate::build::diagnostics::Message;
use crate::build::plan::Unit;
use crate::compare::signatures::{self, Signature};
use crate::support::files;
use crate::workbook::exercise::{Exercise, STUB};
use crate::workbook::sources::LIB;

/// A warning, if `error` suggests a change to a function's signature that is still as `stub` gives it.
pub fn against_suggestion(error: &Message, answer: &Unit, stub: &str) -> Option<String> {
    // `mut` on a parameter is no part of a signature.
    let edits = error.edits.iter().filter(|edit| edit.file == answer.root_file());
    let offsets: Vec<usize> =
        edits.filter(|edit| edit.text.trim() != "mut").map(|edit| edit.offset).collect();
    let is_edited = |given: &Signature| {
        answer.sources.lib().find(&given.text).is_some_and(|start| {
            offsets.iter().any(|offset| (start + 1..=start + given.text.len()).contains(offset))
        })
    };
    let edited = signatures::of(stub).into_iter().filter(|given| given.is_task).find(is_edited)?;
    Some(format!(
        "The compiler suggests changing the signature of `{}`. Leave it as it is: the tests need it.",
        edited.name
    ))
}

/// `rendered`, with what the stub has in place of each pointer into a prerequisite's solution.
pub fn without_solutions(rendered: &str, exercise: &Exercise, answer: &Unit) -> String {
    let from_stub = |line: &str| {
        let place =
            line.trim_start().strip_prefix("--> ").or(line.trim_start().strip_prefix("::: "))?;
        let (folder, position) =
            place.strip_prefix("solutions/")?.split_once(&format!("/{LIB}:"))?;
        let number: usize = position.split(':').next()?.parse().ok()?;
        let units = answer.all_dependencies();
        let unit =
            units.iter().find(|unit| unit.sources.folder == format!("solutions/{folder}"))?;
        let stub_file = format!("exercises/{folder}/{STUB}");
        let is_there =
            |item: &Signature| (item.line..item.line + item.text.lines().count()).contains(&number);
        let given =
            signatures::of(unit.sources.lib()).into_iter().find(is_there).and_then(|item| {
                let stub = files::read(&exercise.root, &stub_file).ok()?;
                signatures::of(&stub).into_iter().find(|given| given.name == item.name)
            });
        Some(match given {
            Some(given) => textwrap::indent(&given.text, "     "),
            None => format!("  --> {stub_file}"),
        })
    };
    let lines = rendered.lines().map(|line| from_stub(line).unwrap_or_else(|| line.to_string()));
    lines.collect::<Vec<_>>().join("\n")
}
