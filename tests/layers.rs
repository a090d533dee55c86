//! The shape of the source: which module may use which, and who may name a kind of study.

mod common;

use std::collections::HashMap;
use std::fs;
use std::path::Path;

/// Each module uses only those before it.
const ORDER: [&str; 12] =
    ["engine", "base", "kit", "judgement", "survey", "risk", "studies", "project", "glossary", "report", "cli", "app"];

/// Who may name a kind of study besides its folder and the list in `studies/mod.rs`: the place, the kinds, and why.
const EXCEPTIONS: [(&str, &[&str], &str); 9] = [
    ("studies/examples", &["*"], "it lists the examples, and one example joins studies of several kinds"),
    (
        "cli",
        &["bowtie", "panel", "estimate", "tree", "sif", "life", "repairs", "sources"],
        "these kinds have a command of their own",
    ),
    ("project/migration", &["bowtie"], "version 1 saved a bowtie in another shape"),
    ("studies/sources", &["life"], "a source can be a life study's curve"),
    ("studies/repairs", &["life"], "the gaps between the repairs of a mode make a life study"),
    ("studies/procedure", &["factors"], "a procedure's steps are tied to a factors study's factors"),
    ("studies/bowtie", &["panel"], "one of its examples takes the probabilities of its barriers from a panel"),
    ("studies/tree", &["bowtie", "panel"], "a bowtie converts to a tree, and one example takes numbers from a panel"),
    ("studies/asking", &["panel", "estimate"], "the experts are asked for an input in words or in numbers"),
];

/// A file of the product, without its comments and its tests.
struct Source {
    /// Such as `["studies", "life", "model"]`.
    module: Vec<String>,
    code: String,
}

/// A use of something that another module defines.
struct Use<'a> {
    user: &'a Source,
    /// The path of what is used, from the crate's root.
    path: Vec<String>,
}

fn sources() -> Vec<Source> {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut sources = Vec::new();
    for file in common::files_under(&src) {
        let path = file.strip_prefix(&src).unwrap().with_extension("");
        let module: Vec<String> =
            path.iter().map(|part| part.to_str().unwrap().into()).filter(|part| part != "mod").collect();
        if module.iter().any(|part| part == "tests") || ["lib", "main", "bin"].contains(&&*module[0]) {
            continue;
        }
        let text = fs::read_to_string(&file).unwrap();
        let lines = text.lines().take_while(|line| !line.ends_with("mod tests {"));
        let code = lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n");
        sources.push(Source { module, code });
    }
    sources
}

fn is_in_name(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

fn names(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter| !is_in_name(letter)).filter(|name| !name.is_empty())
}

/// The paths that start with `crate` or `super`. `a::{b, c}` gives two.
fn paths(source: &Source) -> Vec<Vec<String>> {
    let mut paths = Vec::new();
    for (start, _) in source.code.match_indices("crate::").chain(source.code.match_indices("super::")) {
        if source.code[..start].ends_with("::") {
            continue;
        }
        let rest = &source.code[start..];
        let (head, tail) = rest.split_at(rest.find(|letter| !is_in_name(letter) && letter != ':').unwrap());
        let mut path = source.module.clone();
        for name in names(head) {
            match name {
                "crate" => path.clear(),
                "super" => _ = path.pop(),
                _ => path.push(name.to_owned()),
            }
        }
        match tail.strip_prefix('{') {
            Some(group) => {
                let members = names(&group[..group.find('}').unwrap()]);
                paths.extend(members.map(|name| [&path[..], &[name.to_owned()]].concat()));
            }
            None => paths.push(path),
        }
    }
    paths
}

