//! What does not stop a tree's results, and could make them too low.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::Path;
use super::events::GroupTerms;
use super::numbers::TestHolder;
use crate::base::id::ItemId;
use crate::engine::fault_tree::Tape;
use crate::studies::links::problem::LinkProblem;
use crate::studies::links::{Drawn, Links};
use crate::studies::tree::model::{GroupModel, Tree};
use crate::studies::tree::problem::TreeProblem;

/// The outcomes whose frequencies may lack a part, and why: an end has no outcome, or an event tree has no frequency.
pub(super) fn of_event_trees(tree: &Tree, paths: &[Path], is_per_year: &[bool]) -> (HashSet<usize>, Vec<TreeProblem>) {
    let mut short = HashSet::new();
    let mut warnings = Vec::new();
    let continued: HashSet<ItemId> = tree.outcomes.iter().filter_map(|outcome| outcome.continues).collect();
    for event_tree in tree
        .event_trees
        .iter()
        .filter(|event_tree| !event_tree.functions.is_empty() || continued.contains(&event_tree.id))
    {
        let open = event_tree.ends().filter(|&end| event_tree.branches[end].outcome.is_none()).count();
        if open > 0 {
            warnings.push(TreeProblem::NoOutcome(event_tree.code.clone(), open));
        }
    }
    if !warnings.is_empty() {
        short.extend(0..tree.outcomes.len());
    }

    let ends = || paths.iter().filter_map(|path| Some((path.event_tree, path.outcome?)));
    let totalled: HashSet<usize> =
        ends().filter(|&(event_tree, _)| is_per_year[event_tree]).map(|(_, outcome)| outcome).collect();
    let mut unstarted = BTreeSet::new();
    for (event_tree, outcome) in ends() {
        let is_judged = tree.outcomes[outcome].tolerable.or(tree.outcomes[outcome].impact).is_some();
        let is_started = is_per_year[event_tree] || continued.contains(&tree.event_trees[event_tree].id);
        if !is_started && (is_judged || totalled.contains(&outcome)) {
            short.insert(outcome);
            unstarted.insert(event_tree);
        }
    }
    let codes = Vec::from_iter(unstarted.into_iter().map(|event_tree| tree.event_trees[event_tree].code.clone()));
    if !codes.is_empty() {
        warnings.push(TreeProblem::NoStart(codes));
    }
    (short, warnings)
}

/// Outcomes with a limit that no end leads to.
pub(super) fn unreached(tree: &Tree) -> Option<TreeProblem> {
    let ends = tree.ends_by_outcome();
    let unreached =
        tree.outcomes.iter().filter(|outcome| outcome.tolerable.is_some() && !ends.contains_key(&outcome.id));
    let codes = Vec::from_iter(unreached.map(|outcome| outcome.code.clone()));
    (!codes.is_empty()).then_some(TreeProblem::Unreached(codes))
}

pub(super) fn lone_members(tree: &Tree) -> Option<TreeProblem> {
    let lone = tree.groups.iter().zip(tree.members()).filter(|(_, members)| members.len() == 1);
    let codes = Vec::from_iter(lone.map(|(group, _)| group.code.clone()));
    (!codes.is_empty()).then_some(TreeProblem::LoneMember(codes))
}

/// Groups whose alpha factors miss 1 by more than rounding does. `values` are those of the terms.
pub(super) fn alphas_off_one(
    tree: &Tree,
    terms: &[Option<GroupTerms>],
    values: &[f64],
) -> impl Iterator<Item = TreeProblem> {
    tree.groups.iter().zip(terms).filter_map(|(group, terms)| {
        let terms = terms.as_ref().filter(|_| group.model == GroupModel::AlphaFactor)?;
        let sum: f64 = terms.factors.iter().map(|&alpha| values[alpha]).sum();
        ((sum - 1.0).abs() > 0.005).then(|| TreeProblem::AlphasOffOne(group.code.clone(), sum))
    })
}

/// The periodic tests, among the terms in use, whose cycle the mission does not cover; with what holds the longest.
pub(super) fn short_mission(
    tree: &Tree,
    tape: &Tape,
    in_use: impl Iterator<Item = usize>,
    holders: &[TestHolder],
) -> Option<(ItemId, TreeProblem)> {
    if holders.is_empty() {
        return None;
    }
    let mission_time = tree.mission_time.get();
    let is_held = tape.within(in_use);
    let intervals = tape.longest_intervals(mission_time);
    let mut codes = Vec::new();
    let mut longest = None;
    for holder in holders {
        let interval = holder.terms.clone().filter(|&term| is_held[term]).find_map(|term| intervals[term]);
        // The margin is for an interval that was converted from years.
        let Some(interval) = interval.filter(|&hours| hours > mission_time * (1.0 + 1e-9)) else { continue };
        codes.push(holder.code.clone());
        if longest.is_none_or(|(_, hours)| interval > hours) {
            longest = Some((holder.id, interval));
        }
    }
    codes.dedup();
    longest.map(|(id, interval)| (id, TreeProblem::ShortMission { codes, interval, mission_time }))
}

/// Each pair of numbers that are taken to be independent, and rest on the same events of another tree.
pub(super) fn shared(numbers: &[(&str, &Drawn)], links: &Links) -> impl Iterator<Item = LinkProblem> {
    let mut users = HashMap::<_, Vec<usize>>::new();
    let pairs = numbers.iter().enumerate().flat_map(move |(second, &(_, drawn))| {
        let mut earlier = BTreeSet::<usize>::new();
        for event in &drawn.events {
            let users = users.entry(event).or_default();
            earlier.extend(users.iter());
            users.push(second);
        }
        earlier.into_iter().map(move |first| [first, second])
    });
    pairs.filter_map(|pair| links.shared(pair.map(|index| numbers[index])))
}
