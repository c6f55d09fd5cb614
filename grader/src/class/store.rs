//! The output folder. Each grade is stored as soon as it is known, so that a run can be resumed,
//! and so that no more than one student need be in memory.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use super::roster::{Roster, VERSION};
use crate::grade::Grade;
use crate::grade::cache::Slot;
use crate::support::files;

/// Not a dot folder, since CI services leave those out of what they pass from job to job.
const STATE: &str = "grader-state";

/// The names that a run writes at the top of the folder.
const OUTPUTS: [&str; 4] = ["grades.csv", "grades.json", "index.html", "reports"];

/// Whether `folder` is an output folder.
pub fn is_store(folder: &Path) -> bool {
    folder.join(STATE).is_dir()
}

/// An output folder, held against other graders.
pub struct Store {
    /// The folder.
    pub root: PathBuf,
    _lock: File,
}

impl Store {
    /// Opens `root`, making it if need be. Other files in it are left alone.
    pub fn create(root: &Path) -> Result<Self> {
        if let Some(name) = OUTPUTS.iter().find(|name| !is_store(root) && root.join(name).exists())
        {
            bail!(
                "{} is in the way, and the grader did not write it; move it, or choose another `--out`",
                root.join(name).display()
            );
        }
        Ok(Store { root: root.to_path_buf(), _lock: files::lock(&root.join(STATE))? })
    }

    /// Opens the folder of a finished run, and reads its roster.
    pub fn open(root: &Path) -> Result<(Self, Roster)> {
        let read = || -> Result<Roster> {
            Ok(serde_json::from_slice(&fs::read(root.join(STATE).join("roster.json"))?)?)
        };
        let roster = read().with_context(|| {
            format!("{} does not hold a finished run of `grader class`", root.display())
        })?;
        if roster.version > VERSION {
            bail!("{} was written by a newer grader", root.display());
        }
        Ok((Self::create(root)?, roster))
    }

    /// Stores the roster, which marks the run as finished.
    pub fn finish(&self, roster: &Roster) -> Result<()> {
        let _ = fs::remove_dir_all(self.state("answers"));
        files::write(&self.state("roster.json"), serde_json::to_vec(roster)?)
    }

    fn state(&self, name: &str) -> PathBuf {
        self.root.join(STATE).join(name)
    }

    /// Where the grade of the answer `key` is kept.
    pub fn slot(&self, key: &str) -> Slot<Grade> {
        Slot::new(self.root.join(STATE).join("grades").join(key), key.to_string())
    }

    /// The grade of the answer `key`, which must be there.
    pub fn grade(&self, key: &str) -> Result<Grade> {
        self.slot(key).read().with_context(|| {
            format!("a grade is missing from {}; run `grader class` again", self.root.display())
        })
    }

    /// Where the answer `key` waits to be graded.
    pub fn answer(&self, key: &str) -> PathBuf {
        self.state("answers").join(key)
    }

    /// Removes the reports that an earlier run wrote and this one has not, and no other file.
    pub fn keep_reports(&self, written: &BTreeSet<String>) -> Result<()> {
        let list = self.state("reports.json");
        let earlier: BTreeSet<String> = fs::read(&list)
            .ok()
            .and_then(|bytes| serde_json::from_slice(&bytes).ok())
            .unwrap_or_default();
        for name in earlier
            .difference(written)
            .filter(|name| name.starts_with("reports/") && !name.contains(".."))
        {
            let _ = fs::remove_file(self.root.join(name));
        }
        files::write(&list, serde_json::to_vec(written)?)
    }
}
