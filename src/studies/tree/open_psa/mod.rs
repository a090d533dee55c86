//! The Open-PSA Model Exchange Format. What it cannot say of a study stands in attributes that start with `bruma-`.
//!
//! A model is read in two passes, since a name may be used before it is defined. First `names` declares every name.
//! Then `formulas`, `expressions`, `groups` and `event_trees` read the definitions. All of these add methods to
//! `Reader`. Such a method returns `None` once it has recorded a problem, so that `?` abandons only the definition at
//! hand, and one import reports many problems.

mod event_trees;
mod expressions;
mod formulas;
mod grammar;
mod groups;
mod histogram;
mod markup;
mod names;
mod starts;
mod units;
pub mod write;
mod xml;

use std::collections::{BTreeMap, BTreeSet, HashMap};

use histogram::Histogram;
use names::{Definition, Names, Scope};
use units::{Conversions, Scale};
use xml::{Element, File};

use super::model::{Fault, Tree};
use super::notice::{TreeEffect, TreeNotice};
use super::problem::TreeProblem;
use crate::base::id::{Ids, ItemId};
use crate::base::label::{Label, Language};
use crate::base::limit::Limit;
use crate::base::notice::Notice;
use crate::base::problem::{Place, Problems, Reason, ok_unless};
use crate::base::read_number as number;
use crate::engine::value::Positive;
use crate::kit::table::encoding::decode;
use crate::kit::table::problem::TableProblem;

#[cfg(not(target_arch = "wasm32"))]
use {super::lists::TreeList, crate::base::problem::Problem};

pub use write::write;

const MOST_PROBLEMS: usize = 200;

/// A model that has been read.
#[derive(Debug, Clone, PartialEq)]
pub struct Imported {
    pub tree: Tree,
    /// The model's name, or else that of its first fault tree or event tree.
    pub name: Option<String>,
    pub notices: Vec<Notice>,
    /// Where the files define each item.
    places: HashMap<ItemId, Place>,
}

#[cfg(not(target_arch = "wasm32"))]
impl Imported {
    /// Moves a problem with a row of the study to where the file defines that row. Any other problem stays as it is.
    pub fn in_file(&self, problem: Problem) -> Problem {
        let Place::List { list, row: Some(row), .. } = &problem.place else { return problem };
        let Some(TreeList(_, part)) = list.get() else { return problem };
        let place = self.tree.rows(part).get(*row).and_then(|id| self.places.get(id));
        problem.reason.at(place.cloned().unwrap_or(Place::Nowhere))
    }
}

/// The state of one import: the tree so far, the names that are known, and what went wrong.
struct Reader<'a> {
    language: Language,
    ids: &'a mut Ids,
    tree: Tree,
    events: Names,
    parameters: Names,
    /// The definitions, which are read once every name is known.
    definitions: Vec<Definition<'a>>,
    /// The event trees, initiating events and rules, which are read last.
    event_tree_parts: Vec<Element<'a>>,
    places: HashMap<ItemId, Place>,
    /// The number of random deviates that were replaced by their means.
    deviates: usize,
    histograms: Vec<Histogram>,
    /// The units of the parameters that state one.
    units: HashMap<ItemId, Scale>,
    /// What the import had to change or assume, each with the codes that it concerns.
    effects: BTreeMap<TreeEffect, BTreeSet<String>>,
    problems: Problems,
}

/// Returns an element's children, except for its label and its attributes.
fn content(element: Element<'_>) -> impl DoubleEndedIterator<Item = Element<'_>> + Clone {
    element.children().filter(|child| !matches!(child.name(), "label" | "attributes"))
}

/// Returns the value of the element's `<attribute>` with this name. That is a child element, not an XML attribute.
fn attribute<'a>(element: Element<'a>, name: &str) -> Option<&'a str> {
    attributes(element).find(|&(key, _)| key == name).map(|(_, value)| value)
}

/// Returns the name and value of each `<attribute>`. Values are cut to what a cell can hold.
fn attributes(element: Element<'_>) -> impl Iterator<Item = (&str, &str)> {
    let all = element.child("attributes").into_iter().flat_map(Element::children);
    all.filter_map(|entry| Some((entry.get("name")?, truncated(entry.get("value")?, Limit::Characters.most()))))
}

/// Returns the text cut to this many characters.
fn truncated(text: &str, characters: usize) -> &str {
    text.char_indices().nth(characters).map_or(text, |(end, _)| &text[..end])
}

impl<'a> Reader<'a> {
    fn new(ids: &'a mut Ids, language: Language) -> Self {
        Self {
            language,
            ids,
            tree: Tree::default(),
            events: Names::default(),
            parameters: Names::default(),
            definitions: Vec::new(),
            event_tree_parts: Vec::new(),
            places: HashMap::new(),
            deviates: 0,
            histograms: Vec::new(),
            units: HashMap::new(),
            effects: BTreeMap::new(),
            problems: Problems::new(),
        }
    }

