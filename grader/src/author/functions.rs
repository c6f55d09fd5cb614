//! Proves that each function of an exercise is graded by itself.

use anyhow::Result;

use super::derive::{self, Derived};
use crate::cases::Kind;
use crate::compare::outline;
use crate::grade::Grader;
use crate::workbook::exercise::Exercise;
use crate::workbook::function::{self, Function};
use crate::workbook::markers;
use crate::workbook::sources::{LIB, Sources};
use crate::workbook::verdict::Verdict;

/// All that is wrong with the `[[function]]` tables of `exercise`.
pub fn problems(grader: &Grader, exercise: &Exercise, derived: &Derived) -> Result<Vec<String>> {
    let (listed, key) = (&exercise.about.functions, &derived.key);
    let at = |function: &Function, problem: &str| {
        exercise.file.error(function.name.span(), problem).to_string()
    };
    let holes = outline::untouched(&derived.stub, &derived.stub);
    let mut names: Vec<&str> = listed.iter().map(Function::in_code).collect();
    names.dedup();
    match listed.first() {
        None => return Ok(Vec::new()),
        Some(first) if names != holes => {
            let wanted =
                format!("the stub's functions to write are, in order, `{}`", holes.join("`, `"));
            return Ok(vec![at(first, &wanted)]);
        }
        Some(_) => {}
    }

    let mut problems = Vec::new();
    for (index, function) in listed.iter().enumerate() {
        let is_tested = |kind: Kind| {
            let groups = key
                .groups
                .iter()
                .filter(|(it, _)| it.kind == kind && (it.points > 0 || kind == Kind::Examples));
            groups
                .flat_map(|(group, _)| &group.cases)
                .any(|case| function::tested_by(listed, &case.probe) == Some(index))
        };
        if !is_tested(Kind::Examples) || !is_tested(Kind::Hidden) {
            problems
                .push(at(function, "this needs an example, and a hidden case that earns points"));
        }
        if let Some(unknown) = function.with.iter().find(|name| !holes.contains(name)) {
            problems.push(at(
                function,
                &format!("`{unknown}` is not a function that the learner writes"),
            ));
        }
    }
    for name in holes.iter().filter(|_| holes.len() > 1) {
        let mut alone = exercise.solution()?.lib().to_string();
        let own = listed.iter().filter(|function| function.in_code() == name);
        let is_partner = |other: &str| {
            own.clone()
                .any(|own| listed.iter().any(|it| it.in_code() == other && own.is_paired_with(it)))
        };
        for other in holes.iter().filter(|other| *other != name && !is_partner(other)) {
            alone =
                markers::replace_region(&alone, other, "todo!()").map_err(anyhow::Error::msg)?;
        }
        let sources = Sources::single(&exercise.folder(), LIB, alone);
        let broken = grader.broken_rules(exercise, &sources)?;
        let (plan, program) =
            derive::build(grader, exercise, sources, &format!("`{name}` by itself"))?;
        let grade = grader.assess(exercise, &plan, Ok(program), broken, key)?;
        for (function, graded) in listed.iter().zip(&grade.functions) {
            if function.in_code() == name && graded.verdict != Verdict::Passed {
                let problem = format!(
                    "when only this function is written, it is {}; if its probes run another, name that in `with`",
                    graded.verdict
                );
                problems.push(at(function, &problem));
            }
        }
    }
    Ok(problems)
}
