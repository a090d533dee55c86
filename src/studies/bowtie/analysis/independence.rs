//! Layers on one route that are not independent of each other, or of the cause.

use std::collections::{BTreeMap, BTreeSet};

use super::Analysed;
use crate::base::label::fold;
use crate::base::problem::Reason;
use crate::studies::bowtie::model::{Element, Role};
use crate::studies::bowtie::problem::BowtieProblem;
use crate::studies::links::{Drawn, Links};

/// Elements that may fail together, and the warning that says why.
pub(super) struct Dependent {
    pub elements: BTreeSet<usize>,
    pub warning: Reason,
}

/// The element's equipment; and its owner, if the element is a cause or a barrier that needs a person to act.
fn relies_on(element: &Element) -> impl Iterator<Item = &str> {
    let owner = element.facts.owner.as_str();
    let operator = (!owner.is_empty() && (element.role == Role::Threat || element.needs_a_person())).then_some(owner);
    element.facts.equipment.split([';', ',']).chain(operator).map(str::trim).filter(|name| !name.is_empty())
}

/// Two inputs on one route, which take their numbers from trees that have a basic event in common.
pub(super) fn sharing_events(analysed: &Analysed, drawn: &[Option<Drawn>], links: &Links) -> Vec<Dependent> {
    let is_from_tree = |&index: &usize| drawn[index].as_ref().is_some_and(|drawn| !drawn.events.is_empty());
    let from_trees = |&path: &usize| Vec::from_iter(analysed.along(path).into_iter().filter(is_from_tree));
    let [before, after] =
        [&analysed.threats, &analysed.consequences].map(|paths| Vec::from_iter(paths.iter().map(from_trees)));
    let pairs = |these: &[usize], those: &[usize]| {
        Vec::from_iter(
            these.iter().flat_map(|&p| those.iter().filter(move |&&q| p != q).map(move |&q| [p.min(q), p.max(q)])),
        )
    };
    let along = before.iter().chain(&after).flat_map(|path| pairs(path, path));
    let pairs: BTreeSet<[usize; 2]> = along.chain(pairs(&before.concat(), &after.concat())).collect();
    let input = |index: usize| Some((&*analysed.element(index).code, drawn[index].as_ref()?));
    let dependent = |[first, second]: [usize; 2]| {
        let warning = links.shared([input(first)?, input(second)?])?;
        Some(Dependent { elements: [first, second].into(), warning: warning.into() })
    };
    pairs.into_iter().filter_map(dependent).collect()
}

/// Credited barriers that rely on the same equipment or person as another on their route, or as its cause.
pub(super) fn sharing_equipment(analysed: &Analysed) -> Vec<Dependent> {
    let groups = sharing_a_name(analysed, |element| relies_on(element).collect());
    let is_whole = |(name, users): &&(&str, BTreeSet<usize>)| {
        !groups.iter().any(|(other, more)| other == name && more.len() > users.len() && users.is_subset(more))
    };
    let dependent = |(name, users): &(&str, BTreeSet<usize>)| Dependent {
        warning: BowtieProblem::Shared((*name).to_owned(), analysed.codes(users)).into(),
        elements: users.clone(),
    };
    groups.iter().filter(is_whole).map(dependent).collect()
}

/// Credited barriers on one route that have the same description, and so may be one barrier.
pub(super) fn namesakes(analysed: &Analysed) -> Vec<Dependent> {
    let groups =
        sharing_a_name(analysed, |element| element.label.texts().filter(|_| !element.role.is_path()).collect());
    let distinct: BTreeSet<BTreeSet<usize>> = groups.into_iter().map(|(_, elements)| elements).collect();
    distinct
        .into_iter()
        .map(|elements| Dependent { warning: BowtieProblem::SameName(analysed.codes(&elements)).into(), elements })
        .collect()
}

/// Each name that a route's cause and credited barriers have more than once, with those that have it.
fn sharing_a_name(analysed: &Analysed, names: fn(&Element) -> Vec<&str>) -> BTreeSet<(&str, BTreeSet<usize>)> {
    let folded = |element| Vec::from_iter(names(element).into_iter().map(|name| (fold(name), name)));
    let names: Vec<Vec<(String, &str)>> = analysed.bowtie.elements.iter().map(folded).collect();
    let modes = analysed.at_modes();
    // The empty list stands for a threat's path alone, in a bowtie with no consequence yet.
    let mitigating: Vec<Vec<usize>> =
        analysed.consequences.iter().map(|&path| modes.credited_barriers(path)).chain([Vec::new()]).collect();
    let mut groups = BTreeSet::new();
    for &threat in &analysed.threats {
        let preventive = modes.credited_barriers(threat);
        for later in &mitigating {
            let mut holders: BTreeMap<&str, (&str, BTreeSet<usize>)> = BTreeMap::new();
            for &index in preventive.iter().chain(later).chain([&threat]) {
                for (folded, name) in &names[index] {
                    holders.entry(folded).or_insert((name, BTreeSet::new())).1.insert(index);
                }
            }
            groups.extend(holders.into_values().filter(|(_, holders)| holders.len() > 1));
        }
    }
    groups
}
