//! Layers on one route that are not independent of each other, or of the cause.

use std::collections::{BTreeMap, BTreeSet};

use super::Analysed;
use crate::base::label::fold;
use crate::base::problem::Reason;
use crate::studies::bowtie::model::{Element, Role};
use crate::studies::bowtie::problem::BowtieProblem;
use crate::studies::links::{Links, QuantityValue};

/// Elements that may fail together, and the warning that says why.
pub(super) struct Dependent {
    pub elements: BTreeSet<usize>,
    pub warning: Reason,
}

/// The element's equipment; and its owner, if the element is a cause or a barrier that needs a person to act.
fn relies_on(element: &Element) -> Vec<&str> {
    let mut names: Vec<&str> = element.facts.equipment.split([';', ',']).map(str::trim).collect();
    if !element.facts.owner.is_empty() && (element.role == Role::Threat || element.needs_a_person()) {
        names.push(element.facts.owner.trim());
    }
    names.retain(|name| !name.is_empty());
    names
}

/// A layer's description in each language. A path has none that could be confused with a layer's.
fn descriptions(element: &Element) -> Vec<&str> {
    if element.role.is_path() { Vec::new() } else { element.label.texts().collect() }
}

/// Finds each two inputs on one route that take their numbers from trees with a basic event in common.
/// `inputs` has what each element's quantity came to.
pub(super) fn sharing_events(analysed: &Analysed, inputs: &[Option<QuantityValue>], links: &Links) -> Vec<Dependent> {
    let is_from_tree = |&index: &usize| inputs[index].as_ref().is_some_and(|input| !input.events.is_empty());
    let from_trees = |&path: &usize| Vec::from_iter(analysed.credited_along(path).into_iter().filter(is_from_tree));
    let on_threats: Vec<Vec<usize>> = analysed.threats.iter().map(from_trees).collect();
    let on_consequences: Vec<Vec<usize>> = analysed.consequences.iter().map(from_trees).collect();

    // Two inputs share a route if they are on one path, or on opposite sides of the top event.
    let mut pairs = BTreeSet::new();
    for on_path in on_threats.iter().chain(&on_consequences) {
        add_pairs(&mut pairs, on_path, on_path);
    }
    add_pairs(&mut pairs, &on_threats.concat(), &on_consequences.concat());

    let with_code = |index: usize| Some((&*analysed.element(index).code, inputs[index].as_ref()?));
    let dependent = |[first, second]: [usize; 2]| {
        let warning = links.shared([with_code(first)?, with_code(second)?])?;
        Some(Dependent { elements: [first, second].into(), warning: warning.into() })
    };
    pairs.into_iter().filter_map(dependent).collect()
}

/// Adds every pair of two different elements, one from each list, with the lower index first.
fn add_pairs(pairs: &mut BTreeSet<[usize; 2]>, these: &[usize], those: &[usize]) {
    for &this in these {
        for &that in those.iter().filter(|&&that| that != this) {
            pairs.insert([this.min(that), this.max(that)]);
        }
    }
}

/// Finds credited barriers that rely on the same equipment or person as another on their route, or as its cause.
pub(super) fn sharing_equipment(analysed: &Analysed) -> Vec<Dependent> {
    let groups = sharing_a_name(analysed, relies_on);
    let mut dependents = Vec::new();
    for group in &groups {
        if !groups.iter().any(|other| group.is_part_of(other)) {
            let warning = BowtieProblem::Shared(group.name.to_owned(), analysed.mentions(&group.elements));
            dependents.push(Dependent { warning: warning.into(), elements: group.elements.clone() });
        }
    }
    dependents
}

/// Finds credited barriers on one route that have the same description, and so may be one barrier.
pub(super) fn namesakes(analysed: &Analysed) -> Vec<Dependent> {
    let groups = sharing_a_name(analysed, descriptions);
    // The same barriers can share a description in each language.
    let distinct: BTreeSet<BTreeSet<usize>> = groups.into_iter().map(|group| group.elements).collect();
    distinct
        .into_iter()
        .map(|elements| Dependent { warning: BowtieProblem::SameName(analysed.mentions(&elements)).into(), elements })
        .collect()
}

/// Elements on one route that have a name in common.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct NameGroup<'a> {
    name: &'a str,
    elements: BTreeSet<usize>,
}

impl NameGroup<'_> {
    /// Whether `other` is a larger group for the same name, which makes a warning of this one needless.
    fn is_part_of(&self, other: &Self) -> bool {
        self.name == other.name
            && self.elements.len() < other.elements.len()
            && self.elements.is_subset(&other.elements)
    }
}

/// Returns a group for each name that occurs more than once among a route's cause and credited barriers.
fn sharing_a_name(analysed: &Analysed, names_of: fn(&Element) -> Vec<&str>) -> BTreeSet<NameGroup<'_>> {
    let with_folded = |element| Vec::from_iter(names_of(element).into_iter().map(|name| (fold(name), name)));
    let names: Vec<Vec<(String, &str)>> = analysed.bowtie.elements.iter().map(with_folded).collect();
    let group_by_name = |route: &mut dyn Iterator<Item = &usize>| {
        let mut by_folded_name: BTreeMap<&str, NameGroup> = BTreeMap::new();
        for &index in route {
            for (folded, name) in &names[index] {
                let group = by_folded_name.entry(folded).or_insert(NameGroup { name, elements: BTreeSet::new() });
                group.elements.insert(index);
            }
        }
        by_folded_name.into_values()
    };

    let modes = analysed.at_modes();
    let mut mitigating_by_path =
        Vec::from_iter(analysed.consequences.iter().map(|&path| modes.credited_barriers(path)));
    // The empty list stands for a threat's path alone, in a bowtie with no consequence yet.
    mitigating_by_path.push(Vec::new());
    let mut groups = BTreeSet::new();
    for &threat in &analysed.threats {
        let preventive = modes.credited_barriers(threat);
        for mitigating in &mitigating_by_path {
            let on_route = group_by_name(&mut preventive.iter().chain(mitigating).chain([&threat]));
            groups.extend(on_route.filter(|group| group.elements.len() > 1));
        }
    }
    groups
}
