//! Finds what a path means where it is written.

use std::collections::HashSet;
use std::mem;

use super::{
    DefinitionId, Index, Kind, Meaning, Namespace, OWN, Path, ScopeId, Type, Value, ValueId,
};

/// How far imports, aliases and types are followed, which keeps the stack small.
pub(super) const MAX_DEPTH: usize = 100;

/// What a path means.
#[derive(Clone, Default)]
pub struct Target {
    /// Its real names: with the imports undone, and both with and without its type aliases.
    pub paths: Vec<Vec<String>>,
    /// The names that it has if it comes from a glob import of a crate whose sources are not at hand.
    pub guesses: Vec<Vec<String>>,
    /// What the longest start of the path stands for, among the definitions of the index.
    pub definition: Option<DefinitionId>,
    /// Whether that start is the whole path.
    pub is_exact: bool,
}

impl Target {
    fn extend(&mut self, name: &str) {
        self.paths.iter_mut().chain(&mut self.guesses).for_each(|path| path.push(name.into()));
    }

    /// The definition that the whole path stands for.
    pub fn exact(&self) -> Option<DefinitionId> {
        self.definition.filter(|_| self.is_exact)
    }
}

/// One search for a name, through any number of glob imports.
struct Search<'n> {
    name: &'n str,
    namespace: Namespace,
    seen: Vec<ScopeId>,
    guesses: Vec<Vec<String>>,
}

impl<'n> Search<'n> {
    fn new(name: &'n str, namespace: Namespace) -> Self {
        Search { name, namespace, seen: Vec::new(), guesses: Vec::new() }
    }
}

