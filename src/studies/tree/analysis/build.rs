//! From a tree study to the engine's model. What is finished gets its results, whatever else is missing.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use super::events::{Events, GroupTerms};
use super::logic::{Gates, Setting};
use super::numbers::Numbers;
use super::sequences::{Path, Structure, Walk, together};
use super::{Built, Subject, warnings};
use crate::base::id::{ItemId, StudyId};
use crate::base::limit::Limit;
use crate::base::problem::{Place, Problems, Reason};
use crate::engine::alpha_cuts::AlphaCuts;
use crate::engine::fault_tree::{Function, Graph, Model, Tape};
use crate::kit::job::JobCache;
use crate::studies::Context;
use crate::studies::links::Links;
use crate::studies::tree::model::{Collect, Expr, Failure, GroupModel, Law, NumberKind, Tree};
use crate::studies::tree::problem::TreeProblem;

/// More problems than this would only bury the first.
const MOST_PROBLEMS: usize = 50;
const MOMENTS_CHECKED: u32 = 64;

pub fn build(context: &dyn Context, cache: &JobCache, study: StudyId) -> Result<Built, Problems> {
    let tree = Tree::of(context, study).ok_or(Reason::Gone)?;
    let mut links = Links::new(context, cache, study);
    let mut built = build_with(&mut links, study, Arc::clone(tree))?;
    built.warnings.append(&mut links.warnings);
    Ok(built)
}

/// The term of each number that is in use and within its range.
struct Terms {
    nodes: Vec<Option<usize>>,
    groups: Vec<Option<GroupTerms>>,
    factors: Vec<Vec<Vec<Option<usize>>>>,
}

/// A term that must lie between 0 and `most`.
struct Bounded<'a> {
    term: usize,
    most: f64,
    /// The id and code of the event, group or event tree that has it.
    holder: (ItemId, &'a str),
}

fn terms(tree: &Tree, index: &HashMap<ItemId, usize>, numbers: &mut Numbers) -> Result<Terms, Reason> {
    let gates = tree.nodes.iter().filter(|node| node.logic.is_gate()).flat_map(|node| node.inputs.iter().copied());
    let used: HashSet<ItemId> =
        gates.chain(tree.event_trees.iter().flat_map(|event_tree| event_tree.nodes())).collect();
    let groups: HashSet<ItemId> =
        tree.nodes.iter().filter(|node| used.contains(&node.id)).filter_map(|node| node.group).collect();
    for parameter in tree.parameter_order(index).map_err(|fault| fault.1)? {
        numbers.define(&tree.parameters[parameter]);
    }
    let mut bounded = Vec::new();
    let mut term = |expr, number_kind, most: f64, holder| {
        numbers.term(expr, number_kind, holder).inspect(|&term| bounded.push(Bounded { term, most, holder }))
    };
    let mut terms = Terms { nodes: Vec::new(), groups: Vec::new(), factors: Vec::new() };
    for node in &tree.nodes {
        let counts = node.logic.has_number() && node.group.is_none() && used.contains(&node.id);
        let most = if node.per_year { 1e12 } else { 1.0 };
        terms.nodes.push(counts.then(|| term(&node.value, node.number_kind(), most, (node.id, &node.code))).flatten());
    }
    let members = tree.members();
    for (group, members) in tree.groups.iter().zip(&members) {
        let mut each = |expr| {
            groups.contains(&group.id).then(|| term(expr, NumberKind::Probability, 1.0, (group.id, &group.code)))?
        };
        let total = each(&group.total);
        let factors =
            Vec::from_iter(group.model.factors(members.len()).into_iter().map(|factor| each(group.factor(factor))));
        terms
            .groups
            .push(total.zip(factors.into_iter().collect()).map(|(total, factors)| GroupTerms { total, factors }));
    }
    for event_tree in &tree.event_trees {
        let branches = event_tree.branches.iter().map(|branch| {
            let factors = branch
                .collects
                .iter()
                .filter_map(|collect| if let Collect::Factor(expr) = collect { Some(expr) } else { None });
            factors.map(|expr| term(expr, NumberKind::Probability, 1e12, (event_tree.id, &event_tree.code))).collect()
        });
        terms.factors.push(branches.collect());
    }

    for ((group, members), terms) in tree.groups.iter().zip(&members).zip(&mut terms.groups) {
        if group.model != GroupModel::BetaFactor && members.len() > GroupModel::MOST_MEMBERS {
            numbers
                .problems
                .push((group.id, TreeProblem::TooManyMembers(group.code.clone(), GroupModel::MOST_MEMBERS).into()));
            *terms = None;
        }
        // Alpha factors that are all 0 leave nothing to divide by.
        if let Some(terms) = terms.as_mut().filter(|_| group.model == GroupModel::AlphaFactor) {
            let parts = [numbers.tape.constant(1.0), terms.weighted_alphas(&mut numbers.tape)];
            let inverse = numbers.tape.join(Function::Div, &parts);
            bounded.push(Bounded { term: inverse, most: f64::MAX, holder: (group.id, group.code.as_str()) });
        }
    }

    let tape = &numbers.tape;
    let hours = tree.mission_time.get();
    let tests = Limit::Tests.check(tape.breaks(|_| true, hours).count() as usize);
    let strays = out_of_range(tape, hours, &bounded);
    let mut wrong = HashSet::new();
    let mut wrong_holders = HashSet::new();
    for (Bounded { term, holder: (id, code), .. }, stray) in bounded.into_iter().zip(strays) {
        if let Some(end) = stray {
            numbers.problems.push((id, TreeProblem::OutOfRange(code.to_owned(), end).into()));
            wrong.insert(term);
            wrong_holders.insert(id);
        } else if let (Err(reason), true) = (&tests, tape.natures[term].is_timed) {
            if numbers.problems.iter().all(|(_, earlier)| earlier != reason) {
                numbers.problems.push((id, reason.clone()));
            }
            wrong.insert(term);
            wrong_holders.insert(id);
        }
    }
    for term in terms.nodes.iter_mut().chain(terms.factors.iter_mut().flatten().flatten()) {
        term.take_if(|term| wrong.contains(term));
    }
    for (group, terms) in tree.groups.iter().zip(&mut terms.groups) {
        terms.take_if(|_| wrong_holders.contains(&group.id));
    }
    Ok(terms)
}

