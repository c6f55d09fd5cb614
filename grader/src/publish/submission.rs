//! A student's own sources as one zip.

use std::path::Path;
use std::time::UNIX_EPOCH;

use anyhow::{Result, bail};

use super::parcel::Parcel;
use crate::class::intake::{MANIFEST, Manifest};
use crate::workbook::Workbook;
use crate::workbook::exercise::Exercise;

/// Writes the source files of each of `exercises` that is started to the zip `path`, and returns their names.
pub fn write(workbook: &Workbook, exercises: &[Exercise], path: &Path) -> Result<Vec<String>> {
    let mut parcel = Parcel::new(workbook);
    for exercise in exercises {
        if workbook.root.join(exercise.answer_file()).exists() && exercise.is_started()? {
            exercise
                .answer()?
                .files
                .keys()
                .try_for_each(|name| parcel.copy(&exercise.public(name)))?;
        }
    }
    let files: Vec<String> = parcel.files.keys().cloned().collect();
    if files.is_empty() {
        bail!("no exercise is started, so there is nothing to submit");
    }
    let manifest = Manifest { version: 1, created: UNIX_EPOCH.elapsed()?.as_secs(), files };
    parcel.add(MANIFEST, serde_json::to_string_pretty(&manifest)? + "\n");
    parcel.write_zip(path, MANIFEST)?;
    Ok(manifest.files)
}
