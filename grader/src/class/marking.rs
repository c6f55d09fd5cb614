//! Grades answers that are not trusted, each distinct one once.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::sync::OnceLock;

use anyhow::{Context, Result, anyhow, bail};

use super::intake::{Answer, Work};
use super::roster::{Column, Student};
use super::store::Store;
use crate::build::plan::{Plan, Prerequisites};
use crate::grade::key::Key;
use crate::grade::{Expect, Grade, Grader};
use crate::support::sandbox::Sandbox;
use crate::support::{digest::digest, files, parallel};
use crate::workbook::exercise::Exercise;
use crate::workbook::hidden::Hidden;
use crate::workbook::sources::Sources;
use crate::workbook::verdict::Verdict;

/// One exercise, ready to be graded many times.
pub struct Paper {
    /// The exercise.
    pub exercise: Exercise,
    /// Its place in a gradebook.
    pub column: Column,
    hidden: Hidden,
    key: OnceLock<Result<Key, String>>,
}

/// The answers that have no stored grade yet: each is its exercise's index, and its key.
pub type Pending = BTreeSet<(usize, String)>;

/// Grades students' answers with the instructor's copy of everything else.
pub struct Marker<'w> {
    grader: Grader<'w>,
    sandbox: Sandbox,
    /// The exercises to grade.
    pub papers: Vec<Paper>,
}

impl<'w> Marker<'w> {
    /// A marker with no exercises yet, which confines answers to `sandbox`.
    pub fn new(mut grader: Grader<'w>, sandbox: Sandbox) -> Self {
        grader.sandbox = Some(sandbox.clone());
        Marker { grader, sandbox, papers: Vec::new() }
    }

    /// Adds the exercise `name` of `part`, unless its files cannot be read.
    pub fn add(&mut self, part: &str, name: &str) -> Result<Column> {
        let exercise = Exercise::read(&self.grader.workbook.root, part, name)?;
        // Answers are recognised by the stub, so without it nobody can be said not to have started.
        exercise.stub()?;
        let hidden = Hidden::read(&exercise)?;
        let column = Column {
            name: exercise.name.clone(),
            max_points: hidden.max_points(),
            content: self.grader.content(&exercise)?,
        };
        self.papers.push(Paper { exercise, column: column.clone(), hidden, key: OnceLock::new() });
        Ok(column)
    }

    /// Fails unless a solution passes when it is treated as a student's, in both ways of compiling.
    /// Otherwise a machine on which confined code cannot be built would give everyone zero.
    pub fn rehearse(&self, paper: &Paper) -> Result<()> {
        for may_join in [true, false] {
            let grade =
                self.compile_and_mark(paper, Ok(paper.exercise.solution()?.files), may_join)?;
            if grade.passed() {
                continue;
            }
            let why = grade.message.or(grade
                .failure
                .map(|failure| format!("{}\n{}", failure.summary, failure.printed)));
            bail!(
                "the solution of `{}` is `{}` when graded as a student's answer, so nothing was graded:\n{}",
                grade.name,
                grade.verdict,
                why.unwrap_or_default()
            );
        }
        Ok(())
    }

    /// Grades one `answer`.
    pub fn mark(&self, paper: &Paper, answer: Answer) -> Result<Grade> {
        self.compile_and_mark(paper, answer, true)
    }

    fn compile_and_mark(&self, paper: &Paper, answer: Answer, may_join: bool) -> Result<Grade> {
        let (grader, exercise) = (&self.grader, &paper.exercise);
        let sources = match answer {
            Ok(files) => Sources { folder: exercise.folder(), files },
            Err(refusal) => {
                return Ok(Grade {
                    message: Some(refusal),
                    ..paper.blank(Verdict::DoesNotCompile)
                });
            }
        };
        let key = paper.key.get_or_init(|| {
            grader
                .key(exercise, Some(&paper.hidden), Expect::Recorded)
                .map_err(|error| format!("{error:#}"))
        });
        let key = key.as_ref().map_err(|error| anyhow!("{error}"))?;
        let plan =
            Plan { may_join, ..grader.planner.plan(exercise, sources, Prerequisites::Reference)? };
        let built = grader.build_answer(exercise, &plan, "answers")?;
        let broken = grader.broken_rules(exercise, &plan.answer.sources)?;
        grader.assess(exercise, &plan, built, broken, key)
    }

    /// Makes a row of `work`, and leaves in `store` and `pending` those of its answers that are new.
    pub fn enrol(
        &self,
        name: String,
        mut work: Work,
        store: &Store,
        pending: &mut Pending,
    ) -> Result<Student> {
        let mut answers = BTreeMap::new();
        for (index, paper) in self.papers.iter().enumerate() {
            let Some(answer) = work.answers.remove(&paper.column.name) else { continue };
            let answer = serde_json::to_string(&answer)?;
            let key = digest([
                &paper.column.content,
                &self.grader.identity,
                &self.sandbox.is_strict().to_string(),
                &answer,
            ]);
            if store.slot(&key).read().is_none() && pending.insert((index, key.clone())) {
                files::write(&store.answer(&key), answer)?;
            }
            answers.insert(paper.column.name.clone(), key);
        }
        let Work { answers: others, attempt, mut notes, unused } = work;
        let other_exercises: Vec<String> = others.into_keys().collect();
        if answers.is_empty() && !other_exercises.is_empty() {
            let names = other_exercises.join(", ");
            notes.push(format!(
                "nothing to grade: the answers are all to other exercises ({names})"
            ));
        }
        Ok(Student { name, attempt, notes, unused, other_exercises, answers })
    }

    /// Grades the `pending` answers into `store`, calling `tick` after each. Returns the grader's own faults, by key.
    pub fn mark_all(
        &self,
        pending: &Pending,
        store: &Store,
        tick: impl Fn() + Sync,
    ) -> BTreeMap<String, String> {
        let mark = |(index, key): &&(usize, String)| {
            let mark = || {
                let answer = serde_json::from_slice(
                    &fs::read(store.answer(key)).context("cannot read the stored answer")?,
                )?;
                store.slot(key).write(&self.mark(&self.papers[*index], answer)?)
            };
            let fault = mark().err().map(|error| (key.clone(), format!("{error:#}")));
            tick();
            fault
        };
        parallel::map(&Vec::from_iter(pending), mark).into_iter().flatten().collect()
    }
}

impl Paper {
    /// The grade of an answer of which nothing has run.
    pub fn blank(&self, verdict: Verdict) -> Grade {
        Grade::blank(&self.exercise, verdict, Some(self.column.max_points))
    }
}
