//! `practice.json`: the recorded cases and the advice that a practice handout has for an exercise.

use anyhow::{Context, Result, bail};
use serde::{Deserialize, Serialize};

use crate::cases::Group;
use crate::compare::mistakes::KnownMistake;
use crate::support::files;
use crate::workbook::exercise::Exercise;

/// The name of the file, in an exercise's folder.
pub const FILE: &str = "practice.json";

/// The version of its format.
pub const VERSION: u32 = 1;

/// Its contents.
#[derive(Serialize, Deserialize)]
pub struct Practice {
    /// The version of this format.
    pub version: u32,
    /// Each group, with the expected lines of each of its cases.
    pub groups: Vec<(Group, Vec<Vec<String>>)>,
    /// The known mistakes, as they show on the examples and on these groups.
    pub mistakes: Vec<KnownMistake>,
}

impl Practice {
    /// Reads that of `exercise`, if it has one.
    pub fn read(exercise: &Exercise) -> Result<Option<Self>> {
        let name = exercise.public(FILE);
        let parse = |text: String| {
            let practice: Practice = serde_json::from_str(&text)?;
            if practice.version > VERSION {
                bail!("it was written by a newer grader");
            }
            Ok(practice)
        };
        let practice = files::read_if_present(&exercise.root, &name)?.map(parse).transpose();
        practice.with_context(|| format!("{name} is not usable; copy it again from the handout"))
    }
}
