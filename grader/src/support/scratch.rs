//! Temporary folders for other people's code, which are not left behind when the grader is stopped.

use std::env;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

use anyhow::Result;
use tempfile::TempDir;

const PREFIX: &str = "grader-scratch-";

/// The file that a folder's owner keeps locked.
const IN_USE: &str = ".in-use";

static LIVE: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn live() -> MutexGuard<'static, Vec<PathBuf>> {
    LIVE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A folder that goes when this is dropped or a signal ends the grader; or, after a kill, when the next is made.
pub struct Scratch {
    _lock: File,
    folder: TempDir,
}

impl Scratch {
    /// A new, empty folder.
    pub fn new() -> Result<Self> {
        static SWEPT: Once = Once::new();
        SWEPT.call_once(sweep);
        super::os::clean_up_on_signals();
        let mut live = live();
        let folder = tempfile::Builder::new().prefix(PREFIX).tempdir()?;
        // It gets its name only once it is locked, so that no sweep can come in between.
        let (draft, path) = (folder.path().join(".locking"), folder.path().join(IN_USE));
        let lock = File::create(&draft)?;
        lock.lock()?;
        fs::rename(draft, path)?;
        live.push(folder.path().into());
        Ok(Scratch { _lock: lock, folder })
    }

    /// Where it is.
    pub fn path(&self) -> &Path {
        self.folder.path()
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(self.path());
        live().retain(|folder| folder != self.path());
    }
}

/// Removes every folder of this grader, which is about to exit.
pub fn abandon() {
    let live = live();
    live.iter().for_each(|folder| _ = fs::remove_dir_all(folder));
    // Never released, so that no other thread makes another.
    std::mem::forget(live);
}

/// Removes the folders of graders that were killed.
fn sweep() {
    for entry in fs::read_dir(env::temp_dir()).into_iter().flatten().flatten() {
        let is_free =
            || File::open(entry.path().join(IN_USE)).is_ok_and(|lock| lock.try_lock().is_ok());
        if entry.file_name().to_string_lossy().starts_with(PREFIX) && is_free() {
            let _ = fs::remove_dir_all(entry.path());
        }
    }
}