/// For each term, a value that it can take outside 0 and its most: at the mission's end, or on the way there.
fn out_of_range(tape: &Tape, hours: f64, terms: &[Bounded]) -> Vec<Option<f64>> {
    let during = |time: [f64; 2]| {
        let ranges = tape.ranges(AlphaCuts::hull, time);
        terms
            .iter()
            .map(move |&Bounded { term, most, .. }| ranges[term].into_iter().find(|end| !(0.0..=most).contains(end)))
    };
    let mut strays: Vec<Option<f64>> = during([hours; 2]).collect();
    // A range over the whole mission can be too wide, so it only says whether to look at single moments.
    if during([0.0, hours]).zip(&strays).any(|(whole, at_end)| whole.is_some() && at_end.is_none()) {
        for hour in (0..MOMENTS_CHECKED).map(|moment| hours * (f64::from(moment) + 0.5) / f64::from(MOMENTS_CHECKED)) {
            for (kept, found) in strays.iter_mut().zip(during([hour; 2])) {
                *kept = kept.or(found);
            }
        }
    }
    strays
}

/// The structure of each end, each sequence, and each outcome's total over the event trees that start with a frequency.
fn targets(
    tree: &Tree,
    paths: &[Path],
    is_per_year: &[bool],
    graph: &mut Graph,
) -> BTreeMap<Subject, Option<Structure>> {
    let mut groups = BTreeMap::<Subject, Vec<&Path>>::new();
    for path @ &Path { event_tree, end, outcome, .. } in paths {
        let total = outcome.filter(|_| is_per_year[event_tree] && tree.event_trees[event_tree].start.is_some());
        let subjects = [
            Some(Subject::End(event_tree, end)),
            outcome.map(|outcome| Subject::Sequence(event_tree, outcome)),
            total.map(Subject::Total),
        ];
        for subject in subjects.into_iter().flatten() {
            groups.entry(subject).or_default().push(path);
        }
    }
    groups.into_iter().map(|(subject, paths)| (subject, together(graph, &paths))).collect()
}

/// What is not filled in yet, kind by kind, each with the first thing that lacks it. `blanks` hold a blank number.
fn unfinished(
    tree: &Tree,
    index: &HashMap<ItemId, usize>,
    mut blanks: Vec<(ItemId, String)>,
) -> Vec<(ItemId, TreeProblem)> {
    for event_tree in &tree.event_trees {
        let unset = (0..event_tree.branches.len()).filter(|&branch| event_tree.conditions(branch).is_none());
        let columns: BTreeSet<usize> = unset.filter_map(|branch| event_tree.column(branch)).collect();
        let functions = columns.into_iter().map(|column| &event_tree.functions[column]);
        blanks.extend(functions.map(|function| (function.id, function.code.clone())));
    }
    blanks.dedup();
    let (mut numbers, mut hours, mut betas, mut factors) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (id, code) in blanks {
        let place = index.get(&id).copied();
        let node = place.and_then(|place| tree.nodes.get(place)).filter(|node| node.id == id);
        let group = place.and_then(|place| tree.groups.get(place)).filter(|group| group.id == id);
        let value = node.map(|node| &node.value).or(group.map(|group| &group.total));
        let failure = value.map(|value| Failure::of(value, false)).filter(|failure| !failure.main.is_blank());
        let list = match (failure, group.map(|group| group.model)) {
            (Some(Failure { law: Law::Repaired | Law::Tested, hours: Expr::Blank, .. }), _) => &mut hours,
            (Some(_), Some(GroupModel::BetaFactor)) => &mut betas,
            (Some(_), Some(_)) => &mut factors,
            _ => &mut numbers,
        };
        list.push((id, code));
    }
    let bare = tree.nodes.iter().filter(|node| node.logic.is_gate() && node.inputs.is_empty());
    let lists = [
        (TreeProblem::NoNumber as fn(_) -> _, numbers),
        (TreeProblem::NoHours, hours),
        (TreeProblem::NoBeta, betas),
        (TreeProblem::NoFactors, factors),
        (TreeProblem::NoInputs, bare.map(|gate| (gate.id, gate.code.clone())).collect()),
    ];
    let named = lists.into_iter().filter_map(|(problem, list)| {
        let &(first, _) = list.first()?;
        Some((first, problem(list.into_iter().map(|(_, code)| code).collect())))
    });
    named.collect()
}

