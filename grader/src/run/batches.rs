//! Runs groups of cases, each in a process of its own, and believes no time-out that comes only once.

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

/// How long to wait for an answer that has been found to run out of time.
#[derive(Clone, Copy, PartialEq)]
pub enum Patience {
    /// Every case gets all its time, as the points are what matters.
    Full,
    /// The other cases get little, as the verdict is settled and someone is waiting for it.
    Short,
}

/// What `program` makes of each of `groups`.
pub fn run(
    runner: &Runner,
    program: &Program,
    groups: &[&[Case]],
    patience: Patience,
) -> Result<Vec<Run>> {
    let mut batches: Vec<(usize, &[Case])> = Vec::new();
    for (group, cases) in groups.iter().enumerate() {
        let size = if cases.len() < WORTH_HALVING { cases.len() } else { cases.len().div_ceil(2) };
        batches.extend(cases.chunks(size.max(1)).map(|cases| (group, cases)));
    }
    let schedule = Schedule {
        runner,
        program,
        brief: (patience == Patience::Short).then(|| Limits::brief(batches.len())),
        suspected: AtomicBool::new(false),
        confirmed: AtomicBool::new(false),
    };
    let first_runs = parallel::map_on(AT_ONCE, &batches, |(_, cases)| schedule.first(cases));

    let mut runs: Vec<Run> = groups.iter().map(|_| Run::default()).collect();
    for ((group, cases), run) in batches.into_iter().zip(first_runs) {
        let mut run = run?;
        if run.is_out_of_time && !schedule.confirmed.load(SeqCst) {
            run = schedule.confirm(cases, schedule.in_full(cases)?)?;
        }
        if runs[group].runaway().is_none() {
            runs[group].probes = run.probes;
            runs[group].results.extend(run.results);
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
    confirmed: AtomicBool,
}

impl Schedule<'_> {
    /// A time-out that this gives stands only if some batch has one confirmed.
    fn first(&self, cases: &[Case]) -> Result<Run> {
        if let Some(brief) = self.brief.filter(|_| self.suspected.load(SeqCst)) {
            return self.runner.run(self.program, cases, brief);
        }
        let run = self.in_full(cases)?;
        let is_left_to_another =
            run.is_out_of_time && self.suspected.swap(true, SeqCst) && self.brief.is_some();
        if is_left_to_another { Ok(run) } else { self.confirm(cases, run) }
    }

    fn in_full(&self, cases: &[Case]) -> Result<Run> {
        self.runner.run(self.program, cases, Limits::GRADING)
    }

    /// `run`, or if that ran out of time, another run of the same `cases`.
    fn confirm(&self, cases: &[Case], run: Run) -> Result<Run> {
        if !run.is_out_of_time {
            return Ok(run);
        }
        let again = self.in_full(cases)?;
        self.confirmed.fetch_or(again.is_out_of_time, SeqCst);
        Ok(again)
    }
}