/// For each message of the catalogue, the module that defines it. A message is a method, so no path leads to it.
fn messages(sources: &[Source]) -> HashMap<&str, &Source> {
    let mut messages = HashMap::new();
    for source in sources {
        let blocks = source.code.split("\nmessages! {").skip(1).chain(source.code.split("\ncounted! {").skip(1));
        for block in blocks {
            let entries = block.split("\n}").next().unwrap().lines().filter_map(|line| line.strip_prefix("    "));
            for entry in entries.filter(|entry| entry.starts_with(|letter: char| letter.is_ascii_lowercase())) {
                messages.insert(names(entry).next().unwrap(), source);
            }
        }
    }
    messages
}

fn uses(sources: &[Source]) -> Vec<Use<'_>> {
    let messages = messages(sources);
    assert!(messages.len() > 1_000, "the catalogue was not found");
    let mut uses = Vec::new();
    for user in sources {
        uses.extend(paths(user).into_iter().map(|path| Use { user, path }));
        for (start, opening) in user.code.match_indices("t.").chain(user.code.match_indices("Language::")) {
            let is_whole = !user.code[..start].ends_with(is_in_name);
            let name = user.code[start + opening.len()..].split(|letter| !is_in_name(letter)).next().unwrap();
            if let Some(owner) = messages.get(name).filter(|_| is_whole) {
                uses.push(Use { user, path: [&owner.module[..], &[name.to_owned()]].concat() });
            }
        }
    }
    assert!(uses.len() > 5_000, "the imports were not found");
    uses
}

impl Use<'_> {
    fn described(&self) -> String {
        format!("{} uses {}", self.user.module.join("/"), self.path.join("::"))
    }
}

#[test]
fn modules_use_only_those_before_them() {
    let place = |module: &str| ORDER.iter().position(|&name| name == module).expect("a module needs a place in ORDER");
    let sources = sources();
    let uses = uses(&sources);
    let backwards = uses.iter().filter(|used| place(&used.path[0]) > place(&used.user.module[0]));
    assert_eq!(backwards.map(Use::described).collect::<Vec<_>>(), [""; 0]);
}

/// The kinds of study, by the names of their folders.
fn kinds(sources: &[Source]) -> Vec<&str> {
    let is_kind = |source: &&Source| source.module[0] == "studies" && source.code.contains("impl StudyKind for");
    sources.iter().filter(is_kind).map(|source| &*source.module[1]).collect()
}

/// Each file that names a kind, with that kind: by a path into its folder, by a message of its own, or as a variant.
fn mentions<'a>(sources: &'a [Source], kinds: &[&'a str]) -> Vec<(&'a Source, &'a str, String)> {
    let mut mentions = Vec::new();
    let uses = uses(sources);
    for &kind in kinds {
        for used in uses.iter().filter(|used| used.path.starts_with(&["studies".into(), kind.into()])) {
            mentions.push((used.user, kind, used.described()));
        }
        let variant = kind[..1].to_uppercase() + &kind[1..];
        for source in sources {
            for text in [format!("Kind::{variant}"), format!("Content::{variant}")] {
                if source.code.contains(&text) {
                    mentions.push((source, kind, format!("{} has {text}", source.module.join("/"))));
                }
            }
        }
    }
    mentions
}

#[test]
fn only_a_kinds_own_folder_names_it() {
    let sources = sources();
    let kinds = kinds(&sources);
    assert!(kinds.len() >= 7, "the kinds were not found");
    let mut strays = Vec::new();
    let mut unneeded = Vec::from(EXCEPTIONS);
    for (source, kind, description) in mentions(&sources, &kinds) {
        let folder = source.module[..source.module.len().min(2)].join("/");
        let allows =
            |(place, kinds, _): &(&str, &[&str], &str)| *place == folder && (*kinds == ["*"] || kinds.contains(&kind));
        unneeded.retain(|exception| !allows(exception));
        if folder != format!("studies/{kind}") && !EXCEPTIONS.iter().any(allows) {
            strays.push(description);
        }
    }
    assert_eq!(strays, [""; 0]);
    assert!(unneeded.is_empty(), "these exceptions are no longer needed: {unneeded:?}");
}
