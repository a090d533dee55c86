//! The Open-PSA Model Exchange Format. What it cannot say of a study stands in attributes that start with `bruma-`.

mod event_trees;
mod expressions;
mod formulas;
mod grammar;
mod groups;
mod histogram;
mod names;
mod starts;
mod units;
pub mod write;
mod xml;

use std::collections::{BTreeMap, BTreeSet, HashMap};

use histogram::Histogram;
use names::{Definition, Names};
use units::{Conversions, Scale};
use xml::{Element, File};

use super::edit::TreeNotice;
use super::model::{Tree, TreeEffect};
use super::problem::TreeProblem;
use crate::base::id::{Ids, ItemId};
use crate::base::label::{Label, Language};
use crate::base::limit::Limit;
use crate::base::notice::Notice;
use crate::base::problem::{Place, Problems, Reason, unless};
use crate::base::read_number as number;
use crate::engine::value::Positive;
use crate::kit::table::encoding::decode;
use crate::kit::table::problem::TableProblem;

#[cfg(not(target_arch = "wasm32"))]
use {super::lists::TreeList, crate::base::problem::Problem};

pub use write::write;

const MOST_PROBLEMS: usize = 200;

#[derive(Debug, Clone, PartialEq)]
pub struct Imported {
    pub tree: Tree,
    /// The model's name, or else that of its first fault tree or event tree.
    pub name: Option<String>,
    pub notices: Vec<Notice>,
    places: HashMap<ItemId, Place>,
}

#[cfg(not(target_arch = "wasm32"))]
impl Imported {
    /// A problem with a row of the study, placed where the file defines that row.
    pub fn in_file(&self, problem: Problem) -> Problem {
        let Place::List { list, row: Some(row), .. } = &problem.place else { return problem };
        let (Some(TreeList(_, part)), row) = (list.get(), *row) else { return problem };
        problem.reason.at(self.tree.rows(part).get(row).and_then(|id| self.places.get(id)).cloned().unwrap_or_default())
    }
}

struct Reader<'a> {
    language: Language,
    ids: &'a mut Ids,
    tree: Tree,
    events: Names,
    parameters: Names,
    /// What is read once every name is known.
    definitions: Vec<Definition<'a>>,
    /// Event trees, initiating events and rules.
    others: Vec<Element<'a>>,
    places: HashMap<ItemId, Place>,
    deviates: usize,
    histograms: Vec<Histogram>,
    /// The units of the parameters that state one.
    units: HashMap<ItemId, Scale>,
    /// The codes of what the notices name.
    effects: BTreeMap<TreeEffect, BTreeSet<String>>,
    problems: Problems,
}

/// An element's children, but for its label and attributes.
fn content(element: Element<'_>) -> impl DoubleEndedIterator<Item = Element<'_>> + Clone {
    element.children().filter(|child| !matches!(child.name(), "label" | "attributes"))
}

fn attribute<'a>(element: Element<'a>, name: &str) -> Option<&'a str> {
    attributes(element).find(|&(key, _)| key == name).map(|(_, value)| value)
}

/// The name and value of each `<attribute>`. Values are cut to what a cell can hold.
fn attributes(element: Element<'_>) -> impl Iterator<Item = (&str, &str)> {
    let all = element.child("attributes").into_iter().flat_map(Element::children);
    all.filter_map(|entry| Some((entry.get("name")?, start_of(entry.get("value")?, Limit::Characters.most()))))
}

fn start_of(text: &str, characters: usize) -> &str {
    text.char_indices().nth(characters).map_or(text, |(end, _)| &text[..end])
}

impl<'a> Reader<'a> {
    /// Records a problem. It always returns `None`, so that the caller can return its result.
    fn refuse<T>(&mut self, element: Element, reason: impl Into<Reason>) -> Option<T> {
        let problem = reason.into().at(element.place());
        if self.problems.len() < MOST_PROBLEMS && !self.problems.contains(&problem) {
            self.problems.push(problem);
        }
        None
    }

    fn unsupported<T>(&mut self, element: Element) -> Option<T> {
        self.refuse(element, TreeProblem::Unsupported(element.name().into()))
    }

    fn checked<T>(&mut self, element: Element, outcome: Result<T, Reason>) -> Option<T> {
        outcome.map_or_else(|reason| self.refuse(element, reason), Some)
    }

