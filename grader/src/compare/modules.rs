//! Finds the files of a crate as rustc does: from `lib.rs`, through `mod` and `include!`.

use std::collections::BTreeSet;

use proc_macro2::{TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::visit::{self, Visit};

use super::cfg::{self, Certainty};
use super::syntax;
use crate::workbook::sources::{LIB, Sources};

/// The files that `lib.rs` reaches, by their names in [`Sources::files`]. Any other is unused.
#[derive(Debug, Default, PartialEq)]
pub struct Reached {
    /// Those that are compiled for grading, or may be.
    pub compiled: BTreeSet<String>,
    /// Those that only `cargo test` compiles.
    pub tests_only: BTreeSet<String>,
}

/// The files of `sources` that rustc reads. If one of them cannot be parsed, it may reach any other.
pub fn reached(sources: &Sources) -> Reached {
    let walk = |for_tests| {
        let mut walk = Walk { sources, for_tests, at: Location::root(), found: Vec::new() };
        let (mut pending, mut seen) = (vec![Location::root()], BTreeSet::new());
        while let Some(next) = pending.pop() {
            let Some(text) = sources.files.get(&next.file) else { continue };
            if !seen.insert(next.file.clone()) || sources.files.len() == 1 {
                continue;
            }
            let is_module = next.is_module;
            walk.at = next;
            if syntax::inspect(text, |file| walk.visit_file(file)).is_err() && is_module {
                return sources.files.keys().cloned().collect();
            }
            pending.append(&mut walk.found);
        }
        seen
    };
    let compiled = walk(false);
    Reached { tests_only: &walk(true) - &compiled, compiled }
}

/// A place in a crate, with what decides where the files that it names are looked for.
#[derive(Clone)]
pub struct Location {
    /// The file, by its name in [`Sources::files`].
    pub file: String,
    /// Where `mod name;` is looked for.
    modules: String,
    /// What a `#[path]` starts from.
    paths: String,
    /// An included file need not be a list of items.
    is_module: bool,
}

impl Location {
    /// The top of `lib.rs`.
    pub fn root() -> Self {
        Location::top_of(LIB.to_string())
    }

    fn top_of(file: String) -> Self {
        let folder = join(&file, "..");
        Location { file, modules: folder.clone(), paths: folder, is_module: true }
    }

    /// The inside of `module`, which is declared here. Its file may be missing from `sources`.
    pub fn enter(&self, module: &syn::ItemMod, sources: &Sources) -> Location {
        let name = module.ident.unraw().to_string();
        let path = module.attrs.iter().find_map(|attribute| match &attribute.meta {
            syn::Meta::NameValue(pair) if pair.path.is_ident("path") => match &pair.value {
                syn::Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(path), .. }) => {
                    Some(join(&self.paths, &path.value()))
                }
                _ => None,
            },
            _ => None,
        });
        if module.content.is_none() {
            return path.map_or_else(|| self.child(&name, sources), Location::top_of);
        }
        let folder = path.unwrap_or_else(|| join(&self.modules, &name));
        Location { modules: folder.clone(), paths: folder, ..self.clone() }
    }

    fn child(&self, name: &str, sources: &Sources) -> Location {
        let modules = join(&self.modules, name);
        match format!("{modules}.rs") {
            file if sources.files.contains_key(&file) => {
                Location { modules, ..Location::top_of(file) }
            }
            _ => Location::top_of(format!("{modules}/mod.rs")),
        }
    }

    /// The file that `call` names, if it is a call of the macro `name` with a plain string.
    pub fn included(&self, call: &syn::Macro, name: &str) -> Option<Location> {
        call.path.segments.last().filter(|last| last.ident == name)?;
        let path = syn::parse2::<syn::LitStr>(call.tokens.clone().into_iter().next()?.into());
        let file = join(&join(&self.file, ".."), &path.ok()?.value());
        Some(Location { is_module: false, ..Location::top_of(file) })
    }
}

fn join(folder: &str, path: &str) -> String {
    let mut names: Vec<&str> = Vec::new();
    for name in folder.split('/').chain(path.split(['/', '\\'])) {
        match name {
            "" | "." => {}
            ".." if names.last().is_some_and(|last| *last != "..") => drop(names.pop()),
            _ => names.push(name),
        }
    }
    names.join("/")
}

