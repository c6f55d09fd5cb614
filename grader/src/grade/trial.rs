//! Runs one program on every group of a key, and finds the smallest case that it fails.

use anyhow::Result;

use super::key::Key;
use super::record::{Counts, GroupGrade};
use crate::build::Program;
use crate::cases::{Case, Group, Kind};
use crate::compare::mistakes::Symptom;
use crate::compare::shrink::shrink;
use crate::run::batches::{self, Patience};
use crate::run::limits::Limits;
use crate::run::protocol::{Outcome, ProbeInfo};
use crate::run::{CaseResult, Runner};
use crate::support::parallel;
use crate::workbook::verdict::Verdict;

/// What came of running a program.
#[derive(Default)]
pub struct Trial<'k> {
    /// How each group fared.
    pub groups: Vec<GroupGrade>,
    /// How many cases ran.
    pub counts: Counts,
    /// The wrong results on examples and hidden cases, which do not depend on the seed.
    pub symptoms: Vec<Symptom>,
    /// The smallest case with the first verdict.
    pub worst: Option<Miss<'k>>,
    /// The probes that the program says it has.
    pub probes: Vec<ProbeInfo>,
}

/// A case that failed.
pub struct Miss<'k> {
    /// Its verdict.
    pub verdict: Verdict,
    /// Its group.
    pub group: &'k Group,
    /// The case.
    pub case: Case,
    /// What it should have given.
    pub expected: Vec<String>,
    /// What it did.
    pub result: CaseResult,
}

impl Miss<'_> {
    fn rank(&self) -> (Verdict, usize) {
        (self.verdict, self.case.input.chars().count())
    }
}

fn verdict(outcome: &Outcome, expected: &[String]) -> Verdict {
    match outcome.trouble() {
        Some((verdict, _)) => verdict,
        None if outcome.lines() == Some(expected) => Verdict::Passed,
        None => Verdict::WrongOutput,
    }
}

impl<'k> Trial<'k> {
    /// Runs each group apart from the others, so that a runaway case costs only its group.
    pub fn run(
        runner: &Runner,
        program: &Program,
        key: &'k Key,
        patience: Patience,
    ) -> Result<Self> {
        let mut trial = Trial::default();
        let mut misses = Vec::new();
        let cases: Vec<&[Case]> = key.groups.iter().map(|(group, _)| &group.cases[..]).collect();
        let runs = batches::run(runner, program, &cases, patience)?;
        for ((group, expected), run) in key.groups.iter().zip(runs) {
            trial.probes = run.probes;
            misses.extend(trial.judge(group, expected, run.results));
        }
        let first = misses.iter().map(|miss| miss.verdict).min();
        misses.retain(|miss| Some(miss.verdict) == first);
        // What an exhaustive group fails on is as short as it can be already.
        if misses.iter().all(|miss| miss.group.kind != Kind::Exhaustive) {
            let random = misses
                .iter()
                .filter(|miss| miss.group.kind == Kind::Random)
                .min_by_key(|miss| miss.rank());
            misses.extend(
                random.map(|miss| shrunk(runner, program, key, miss)).transpose()?.flatten(),
            );
        }
        trial.worst = misses.into_iter().min_by_key(Miss::rank);
        Ok(trial)
    }

    /// Scores one group, and returns its worst case.
    fn judge(
        &mut self,
        group: &'k Group,
        expected: &[Vec<String>],
        results: Vec<CaseResult>,
    ) -> Option<Miss<'k>> {
        self.counts.add(group.kind, results.len());
        let mut worst: Option<Miss> = None;
        for ((case, expected), result) in group.cases.iter().zip(expected).zip(results) {
            let verdict = verdict(&result.outcome, expected);
            if verdict == Verdict::Passed {
                continue;
            }
            if !group.kind.is_generated() {
                self.symptoms.push(Symptom::new(case, &result.outcome));
            }
            if worst
                .as_ref()
                .is_none_or(|worst| (verdict, case.input.chars().count()) < worst.rank())
            {
                worst = Some(Miss {
                    verdict,
                    group,
                    case: case.clone(),
                    expected: expected.clone(),
                    result,
                });
            }
        }
        self.groups.push(GroupGrade {
            name: group.name.clone(),
            kind: group.kind,
            verdict: worst.as_ref().map_or(Verdict::Passed, |miss| miss.verdict),
            points: if worst.is_none() { group.points } else { 0 },
            max_points: group.points,
        });
        worst
    }
}

/// A shorter case that fails as `miss` does. A runaway is left alone, as each try would cost seconds.
fn shrunk<'k>(
    runner: &Runner,
    program: &Program,
    key: &Key,
    miss: &Miss<'k>,
) -> Result<Option<Miss<'k>>> {
    let (Some((reference, _)), Verdict::WrongOutput | Verdict::Panicked) =
        (&key.reference, miss.verdict)
    else {
        return Ok(None);
    };
    let mut ran_away = false;
    shrink(&miss.case.input, |inputs| {
        if ran_away {
            return Ok(None);
        }
        let case = |input: &String| Case { probe: miss.case.probe.clone(), input: input.clone() };
        let cases: Vec<Case> = inputs.iter().map(case).collect();
        let limits = Limits::brief(1);
        let (wanted, given) = parallel::both(
            || runner.run(reference, &cases, limits),
            || runner.run(program, &cases, limits),
        );
        let (wanted, given) = (wanted?.results, given?.results);
        ran_away = wanted.len().min(given.len()) < cases.len();
        Ok(cases.into_iter().zip(wanted).zip(given).enumerate().find_map(
            |(index, ((case, wanted), result))| {
                let expected = wanted.outcome.lines()?.to_vec();
                (verdict(&result.outcome, &expected) == miss.verdict)
                    .then_some((index, Miss { case, expected, result, ..*miss }))
            },
        ))
    })
}