    fn needed(&mut self, element: Element<'a>, attribute: &str) -> Option<&'a str> {
        let text = element.get(attribute).filter(|text| !text.is_empty());
        let text = text.or_else(|| {
            self.refuse(element, TreeProblem::Lacks([element.name().into(), format!("{attribute}=\"…\"")]))
        })?;
        self.checked(element, Limit::Characters.check(text.len()).map(|()| text))
    }

    /// The one element that this one holds.
    fn only(&mut self, element: Element<'a>) -> Option<Element<'a>> {
        match Vec::from_iter(content(element))[..] {
            [only] => Some(only),
            ref all => self.refuse(element, TreeProblem::Arguments(element.name().into(), all.len())),
        }
    }

    fn truth(&mut self, element: Element<'a>) -> Option<bool> {
        match self.needed(element, "value")? {
            "true" | "1" => Some(true),
            "false" | "0" => Some(false),
            text => self.refuse(
                element,
                TableProblem::UnknownChoice { text: text.into(), choices: vec!["true".into(), "false".into()] },
            ),
        }
    }

    fn number(&mut self, element: Element, text: &str) -> Option<f64> {
        self.checked(element, number::parse(text, Some('.')))
    }

    fn label(&self, element: Element) -> Label {
        self.words(element.child("label").map(Element::text).as_deref())
    }

    fn words(&self, text: Option<&str>) -> Label {
        let text = Vec::from_iter(text.unwrap_or_default().split_whitespace()).join(" ");
        Label::new(self.language, &String::from_iter(text.chars().take(Limit::Characters.most())))
    }

    fn note(&mut self, effect: TreeEffect, code: &str) {
        self.effects.entry(effect).or_default().insert(code.to_owned());
    }

    fn convert_units(&mut self) {
        let Conversions { converted, as_they_stand, .. } = Conversions::of(&mut self.tree, &self.units);
        for (effect, parameters) in
            [(TreeEffect::UnitsConverted, converted), (TreeEffect::UnitsNotConverted, as_they_stand)]
        {
            self.effects
                .insert(effect, parameters.into_iter().map(|index| self.tree.parameters[index].code.clone()).collect());
        }
    }

    fn new_id(&mut self, element: Element) -> ItemId {
        let id = self.ids.take();
        self.places.insert(id, element.place());
        id
    }

    fn model(&mut self, root: Element<'a>) -> Option<()> {
        // `open-psa` is the root of XFTA's files.
        if !matches!(root.name(), "opsa-mef" | "open-psa") {
            return self.refuse(root, TreeProblem::NotOpenPsa(root.name().into()));
        }
        self.declare(root, "", false);
        self.check_grammar(root);
        let hours = self.number(root, attribute(root, "bruma-mission-time")?)?;
        self.tree.mission_time = self.checked(root, Positive::new(hours).map_err(Reason::from))?;
        Some(())
    }
}

/// One model from one file or several, each with its name.
pub fn read(files: &[(String, Vec<u8>)], ids: &mut Ids, language: Language) -> Result<Imported, Problems> {
    let mut tags = 0;
    let mut problems = Problems::new();
    let texts = Vec::from_iter(files.iter().map(|(_, bytes)| decode(bytes)));
    let mut parsed = Vec::new();
    for ((name, _), text) in files.iter().zip(&texts) {
        let text = text.as_ref().map_err(|reason| reason.clone().at(Place::file(Some(name))));
        match text.and_then(|text| File::parse(name, text, &mut tags)) {
            Ok(file) => parsed.push(file),
            Err(problem) => problems.push(problem),
        }
    }
    let roots = Vec::from_iter(parsed.iter().map(File::root));
    unless(problems, ())?;

    let mut reader = Reader {
        language,
        ids,
        tree: Tree::default(),
        events: Names::default(),
        parameters: Names::default(),
        definitions: Vec::new(),
        others: Vec::new(),
        places: HashMap::new(),
        deviates: 0,
        histograms: Vec::new(),
        units: HashMap::new(),
        effects: BTreeMap::new(),
        problems: Problems::new(),
    };
    for &root in &roots {
        reader.model(root);
    }
    if reader.problems.iter().all(|problem| !matches!(problem.reason, Reason::PastLimit(_))) {
        for definition in std::mem::take(&mut reader.definitions) {
            reader.define(definition);
        }
        reader.event_trees();
    }
    if reader.problems.is_empty() && !reader.units.is_empty() && reader.tree.validate().is_ok() {
        reader.convert_units();
    }
    let Reader { tree, places, deviates, histograms, effects, mut problems, .. } = reader;
    let whole = || Place::file(files.first().map(|(name, _)| name.as_str()));
    if problems.is_empty() {
        let placed = |(id, reason): (Option<ItemId>, Reason)| {
            reason.at(id.and_then(|id| places.get(&id).cloned()).unwrap_or_else(whole))
        };
        problems.extend(tree.validate().err().map(placed));
        if tree.nodes.is_empty() && tree.event_trees.is_empty() {
            problems.push(Reason::from(TreeProblem::Empty).at(whole()));
        }
    }
    let trees = roots.iter().flat_map(|root| root.children()).filter(|child| child.name().ends_with("-tree"));
    let named =
        roots.iter().copied().chain(trees).find_map(|element| attribute(element, "bruma-code").or(element.get("name")));
    unless(problems, ())?;
    let mut notices = Vec::from_iter(effects.into_iter().filter_map(|(effect, codes)| effect.on(codes)));
    notices.extend((deviates > 0).then_some(Notice::from(TreeNotice::DeviatesAtMean(deviates))));
    notices.extend(histogram::notices(&histograms, &tree));
    Ok(Imported { tree, name: named.map(str::to_owned), notices, places })
}