struct Walk<'a> {
    sources: &'a Sources,
    for_tests: bool,
    at: Location,
    found: Vec<Location>,
}

impl Walk<'_> {
    fn keeps(&self, attributes: &[syn::Attribute]) -> bool {
        cfg::is_compiled(attributes, self.for_tests) != Certainty::No
    }

    /// A macro may declare any module that its tokens name.
    fn scan(&mut self, tokens: TokenStream) {
        for token in tokens {
            match token {
                TokenTree::Group(group) => self.scan(group.stream()),
                TokenTree::Ident(name) => {
                    self.found.push(self.at.child(&name.unraw().to_string(), self.sources))
                }
                _ => {}
            }
        }
    }
}

impl Visit<'_> for Walk<'_> {
    fn visit_file(&mut self, file: &syn::File) {
        if self.keeps(&file.attrs) {
            visit::visit_file(self, file);
        }
    }

    fn visit_item(&mut self, item: &syn::Item) {
        if self.keeps(cfg::of_item(item)) {
            visit::visit_item(self, item);
        }
    }

    fn visit_stmt(&mut self, statement: &syn::Stmt) {
        if self.keeps(cfg::of_statement(statement)) {
            visit::visit_stmt(self, statement);
        }
    }

    fn visit_item_mod(&mut self, module: &syn::ItemMod) {
        let inside = self.at.enter(module, self.sources);
        if module.content.is_none() {
            return self.found.push(inside);
        }
        let outside = std::mem::replace(&mut self.at, inside);
        visit::visit_item_mod(self, module);
        self.at = outside;
    }

    fn visit_item_macro(&mut self, item: &syn::ItemMacro) {
        if item.ident.is_none() || item.mac.tokens.to_string().contains("mod ") {
            self.scan(item.mac.tokens.clone());
        }
        self.visit_macro(&item.mac);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let names = ["include", "include_str", "include_bytes"];
        self.found.extend(names.iter().find_map(|name| self.at.included(call, name)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The files that are compiled besides `lib.rs`, and those for tests only.
    fn reach(files: &[(&str, &str)]) -> [String; 2] {
        let files = files.iter().map(|(name, text)| (format!("src/{name}.rs"), text.to_string()));
        let found = reached(&Sources { folder: String::new(), files: files.collect() });
        [found.compiled, found.tests_only].map(|names| {
            let names = names.iter().filter(|name| *name != LIB);
            names.map(|name| &name[4..name.len() - 3]).collect::<Vec<_>>().join(" ")
        })
    }

    #[test]
    fn files_are_found_where_rustc_looks() {
        let files = [
            ("lib", "mod a; mod b; mod c { mod d; } fn f() { include!(\"sum.rs\") }"),
            ("a", "mod e; #[path = \"far/x.rs\"] mod x; mod i { #[path = \"y.rs\"] mod y; }"),
            ("a/e", ""),
            ("a/i/y", ""),
            ("b/mod", "mod r#fn;"),
            ("b/fn", ""),
            ("c/d", ""),
            ("far/x", "mod z;"),
            ("far/z", "#[path = \"../lib.rs\"] mod again;"),
            ("sum", "1 + 2"),
            ("e", ""),
            ("old", "mod d; fn ("),
            ("d", ""),
        ];
        assert_eq!(reach(&files), ["a a/e a/i/y b/fn b/mod c/d far/x far/z sum", ""]);
    }

    #[test]
    fn conditions_are_evaluated_and_doubt_keeps_a_file() {
        for (lib, wanted) in [
            ("#[cfg(test)] mod a;", ["", "a"]),
            ("#[cfg(all(unix, test))] mod a;", ["", "a"]),
            ("#[cfg(not(test))] mod a;", ["a", ""]),
            ("#[cfg(any())] mod a;", ["", ""]),
            ("#[cfg(feature = \"old\")] mod a;", ["", ""]),
            ("#[cfg(not(unix))] mod a;", ["a", ""]),
            ("// mod a;", ["", ""]),
            ("declare! { a }", ["a", ""]),
            ("fn (", ["a", ""]),
        ] {
            assert_eq!(reach(&[("lib", lib), ("a", "")]), wanted, "{lib}");
        }
    }
}
