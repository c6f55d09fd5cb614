//! Runs batches of cases so that a runaway costs only its own, and believes no time-out that comes only once.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use anyhow::Result;

use super::limits::Limits;
use super::{Run, Runner};
use crate::build::Program;
use crate::cases::Case;
use crate::support::parallel;

/// The fewest cases that are worth a second process.
const WORTH_HALVING: usize = 100;

/// How many processes run at a time. A class has its cores full already, and an edit gains little from more.
const AT_ONCE: usize = 2;

/// The most functions that a short patience waits for in full when they seem stuck.
const MOST_WAITED_FOR: usize = 2;

/// How long to wait for an answer that has been found to run out of time.
#[derive(Clone, Copy, PartialEq)]
pub enum Patience {
    /// Every case gets all its time, as the points are what matters.
    Full,
    /// The other cases get little, as the verdict is settled and someone is waiting for it.
    Short,
}

/// The cases of one group that test one function.
pub struct Batch {
    /// The group's number.
    pub group: usize,
    /// The function's number.
    pub function: usize,
    /// The cases.
    pub cases: Vec<Case>,
}

/// What `program` makes of each of `batches`, in which those of one group stand together.
pub fn run(
    runner: &Runner,
    program: &Program,
    batches: &[Batch],
    patience: Patience,
) -> Result<Vec<Run>> {
    let mut runs = run_together(runner, program, batches)?;
    let mut parts: Vec<(usize, &[Case])> = Vec::new();
    for (index, Batch { cases, .. }) in batches.iter().enumerate() {
        let size = if cases.len() < WORTH_HALVING { cases.len() } else { cases.len().div_ceil(2) };
        if runs[index].results.is_empty() {
            parts.extend(cases.chunks(size.max(1)).map(|cases| (index, cases)));
        }
    }
    let schedule = Schedule {
        runner,
        program,
        brief: (patience == Patience::Short).then(|| Limits::brief(parts.len())),
        suspected: AtomicBool::new(false),
        confirmed: OnceLock::new(),
    };
    let first_runs = parallel::map_on(AT_ONCE, &parts, |(index, cases)| {
        schedule.first(batches[*index].function, cases)
    });

    // The functions that are known to run out of time when they are given all of it.
    let mut slow = Vec::from_iter(schedule.confirmed.get().copied());
    for ((index, cases), run) in parts.into_iter().zip(first_runs) {
        let (function, mut run) = (batches[index].function, run?);
        let is_settled = patience == Patience::Full
            || slow.contains(&function)
            || run.is_stuck && slow.len() >= MOST_WAITED_FOR;
        if run.is_out_of_time && !is_settled {
            run = schedule.in_full(cases)?;
            if slow.is_empty() {
                run = schedule.confirm(function, cases, run)?;
            }
            if run.is_out_of_time {
                slow.push(function);
            }
        }
        if runs[index].runaway().is_none() {
            runs[index].probes = run.probes;
            runs[index].results.extend(run.results);
        }
    }
    Ok(runs)
}

/// Saves starting a process for each small batch, by running those of a group in one. If that does
/// not soon end well, their runs are left empty.
fn run_together(runner: &Runner, program: &Program, batches: &[Batch]) -> Result<Vec<Run>> {
    let small: Vec<usize> =
        (0..batches.len()).filter(|index| batches[*index].cases.len() < WORTH_HALVING).collect();
    let groups = small.chunk_by(|a, b| batches[*a].group == batches[*b].group);
    let groups: Vec<&[usize]> = groups.filter(|group| group.len() > 1).collect();
    let has_run_away = AtomicBool::new(false);
    let joint_runs = parallel::map_on(AT_ONCE, &groups, |group| {
        if has_run_away.load(SeqCst) {
            return Ok(None);
        }
        let cases: Vec<Case> =
            group.iter().flat_map(|index| &batches[*index].cases).cloned().collect();
        let run = runner.run(program, &cases, Limits::brief(1))?;
        let is_whole = run.results.iter().all(|result| !result.outcome.is_runaway());
        has_run_away.fetch_or(!is_whole, SeqCst);
        anyhow::Ok(is_whole.then_some(run))
    });
    let mut runs: Vec<Run> = batches.iter().map(|_| Run::default()).collect();
    for (group, joint) in groups.into_iter().zip(joint_runs) {
        let Some(mut joint) = joint? else { continue };
        for index in group {
            runs[*index].results = joint.results.drain(..batches[*index].cases.len()).collect();
            runs[*index].probes.clone_from(&joint.probes);
        }
    }
    Ok(runs)
}

struct Schedule<'a> {
    runner: &'a Runner,
    program: &'a Program,
    /// The limits once a time-out is suspected, if they are to be shorter.
    brief: Option<Limits>,
    suspected: AtomicBool,
    /// The first function to have run out of time twice.
    confirmed: OnceLock<usize>,
}

impl Schedule<'_> {
    /// With brief limits, a time-out that this gives may be unconfirmed.
    fn first(&self, function: usize, cases: &[Case]) -> Result<Run> {
        if let Some(brief) = self.brief.filter(|_| self.suspected.load(SeqCst)) {
            return self.runner.run(self.program, cases, brief);
        }
        let run = self.in_full(cases)?;
        let is_left_to_another =
            run.is_out_of_time && self.suspected.swap(true, SeqCst) && self.brief.is_some();
        if is_left_to_another { Ok(run) } else { self.confirm(function, cases, run) }
    }

    fn in_full(&self, cases: &[Case]) -> Result<Run> {
        self.runner.run(self.program, cases, Limits::GRADING)
    }

    /// `run`, or if that ran out of time, another run of the same `cases`.
    fn confirm(&self, function: usize, cases: &[Case], run: Run) -> Result<Run> {
        if !run.is_out_of_time {
            return Ok(run);
        }
        let again = self.in_full(cases)?;
        if again.is_out_of_time {
            self.confirmed.get_or_init(|| function);
        }
        Ok(again)
    }
}