impl Index<'_> {
    /// What these `segments` would mean at the top of `lib.rs`.
    pub fn resolve_at_root(&mut self, segments: &[String], namespace: Namespace) -> Target {
        self.resolve(&Path { scope: OWN, segments: segments.to_vec() }, namespace)
    }

    /// What `path` means, if its last segment is in `namespace`.
    pub fn resolve(&mut self, path: &Path, namespace: Namespace) -> Target {
        let is_global = path.segments.first().is_some_and(|first| first == "::");
        let segments = &path.segments[usize::from(is_global)..];
        if segments.is_empty() || self.depth >= MAX_DEPTH {
            return Target::default();
        }
        self.depth += 1;
        let namespace_at = |at| if at + 1 == segments.len() { namespace } else { Namespace::Types };
        let scope = Some(path.scope).filter(|_| !is_global);
        let mut target = self.start(scope, &segments[0], namespace_at(0));
        for (at, name) in segments.iter().enumerate().skip(1) {
            target = self.step(target, name, namespace_at(at), path.scope);
        }
        self.depth -= 1;
        target
    }

    fn target(&mut self, id: DefinitionId) -> Target {
        let path = self.path_of(id).unwrap_or_else(|| vec![self.definitions[id].name.clone()]);
        Target { paths: vec![path], definition: Some(id), is_exact: true, ..Target::default() }
    }

    /// The innermost module that holds `scope`, or is it.
    fn module_at(&mut self, mut scope: ScopeId) -> Target {
        while let (None, Some(outer)) = (&self.scopes[scope].module, self.scopes[scope].outer) {
            scope = outer;
        }
        let mut kinds = self.definitions.iter().map(|definition| &definition.kind);
        let id = kinds.position(|kind| matches!(kind, Kind::Module(inside) if *inside == scope));
        id.map(|id| self.target(id)).unwrap_or_default()
    }

    /// The meaning of a path's first segment.
    fn start(&mut self, scope: Option<ScopeId>, name: &str, namespace: Namespace) -> Target {
        let krate = scope.map(|scope| self.scopes[scope].krate);
        match (name, scope) {
            ("crate", Some(scope)) => return self.target(self.scopes[scope].krate),
            ("self", Some(scope)) => return self.module_at(scope),
            ("super", Some(scope)) => {
                let here = self.module_at(scope);
                return self.step(here, name, namespace, scope);
            }
            _ => {}
        }
        let linked = self.crates.iter().position(|(linked, _)| *linked == name);
        let linked = linked.filter(|_| namespace == Namespace::Types);
        let mut search = Search::new(name, namespace);
        let (mut pending, mut passed) = (Vec::from_iter(scope), HashSet::new());
        while let Some(here) = pending.pop() {
            if !passed.insert(here) {
                continue;
            }
            if let Some(target) = self.find(here, here, &mut search) {
                return target;
            }
            let here = &self.scopes[here];
            pending.extend(here.outer.filter(|_| here.module.is_none()));
            // The names in a macro mean what they do where it is called, so that is searched first.
            let calls = here.of_macro.as_ref().and_then(|name| self.macro_calls.get(name));
            pending.extend(calls.into_iter().flatten().rev());
        }
        // A macro is seen by all the text after it, whatever the modules.
        let far_macro = self.definitions.iter().rposition(|it| {
            matches!((&it.kind, namespace), (Kind::Macro, Namespace::Macros))
                && it.name == name
                && Some(self.scopes[it.scope].krate) == krate
        });
        match linked.or(far_macro) {
            Some(id) => self.target(id),
            None => Target {
                paths: vec![vec![name.to_string()]],
                guesses: search.guesses,
                ..Target::default()
            },
        }
    }

    /// The meaning of `owner::name`, as seen `from` a scope.
    fn step(&mut self, mut owner: Target, name: &str, space: Namespace, from: ScopeId) -> Target {
        let mut found = None;
        match owner.exact().map(|id| (id, self.definitions[id].kind.clone())) {
            Some((_, Kind::Module(inside))) if name == "super" => {
                return self.module_at(self.scopes[inside].outer.unwrap_or(inside));
            }
            Some((id, Kind::Module(inside))) => {
                match self.find(inside, from, &mut Search::new(name, space)) {
                    // A linked crate's item goes by its public name, and not by where it is kept.
                    Some(target) if !self.is_own(id) => found = target.exact(),
                    Some(target) => return target,
                    None => {}
                }
            }
            Some((id, Kind::Alias(value))) => {
                if let Some(mut real) = self.aliased(value).filter(|_| self.depth < MAX_DEPTH) {
                    real.paths.extend(owner.paths.into_iter().filter(|_| !self.is_own(id)));
                    self.depth += 1;
                    let target = self.step(real, name, space, from);
                    self.depth -= 1;
                    return target;
                }
            }
            Some((id, Kind::Type(_))) => found = self.member(&Type::Named(id), name),
            Some((_, Kind::Generic(_))) => owner.definition = None,
            _ => {}
        }
        owner.extend(name);
        Target { definition: found.or(owner.definition), is_exact: found.is_some(), ..owner }
    }

    fn aliased(&mut self, value: ValueId) -> Option<Target> {
        let Value::Written(path, _) = self.values[value].clone() else { return None };
        Some(self.resolve(&path, Namespace::Types))
    }

    /// Looks among the items and imports of `scope` itself that can be seen `from` another.
    fn find(&mut self, scope: ScopeId, from: ScopeId, search: &mut Search) -> Option<Target> {
        if search.seen.contains(&scope) {
            return None;
        }
        search.seen.push(scope);
        self.read_module(scope);
        let sees_all =
            std::iter::successors(Some(from), |at| self.scopes[*at].outer).any(|at| at == scope);
        for at in 0..self.scopes[scope].entries.len() {
            let entry = &self.scopes[scope].entries[at];
            if entry.name != search.name || !(entry.is_public || sees_all) {
                continue;
            }
            match entry.meaning.clone() {
                Meaning::Defined(id, namespace) if namespace == search.namespace => {
                    return Some(self.target(id));
                }
                Meaning::Imported(path) if !self.following.contains(&(scope, at)) => {
                    self.following.push((scope, at));
                    let target = self.resolve(&path, search.namespace);
                    self.following.pop();
                    // `use a::b` brings in only the kinds of `b` that the module has.
                    let kind = target.definition.map(|id| &self.definitions[id].kind);
                    if target.is_exact || !matches!(kind, Some(Kind::Module(_))) {
                        return Some(target);
                    }
                }
                _ => {}
            }
        }
        if self.crates.iter().any(|(name, _)| *name == search.name)
            && search.namespace == Namespace::Types
        {
            return None;
        }
        self.find_in_globs(scope, sees_all, search)
    }

    fn find_in_globs(&mut self, scope: ScopeId, all: bool, search: &mut Search) -> Option<Target> {
        // A glob's meaning is kept, so it must not depend on which import led here.
        let following = mem::take(&mut self.following);
        for (path, is_public) in mem::take(&mut self.scopes[scope].globs) {
            let target = self.resolve(&path, Namespace::Types);
            self.scopes[scope].opened.push((target, is_public));
        }
        self.following = following;
        let opened = self.scopes[scope].opened.clone();
        for (mut glob, _) in opened.into_iter().filter(|(_, is_public)| all || *is_public) {
            glob.extend(search.name);
            match glob.exact().map(|id| (id, self.definitions[id].kind.clone())) {
                Some((id, Kind::Module(inside))) => match self.find(inside, scope, search) {
                    Some(found) if self.is_own(id) => return Some(found),
                    Some(found) => return Some(Target { paths: glob.paths, ..found }),
                    None => {}
                },
                Some((_, Kind::Type(variants))) => {
                    if variants.iter().any(|(variant, _)| variant == search.name) {
                        return Some(Target { is_exact: false, ..glob });
                    }
                }
                _ => search.guesses.extend(glob.paths),
            }
        }
        None
    }
}
