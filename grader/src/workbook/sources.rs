//! The Rust files of one crate, read once so that a save during a run cannot mix two versions.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Result, bail};

use crate::support::files;

/// The file of a crate that a learner edits.
pub const LIB: &str = "src/lib.rs";

/// Decoded source files.
#[derive(Clone)]
pub struct Sources {
    /// The crate's folder, from the workbook's root.
    pub folder: String,
    /// Each file's text, by its path from `folder`.
    pub files: BTreeMap<String, String>,
}

impl Sources {
    /// Reads the `.rs` files under `folder/src`.
    pub fn read(root: &Path, folder: &str) -> Result<Self> {
        if !root.join(folder).join(LIB).is_file() {
            bail!("{folder}/{LIB} is missing");
        }
        let mut files = BTreeMap::new();
        for name in files::walk(&root.join(folder).join("src"), &|_| true)? {
            // Editors and macOS leave dot files that end in `.rs`.
            if name.ends_with(".rs") && !name.split('/').any(|piece| piece.starts_with('.')) {
                let name = format!("src/{name}");
                let text = match files::read(root, format!("{folder}/{name}")) {
                    Err(error) if name != LIB => unreadable(&format!("{error:#}")),
                    text => text?,
                };
                files.insert(name, text);
            }
        }
        Ok(Sources { folder: folder.to_string(), files })
    }

    /// A crate of one file.
    pub fn single(folder: &str, name: &str, text: String) -> Self {
        Sources { folder: folder.to_string(), files: BTreeMap::from([(name.to_string(), text)]) }
    }

    /// The text of `src/lib.rs`.
    pub fn lib(&self) -> &str {
        self.files.get(LIB).map_or("", String::as_str)
    }

    /// Whether `src/lib.rs` is still `stub`, give or take what an editor does to blanks on saving.
    pub fn is_untouched(&self, stub: &str) -> bool {
        self.lib().split_ascii_whitespace().eq(stub.split_ascii_whitespace())
    }
}

/// What stands in for a file that cannot be read, so that it matters only if the crate uses it.
pub fn unreadable(reason: &str) -> String {
    format!("compile_error!({reason:?});\n")
}