pub fn build_with(links: &mut Links, study: StudyId, tree: Arc<Tree>) -> Result<Built, Problems> {
    let index = tree.index();
    let mut graph = Graph::default();
    let mut numbers = Numbers::new(links);
    let terms = terms(&tree, &index, &mut numbers)?;
    let Numbers { mut tape, linked, on_trees, blanks, mut problems, test_holders, links, .. } = numbers;

    let mut events =
        Events { graph: &mut graph, tape: &mut tape, events: Vec::new(), origins: Vec::new(), shares: Vec::new() };
    let basics = events.formulas(&tree, &terms.nodes, &terms.groups);
    let Events { events, origins, shares, .. } = events;
    let order = tree.node_order(&index).map_err(|fault| fault.1)?;
    let gates = Gates { tree: &tree, index: &index, order, events: basics };
    let mut logic_problems = Vec::new();
    let formulas = gates.formulas(&mut graph, &Setting::new(), &mut logic_problems);
    let settings = HashMap::from([(Setting::new(), formulas.clone())]);
    let paths = Walk {
        gates: &gates,
        graph: &mut graph,
        tape: &mut tape,
        factors: &terms.factors,
        settings,
        compared: 0,
        problems: &mut logic_problems,
    }
    .paths()?;
    let is_per_year =
        |start: Option<ItemId>| tree.under(start, &index).into_iter().any(|node| tree.nodes[node].per_year);
    let is_per_year: Vec<bool> = tree.event_trees.iter().map(|event_tree| is_per_year(event_tree.start)).collect();
    let targets = targets(&tree, &paths, &is_per_year, &mut graph);

    logic_problems.sort_by_key(|&(id, _)| id);
    logic_problems.dedup();
    let logic_problems = logic_problems.into_iter().chain(unfinished(&tree, &index, blanks));
    problems.extend(logic_problems.map(|(id, problem)| (id, problem.into())));
    let place = |(id, reason): (ItemId, Reason)| reason.at(tree.place_of(study, Some(id)));
    let mut missing: Problems = problems.into_iter().take(MOST_PROBLEMS).map(place).collect();
    if tree.tops().is_empty() && tree.event_trees.is_empty() {
        missing.push(Reason::from(TreeProblem::Empty).at(Place::Nowhere));
    }

    let (short, unsound) = warnings::of_event_trees(&tree, &paths, &is_per_year);
    let on_trees = Vec::from_iter(on_trees.iter().map(|(code, place)| (&**code, &linked[*place].drawn)));
    let shared = warnings::shared(&on_trees, links).take(MOST_PROBLEMS).map(Reason::from);
    let values = tape.values(&tape.modes(), tree.mission_time.get());
    let general = (unsound.into_iter().chain(warnings::unreached(&tree)))
        .chain(warnings::lone_members(&tree))
        .chain(warnings::alphas_off_one(&tree, &terms.groups, &values).take(MOST_PROBLEMS));
    let general = general.map(Reason::from).chain(shared).map(|reason| reason.at(Place::Nowhere));
    let in_use =
        events.iter().map(|event| event.term).chain(terms.factors.iter().flatten().flatten().flatten().copied());
    let short_mission =
        warnings::short_mission(&tree, &tape, in_use, &test_holders).map(|(id, problem)| place((id, problem.into())));
    let warnings = short_mission.into_iter().chain(general).collect();

    let total = |group: ItemId| terms.groups[index[&group]].as_ref().map(|terms| terms.total);
    let term = |node: usize| tree.nodes[node].group.map_or(terms.nodes[node], total);
    let node_terms = (0..tree.nodes.len()).map(term).collect();
    let model = Arc::new(Model { graph: graph.finished(), tape, events, mission_time: tree.mission_time.get() });
    // Values are kept as bits, so that a study with a NaN among them still equals itself.
    let values = values.into_iter().map(f64::to_bits).collect();
    Ok(Built {
        study,
        tree,
        index,
        model,
        origins,
        shares,
        formulas,
        terms: node_terms,
        values,
        factors: terms.factors,
        paths,
        targets,
        short,
        linked,
        missing,
        warnings,
    })
}
