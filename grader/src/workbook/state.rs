//! `.grader/`: the little that is remembered about a learner. Progress is not, since it is derived.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use serde::{Deserialize, Serialize};

use super::exercise::Exercise;
use crate::support::files;

const VERSION: u32 = 1;

/// What the learner has been shown of one exercise.
#[derive(Serialize, Deserialize)]
pub struct Seen {
    version: u32,
    /// How many of its hints.
    pub hints: usize,
    /// How many hints about each of its functions.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub functions: BTreeMap<String, usize>,
    /// Whether the solution has been asked for before a pass.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub asked_for_solution: bool,
}

impl Seen {
    /// Reads the record for `exercise`. One that is missing or damaged starts afresh.
    pub fn read(exercise: &Exercise) -> Result<Self> {
        let path = Self::path(exercise);
        match fs::read(&path).ok().and_then(|bytes| serde_json::from_slice::<Seen>(&bytes).ok()) {
            Some(seen) if seen.version > VERSION => {
                bail!("{} was written by a newer grader", path.display())
            }
            Some(seen) => Ok(seen),
            None => Ok(Seen {
                version: VERSION,
                hints: 0,
                functions: BTreeMap::new(),
                asked_for_solution: false,
            }),
        }
    }

    /// Stores the record for `exercise`.
    pub fn write(&self, exercise: &Exercise) -> Result<()> {
        files::write(&Self::path(exercise), serde_json::to_string(self)? + "\n")
    }

    fn path(exercise: &Exercise) -> PathBuf {
        exercise.root.join(format!(".grader/seen/{}.json", exercise.name))
    }
}

/// The file of the prompt's history. The line editor puts a version on its first line.
pub fn history(root: &Path) -> PathBuf {
    root.join(".grader/history")
}

/// Copies the learner's file, byte for byte, to a new backup, and returns that backup's path.
pub fn back_up(exercise: &Exercise) -> Result<String> {
    let folder = format!(".grader/backups/v{VERSION}/{}", exercise.name);
    let _lock = files::lock(&exercise.root.join(&folder))?;
    let mut names = (1..).map(|number| format!("{folder}/{number}.rs"));
    let name = names.find(|name| !exercise.root.join(name).exists()).context("no name is free")?;
    let answer = exercise.answer_file();
    let bytes =
        fs::read(exercise.root.join(&answer)).with_context(|| format!("cannot read {answer}"))?;
    files::write(&exercise.root.join(&name), bytes)?;
    // The original is about to be replaced, so the copy must be on the disk first.
    fs::File::options().append(true).open(exercise.root.join(&name))?.sync_all()?;
    Ok(name)
}
