//! The groups of cases that an exercise is graded on.

mod exhaustive;
mod random;

use anyhow::Result;
use serde::{Deserialize, Serialize};
use toml::Spanned;

use crate::workbook::exercise::{Exercise, Inputs};
use crate::workbook::function;
use crate::workbook::hidden::Hidden;
pub use crate::workbook::snapshot::Case;

/// The seed of random cases unless another is asked for.
pub const DEFAULT_SEED: u64 = 1;

/// The seed of a practice handout's random cases, on which nobody is graded.
pub const PRACTICE_SEED: u64 = u64::MAX;

/// The most cases that one generator may make, so that a right answer is well within the time limit.
const MAX_GENERATED: usize = 5_000;

/// Where a group's cases come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    /// Shown in the book and in the stub.
    Examples,
    /// Chosen one by one, and secret.
    Hidden,
    /// Every string over an alphabet, shortest first.
    Exhaustive,
    /// Seeded random sentences.
    Random,
}

impl Kind {
    /// Whether the expected lines come from running the solution, and not from a snapshot.
    pub fn is_generated(self) -> bool {
        matches!(self, Kind::Exhaustive | Kind::Random)
    }
}

/// Cases that test one thing.
#[derive(Serialize, Deserialize)]
pub struct Group {
    /// What the group is about.
    pub name: String,
    /// Where its cases come from.
    pub kind: Kind,
    /// What it is worth.
    pub points: u32,
    /// The cases, in the order in which they run.
    pub cases: Vec<Case>,
}

/// The examples of `exercise`, and then the groups of `hidden`.
pub fn groups(exercise: &Exercise, hidden: Option<&Hidden>, seed: u64) -> Result<Vec<Group>> {
    let examples = chosen(&exercise.about.examples);
    let mut groups =
        vec![Group { name: "examples".into(), kind: Kind::Examples, points: 0, cases: examples }];
    let Some(hidden) = hidden else { return Ok(groups) };
    let mut add = |name: &Spanned<String>, kind, points: u16, cases: Vec<Case>| {
        if cases.is_empty() {
            return Err(hidden.file.error(name.span(), "this group has no cases"));
        }
        groups.push(Group { name: name.to_string(), kind, points: points.into(), cases });
        Ok(())
    };
    let too_many = format!("this makes more than {MAX_GENERATED} cases, counting each probe");
    for group in &hidden.groups {
        add(&group.name, Kind::Hidden, group.points, chosen(&group.inputs))?;
    }
    for group in &hidden.exhaustive {
        let limit = MAX_GENERATED / group.probes.len().max(1);
        let inputs = exhaustive::strings(&group.alphabet, *group.max_length.get_ref(), limit);
        let inputs = inputs.ok_or_else(|| hidden.file.error(group.max_length.span(), &too_many))?;
        add(&group.name, Kind::Exhaustive, group.points, crossed(&group.probes, &inputs))?;
    }
    for group in &hidden.random {
        if group.count.get_ref().saturating_mul(group.probes.len().max(1)) > MAX_GENERATED {
            return Err(hidden.file.error(group.count.span(), too_many));
        }
        let inputs = random::sentences(group, seed)
            .map_err(|message| hidden.file.error(group.grammar.span(), message))?;
        add(&group.name, Kind::Random, group.points, crossed(&group.probes, &inputs))?;
    }
    Ok(groups)
}

/// What a practice handout has beside the examples: the edge cases that the task names, and the generators' cases.
pub fn practice(exercise: &Exercise, hidden: &Hidden) -> Result<Vec<Group>> {
    let mut groups = groups(exercise, Some(hidden), PRACTICE_SEED)?;
    groups.retain(|group| group.kind.is_generated());
    groups.splice(..0, edge_cases(hidden));
    groups.iter_mut().for_each(|group| group.points = 0);
    Ok(groups)
}

/// The edge cases that the task names, if there are any.
pub fn edge_cases(hidden: &Hidden) -> Option<Group> {
    let cases = chosen(&hidden.practice);
    (!cases.is_empty()).then(|| Group {
        name: "edge cases".into(),
        kind: Kind::Examples,
        points: 0,
        cases,
    })
}

/// Fails, pointing at the line, if a case names a probe that is not among `known`.
pub fn check_probes(exercise: &Exercise, hidden: Option<&Hidden>, known: &[&str]) -> Result<()> {
    let mut named: Vec<_> =
        exercise.about.examples.0.iter().map(|(probe, _)| (&exercise.file, probe)).collect();
    if let Some(hidden) = hidden {
        let chosen = hidden.groups.iter().map(|group| &group.inputs).chain([&hidden.practice]);
        let chosen = chosen.flat_map(|inputs| &inputs.0).map(|(probe, _)| probe);
        let exhaustive = hidden.exhaustive.iter().flat_map(|group| &group.probes);
        let random = hidden.random.iter().flat_map(|group| &group.probes);
        named.extend(chosen.chain(exhaustive).chain(random).map(|probe| (&hidden.file, probe)));
    }
    match named.into_iter().find(|(_, probe)| !known.contains(&probe.get_ref().as_str())) {
        Some((file, probe)) => Err(file.error(
            probe.span(),
            format!("probes.rs has no probe `{probe}`; it has {}", known.join(", ")),
        )),
        None => function::check(&exercise.functions(), known, &exercise.file),
    }
}

fn chosen(inputs: &Inputs) -> Vec<Case> {
    inputs
        .0
        .iter()
        .flat_map(|(probe, inputs)| crossed(std::slice::from_ref(probe), inputs))
        .collect()
}

fn crossed(probes: &[Spanned<String>], inputs: &[String]) -> Vec<Case> {
    let case = |probe: &Spanned<String>, input: &String| Case {
        probe: probe.get_ref().clone(),
        input: input.clone(),
    };
    inputs.iter().flat_map(|input| probes.iter().map(move |probe| case(probe, input))).collect()
}
