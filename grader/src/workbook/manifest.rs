//! The part of a crate's `Cargo.toml` that the grader heeds.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use serde::Deserialize;
use toml::{Spanned, Value};

use super::toml_file::TomlFile;

/// A handout's copy of an exercise's manifest, which stays as the instructor has it.
pub const GIVEN: &str = ".given.toml";

/// What a crate depends on, and how it is built.
pub struct Manifest {
    /// What its `src/` may use.
    pub dependencies: Vec<Dependency>,
    /// What only its probes may use.
    pub for_probes: Vec<Dependency>,
    /// Whether it is optimised for the exercises that are built on it.
    pub optimise: bool,
}

/// A crate that another depends on.
pub struct Dependency {
    /// The key in the manifest.
    pub name: String,
    /// Where it comes from.
    pub origin: Origin,
}

/// Where a dependency comes from.
pub enum Origin {
    /// This folder, from the workbook's root.
    Folder(String),
    /// The same, but no crate is there; and the complaint about that.
    Missing(String, String),
    /// The registry, under this requirement, as the manifest has it.
    Published(String),
}

type Table = BTreeMap<String, Spanned<Value>>;

#[derive(Deserialize)]
struct Tables {
    #[serde(default)]
    dependencies: Table,
    #[serde(default, rename = "dev-dependencies")]
    for_probes: Table,
    #[serde(default)]
    package: Package,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Package {
    metadata: Metadata,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Metadata {
    grader: Settings,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Settings {
    optimise: bool,
}

impl Manifest {
    /// Reads the manifest of the crate in `folder`. Only an exercise has probes.
    pub fn read(root: &Path, folder: &str, has_probes: bool) -> Result<Self> {
        // The solution's manifest stands in for that of an exercise whose folder is gone.
        let [given, own, solutions] = files_of(folder);
        let found = [&given, &own, &solutions].into_iter().find(|name| root.join(name).is_file());
        let file = TomlFile::read(root, found.unwrap_or(&own))?;
        let tables: Tables = file.parse()?;
        let dependency = |(name, value): (String, Spanned<Value>)| {
            let Some(path) = value.get_ref().get("path").and_then(Value::as_str) else {
                let written = &file.text[value.span()];
                if value.get_ref().is_str()
                    || (written.starts_with('{') && value.get_ref().get("version").is_some())
                {
                    return Ok(Dependency { name, origin: Origin::Published(written.to_string()) });
                }
                return Err(file.error(
                    value.span(),
                    "a dependency needs a `path` or a `version`, given on its own line",
                ));
            };
            let error =
                || file.error(value.span(), format!("`{path}` is not a crate of this workbook"));
            let origin = match join(folder, path).ok_or_else(error)? {
                folder if root.join(&folder).join("Cargo.toml").is_file() => Origin::Folder(folder),
                folder => Origin::Missing(folder, error().to_string()),
            };
            Ok(Dependency { name, origin })
        };
        let for_probes = tables.for_probes.into_iter().filter(|_| has_probes);
        Ok(Manifest {
            dependencies: tables.dependencies.into_iter().map(dependency).collect::<Result<_>>()?,
            for_probes: for_probes.map(dependency).collect::<Result<_>>()?,
            optimise: tables.package.metadata.grader.optimise,
        })
    }
}

/// The manifests of the exercise in `folder`: a handout's copy, its own, and its solution's.
fn files_of(folder: &str) -> [String; 3] {
    let solution = folder.replacen("exercises", "solutions", 1);
    [format!("{folder}/{GIVEN}"), format!("{folder}/Cargo.toml"), format!("{solution}/Cargo.toml")]
}

/// The dependencies that the exercise in `folder` has, and did not come with.
pub fn added_dependencies(root: &Path, folder: &str) -> Vec<String> {
    let [given, own, solutions] = files_of(folder).map(|name| {
        let tables: Tables = TomlFile::read(root, &name).ok()?.parse().ok()?;
        Some(tables.dependencies)
    });
    let (Some(given), Some(own)) = (given.or(solutions), own) else { return Vec::new() };
    own.into_keys().filter(|name| !given.contains_key(name)).collect()
}

/// `path` followed from `folder`, unless it leaves the workbook.
fn join(folder: &str, path: &str) -> Option<String> {
    let mut names: Vec<&str> = folder.split('/').collect();
    for name in path.split(['/', '\\']) {
        match name {
            "" | "." => {}
            ".." => drop(names.pop()?),
            _ => names.push(name),
        }
    }
    Some(names.join("/"))
}