    /// Reads one model from the root elements of its files.
    fn read_model(&mut self, roots: &[Element<'a>]) {
        for &root in roots {
            self.declare_model(root);
        }
        let is_past_a_limit = self.problems.iter().any(|problem| matches!(problem.reason, Reason::PastLimit(_)));
        if !is_past_a_limit {
            for definition in std::mem::take(&mut self.definitions) {
                self.define(definition);
            }
            self.event_trees();
        }
        if self.problems.is_empty() && !self.units.is_empty() && self.tree.validate().is_ok() {
            self.convert_units();
        }
    }

    /// Checks the tree as a whole. A problem with no element of its own is placed at `whole_model`.
    fn check_tree(&mut self, whole_model: &Place) {
        if let Err(Fault { id, reason }) = self.tree.validate() {
            let place = id.and_then(|id| self.places.get(&id)).unwrap_or(whole_model);
            self.problems.push(reason.at(place.clone()));
        }
        if self.tree.nodes.is_empty() && self.tree.event_trees.is_empty() {
            self.problems.push(Reason::from(TreeProblem::Empty).at(whole_model.clone()));
        }
    }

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

    /// Returns the outcome's value, or records its refusal at the element.
    fn checked<T>(&mut self, element: Element, outcome: Result<T, Reason>) -> Option<T> {
        outcome.map_or_else(|reason| self.refuse(element, reason), Some)
    }

    /// Refuses an element that lacks a part, which is given as it would be written.
    fn lacks<T>(&mut self, element: Element, part: &str) -> Option<T> {
        self.refuse(element, TreeProblem::Lacks { element: element.name().into(), part: part.into() })
    }

    /// Returns an XML attribute that the element must have.
    fn required(&mut self, element: Element<'a>, attribute: &str) -> Option<&'a str> {
        match element.get(attribute) {
            None | Some("") => self.lacks(element, &format!("{attribute}=\"…\"")),
            Some(text) => {
                self.checked(element, Limit::Characters.check(text.len()))?;
                Some(text)
            }
        }
    }

    /// Returns the one element that this one must hold.
    fn sole_child(&mut self, element: Element<'a>) -> Option<Element<'a>> {
        match Vec::from_iter(content(element))[..] {
            [only] => Some(only),
            ref all => self.refuse(element, TreeProblem::Arguments(element.name().into(), all.len())),
        }
    }

    /// Reads the element's `value` as true or false.
    fn boolean(&mut self, element: Element<'a>) -> Option<bool> {
        match self.required(element, "value")? {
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
        self.label_from_text(element.child("label").map(Element::text).as_deref())
    }

    /// Returns a label of one line, cut to what a cell can hold. No text gives an empty label.
    fn label_from_text(&self, text: Option<&str>) -> Label {
        let text = Vec::from_iter(text.unwrap_or_default().split_whitespace()).join(" ");
        Label::new(self.language, &String::from_iter(text.chars().take(Limit::Characters.most())))
    }

    /// Records an effect of the import on the item with this code, for a notice.
    fn note(&mut self, effect: TreeEffect, code: &str) {
        self.effects.entry(effect).or_default().insert(code.to_owned());
    }

    /// Brings numbers in years and FIT to hours, and notes which parameters were converted and which were not.
    fn convert_units(&mut self) {
        let Conversions { converted, as_they_stand, .. } = Conversions::of(&mut self.tree, &self.units);
        let codes = |indices: BTreeSet<usize>| -> BTreeSet<String> {
            indices.into_iter().map(|index| self.tree.parameters[index].code.clone()).collect()
        };
        self.effects.insert(TreeEffect::UnitsConverted, codes(converted));
        self.effects.insert(TreeEffect::UnitsNotConverted, codes(as_they_stand));
    }

    /// Returns a new id, and remembers that this element defines it.
    fn new_id(&mut self, element: Element) -> ItemId {
        let id = self.ids.take();
        self.places.insert(id, element.place());
        id
    }

    /// Declares a file's names, checks its grammar, and reads its mission time if it has one.
    fn declare_model(&mut self, root: Element<'a>) -> Option<()> {
        // `open-psa` is the root of XFTA's files.
        if !matches!(root.name(), "opsa-mef" | "open-psa") {
            return self.refuse(root, TreeProblem::NotOpenPsa(root.name().into()));
        }
        self.declare(root, Scope::GLOBAL);
        self.check_grammar(root);
        let hours = self.number(root, attribute(root, "bruma-mission-time")?)?;
        self.tree.mission_time = self.checked(root, Positive::new(hours).map_err(Reason::from))?;
        Some(())
    }
}

/// Reads one model from one file or several, each given as its name and its bytes.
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
    ok_unless(problems, ())?;

    let mut reader = Reader::new(ids, language);
    reader.read_model(&roots);
    if reader.problems.is_empty() {
        reader.check_tree(&Place::file(files.first().map(|(name, _)| name.as_str())));
    }
    let Reader { tree, places, deviates, histograms, effects, problems, .. } = reader;
    ok_unless(problems, ())?;

    let mut notices = Vec::from_iter(effects.into_iter().filter_map(|(effect, codes)| effect.on(codes)));
    if deviates > 0 {
        notices.push(TreeNotice::DeviatesAtMean(deviates).into());
    }
    notices.extend(histogram::notices(&histograms, &tree));
    Ok(Imported { tree, name: model_name(&roots), notices, places })
}

/// Returns the model's name, or else that of its first fault tree or event tree.
fn model_name(roots: &[Element]) -> Option<String> {
    let trees = roots.iter().flat_map(|root| root.children()).filter(|child| child.name().ends_with("-tree"));
    let mut candidates = roots.iter().copied().chain(trees);
    let name = candidates.find_map(|element| attribute(element, "bruma-code").or(element.get("name")))?;
    Some(name.to_owned())
}
