//! Turns a tar or gzip archive into a zip, so that one reader and one set of limits serve them all.

use std::io::{self, Cursor, Read, Write};

use anyhow::{Context, Result, bail};
use flate2::read::MultiGzDecoder;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::download::MAX_ENTRIES;

/// Whether `bytes` start as gzip does.
pub fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(&[0x1F, 0x8B])
}

/// Whether `bytes` start as a tar archive does.
pub fn is_tar(bytes: &[u8]) -> bool {
    bytes.get(257..262) == Some(b"ustar")
}

/// What the gzip in `bytes` holds, unless that is more than `limit`.
pub fn gunzip(bytes: &[u8], limit: u64) -> Result<Vec<u8>> {
    let mut plain = Vec::new();
    let read = MultiGzDecoder::new(bytes).take(limit + 1).read_to_end(&mut plain);
    if read.context("it is not a readable gzip")? as u64 > limit {
        bail!("it unpacks to more than {} MiB", limit >> 20);
    }
    Ok(plain)
}

/// A zip of what the tar in `bytes` holds. Anything else becomes one file, called `name`.
pub fn as_zip(bytes: &[u8], name: &str) -> Result<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    if !is_tar(bytes) {
        zip.start_file(name, options)?;
        zip.write_all(bytes)?;
        return Ok(zip.finish()?.into_inner());
    }
    for (count, entry) in tar::Archive::new(bytes).entries()?.enumerate() {
        if count == MAX_ENTRIES {
            bail!("it has more than {MAX_ENTRIES} entries");
        }
        let mut entry = entry.context("it is not a readable tar")?;
        let path = String::from_utf8_lossy(&entry.path_bytes()).into_owned();
        match entry.header().entry_type() {
            tar::EntryType::Directory | tar::EntryType::XGlobalHeader => {}
            tar::EntryType::Regular => {
                zip.start_file(path, options)?;
                io::copy(&mut entry, &mut zip)?;
            }
            // A link is refused by name, and so is all else that is no plain file.
            _ => zip.add_symlink(path, "", options)?,
        }
    }
    Ok(zip.finish()?.into_inner())
}
