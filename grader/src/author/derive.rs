//! Works out every generated file of an exercise. `bless` writes them, and `verify` compares them.

use anyhow::{Result, bail};

use super::documents::Documents;
use super::manifests;
use crate::build::Program;
use crate::build::plan::Prerequisites;
use crate::cases::Kind;
use crate::compare::mistakes::{self, Fingerprints, Symptom};
use crate::grade::key::{self, Key};
use crate::grade::trial::Trial;
use crate::grade::{Expect, Grader};
use crate::run::batches::Patience;
use crate::workbook::exercise::Exercise;
use crate::workbook::hidden::Hidden;
use crate::workbook::sources::{LIB, Sources};
use crate::workbook::verdict::Verdict;

/// What follows from an exercise's own files.
pub struct Derived {
    /// Its secrets.
    pub hidden: Hidden,
    /// Its cases, with what the solution gives for each.
    pub key: Key,
    /// The text of its stub.
    pub stub: String,
    /// Each generated file's path and text. The learner's own file is not among them.
    pub files: Vec<(String, String)>,
    /// What each known mistake gets wrong, and whether a hidden group shows it.
    pub mistakes: Vec<(Vec<Symptom>, bool)>,
    /// The same, as it is stored.
    pub fingerprints: Fingerprints,
}

impl Derived {
    /// Builds and runs the solution and each known mistake of `exercise`.
    pub fn new(grader: &Grader, exercise: &Exercise) -> Result<Self> {
        grader.planner.prerequisites(exercise)?;
        let (hidden, solution) = (Hidden::read(exercise)?, exercise.solution()?);
        let mut key = grader.key(exercise, Some(&hidden), Expect::Computed)?;
        let examples = key.snapshot(Kind::Examples);
        let documents = Documents::new(
            exercise,
            solution.lib(),
            &examples,
            key.probes(),
            &grader.workbook.course.no_lines,
        )?;

        // A fingerprint does not depend on generated cases, so the mistakes are spared them.
        let generated =
            key.groups.extract_if(.., |(group, _)| group.kind.is_generated()).collect::<Vec<_>>();
        let (mut mistakes, mut fingerprints) = (Vec::new(), Fingerprints::default());
        for mistake in &hidden.mistakes {
            let what = format!("the mistake `{}`", mistake.name);
            let program = build(grader, exercise, hidden.apply(mistake, &solution)?, &what);
            let program = program
                .map_err(|error| hidden.file.error(mistake.name.span(), format!("{error:#}")))?;
            let trial = Trial::run(&grader.runner, &program, &key, Patience::Short)?;
            let is_caught = trial
                .groups
                .iter()
                .any(|group| group.kind == Kind::Hidden && group.verdict != Verdict::Passed);
            fingerprints.insert(mistake.name.get_ref(), &trial.symptoms);
            mistakes.push((trial.symptoms, is_caught));
        }
        key.groups.extend(generated);

        let mut files = vec![
            (exercise.secret(LIB), documents.solution),
            (exercise.secret("Cargo.toml"), manifests::for_solution(exercise)?),
            (exercise.secret(mistakes::FILE), fingerprints.file()?),
            (exercise.stub_file(), documents.stub.clone()),
            (exercise.public("README.md"), documents.task),
        ];
        for kind in [Kind::Examples, Kind::Hidden] {
            files.extend(
                key::snapshot_file(exercise, kind).map(|name| (name, key.snapshot(kind).file())),
            );
        }
        Ok(Derived { hidden, key, stub: documents.stub, files, mistakes, fingerprints })
    }
}

/// Builds `sources`, which are an author's and so must compile. `what` names them if they do not.
pub fn build(
    grader: &Grader,
    exercise: &Exercise,
    sources: Sources,
    what: &str,
) -> Result<Program> {
    // One folder for all of them lets the compiler reuse its work from one to the next.
    let sources = Sources { folder: exercise.solution_folder(), ..sources };
    match grader
        .builder
        .edited(&grader.planner.plan(exercise, sources, Prerequisites::Reference)?, "drafts")?
    {
        Ok(program) => Ok(program),
        Err(rejected) => {
            bail!("{what} does not compile:\n\n{}\n", rejected.diagnostics().in_brief())
        }
    }
}

/// Whether the file `name` says the same as `wanted` when it holds `stored`.
pub fn is_current(name: &str, stored: &str, wanted: &str) -> bool {
    // `cargo insta review` writes a header of its own.
    let body =
        |text: &'_ str| text.split_once("\n---\n").map(|(_, body)| body.trim_end().to_string());
    if name.ends_with(".snap") { body(stored) == body(wanted) } else { stored == wanted }
}
