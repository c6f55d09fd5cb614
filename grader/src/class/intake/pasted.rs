//! Takes one answer out of a file into which several were pasted.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::outline::{Import, Item, Outline};
use super::stubs::Match;

/// Whether `answer` was copied in for another of `all` to use, in place of importing it.
pub fn is_helper(outline: &Outline, answer: &Match, all: &[Match]) -> bool {
    let section = |it: &Match| it.items.first().map(|at| outline.items[*at].section);
    let name = answer.stub.name.replace('-', "_");
    all.iter().any(|other| {
        section(other) == section(answer)
            && other.stub.outline.imports.iter().any(|import| import.root() == name)
    })
}

/// The items of `text` that `answer` needs, each on the line that it had, with their imports.
/// `all` has the file's other answers too: where the stub imports one, so does the result.
pub fn extract(text: &str, outline: &Outline, answer: &Match, all: &[Match]) -> String {
    let (items, stub) = (&outline.items, answer.stub);
    let Some(&anchor) = answer.items.first() else { return text.to_string() };
    let section = items[anchor].section;
    let mut by_name = HashMap::<&str, Vec<usize>>::new();
    items.iter().enumerate().for_each(|(at, it)| by_name.entry(&it.name).or_default().push(at));
    let nearest = |name: &str, to: usize| {
        let distance = |at: &usize| (items[*at].section != items[to].section, at.abs_diff(to));
        by_name.get(name)?.iter().copied().min_by_key(distance)
    };
    let is_dependency = |import: &&Import| {
        let key = |line: &str| line.split([' ', '=', '.']).next().map(|it| it.replace('-', "_"));
        ["std", "core"].contains(&import.root())
            || stub.manifest.lines().filter_map(key).any(|name| name == import.root())
    };
    // Of two imports of one name, the later in this list counts.
    let (near, far): (Vec<_>, Vec<_>) =
        outline.imports.iter().filter(is_dependency).partition(|it| it.section == section);
    // One from another pasted file would hide what a glob brings in.
    let has_glob = near.iter().any(|import| import.name == "*");
    let far = far.into_iter().filter(|_| !has_glob);
    let offered = far.chain(&stub.outline.imports).chain(near.iter().copied());
    let offered: HashMap<&str, &Import> = offered.map(|import| (&*import.name, import)).collect();

    let mut kept = BTreeSet::new();
    let mut names: BTreeMap<&str, Option<&Import>> =
        answer.items.iter().map(|at| (&*items[*at].name, None)).collect();
    // These are used without being named.
    let implicit = (0..items.len()).filter(|at| ["trait", "mod"].contains(&items[*at].keyword));
    let mut pending: Vec<usize> = implicit.filter(|at| items[*at].section == section).collect();
    pending.extend(&answer.items);
    let impls: Vec<usize> = (0..items.len()).filter(|at| items[*at].keyword == "impl").collect();
    while let Some(at) = pending.pop() {
        if !kept.insert(at) {
            continue;
        }
        let name = &*items[at].name;
        if ["struct", "enum", "trait"].contains(&items[at].keyword) {
            pending.extend(impls.iter().filter(|block| {
                items[**block].signature.split(' ').any(|word| word == name)
                    && nearest(name, **block) == Some(at)
            }));
        }
        let needed = surely_used(&items[at]);
        for word in words(&items[at]) {
            if names.contains_key(word) {
                continue;
            }
            let import = offered.get(word).copied();
            let own = nearest(word, at).filter(|own| {
                let is_other_answer = all.iter().any(|other| other.items.contains(own));
                match items[*own].section == items[at].section {
                    true => import.is_none() || !is_other_answer,
                    // Another pasted file is likely to define what is only a variable here.
                    false => import.is_none() && needed.contains(word),
                }
            });
            if own.is_some() || import.is_some() {
                names.insert(word, import.filter(|_| own.is_none()));
            }
            pending.extend(own);
        }
    }

    let is_defined = |name: &str| kept.iter().any(|at| items[*at].name == name);
    let local = outline.imports.iter().filter(|it| it.section == section && is_defined(it.root()));
    let unnamed = near.into_iter().filter(|it| it.name == "*" || it.name == "_");
    // The imports of traits.
    let unmentioned = offered.values().copied().filter(|import| {
        import.name.starts_with(char::is_uppercase) && !names.contains_key(&*import.name)
    });
    let imports = names.values().flatten().copied().chain(unmentioned).chain(unnamed);
    let imports = imports.filter(|import| !is_defined(&import.name)).chain(local);
    let mut imports: BTreeMap<&str, &str> = imports.map(|import| (&*import.path, "")).collect();
    let exports = stub.outline.imports.iter().filter(|import| import.is_public);
    imports.extend(exports.map(|import| (&*import.path, "pub ")));
    let mut result = "#![allow(unused)] ".to_string();
    result.extend(imports.into_iter().map(|(path, public)| format!("{public}use {path}; ")));
    let mut end = 0;
    for span in kept.into_iter().map(|at| items[at].span.clone()) {
        result.extend(text[end..span.start].matches('\n'));
        end = span.end;
        result += &text[span];
    }
    result + "\n"
}

/// The functions that `item` calls and the types that it names, less what it binds itself.
fn surely_used(item: &Item) -> BTreeSet<&str> {
    let tokens: Vec<&str> = item.code.split(' ').collect();
    let (mut used, mut bound) = (BTreeSet::new(), BTreeSet::new());
    for window in tokens.windows(3) {
        let &[before, word, after] = window else { continue };
        if ["let", "mut", "fn", "|"].contains(&before) || [":", "|"].contains(&after) {
            bound.insert(word);
        } else if ![".", "::"].contains(&before)
            && item.keyword != "enum"
            && (["(", "::", "!"].contains(&after) || word.starts_with(char::is_uppercase))
        {
            used.insert(word);
        }
    }
    &used - &bound
}

/// The names that `item` may use: not those of methods and fields, but also those in format strings.
fn words(item: &Item) -> impl Iterator<Item = &str> {
    let tokens = item.code.split(' ');
    let free = tokens.clone().zip([""].into_iter().chain(tokens)).filter(|(_, last)| *last != ".");
    free.flat_map(|(token, _)| token.split(|c: char| !c.is_alphanumeric() && c != '_'))
        .filter(|word| !word.is_empty())
}
