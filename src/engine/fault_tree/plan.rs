//! Simplifies a graph before its diagram is built.
//!
//! A *module* is a vertex whose events are used nowhere outside it; an event is the smallest module. It is independent
//! of the rest, so it gets a diagram of its own and is one variable to its gates. Two rewritings make more modules:
//! - An AND that only one other AND uses is *merged* into that one.
//! - *Companions*, which are modules that always enter the same AND gates together, become a gate of their own.

use std::collections::HashMap;

use super::graph::{Graph, Literal, Vertex};

/// Grouping companions can make new ones, so it is done this many times.
const GROUPING_PASSES: usize = 3;

/// A simplified graph, with its modules.
pub struct Plan {
    pub graph: Graph,
    pub roots: Vec<Literal>,
    /// For each vertex, how many gates and roots use it.
    pub uses: Vec<u32>,
    pub is_module: Vec<bool>,
}

impl Plan {
    pub fn new(graph: &Graph, roots: &[Literal]) -> Self {
        let (graph, roots) = rewrite(graph, roots, &count_uses(graph, roots), &vec![None; graph.len()]);
        let mut plan = Self::of(graph, roots);
        for _ in 0..GROUPING_PASSES {
            let (graph, roots) = rewrite(&plan.graph, &plan.roots, &plan.uses, &plan.companion_groups());
            plan = Self::of(graph, roots);
        }
        plan
    }

    fn of(graph: Graph, roots: Vec<Literal>) -> Self {
        Self { uses: count_uses(&graph, &roots), is_module: find_modules(&graph, &roots), graph, roots }
    }

    /// Returns for each vertex a number that it shares with its companions.
    /// `None` is for a vertex that is no module, is used by anything but an AND, or is negated in only some of its
    /// uses.
    fn companion_groups(&self) -> Vec<Option<usize>> {
        #[derive(Clone)]
        struct Use {
            gate: usize,
            is_negated: bool,
        }
        let mut uses_in_ands: Vec<Vec<Use>> = vec![Vec::new(); self.graph.len()];
        for (gate, vertex) in self.graph.vertices.iter().enumerate() {
            if let Vertex::And(inputs) = vertex
                && self.uses[gate] > 0
            {
                for input in inputs {
                    uses_in_ands[input.index()].push(Use { gate, is_negated: input.is_negated() });
                }
            }
        }
        let mut group_by_gates = HashMap::<Vec<usize>, usize>::new();
        let mut groups = vec![None; self.graph.len()];
        for (index, uses) in uses_in_ands.into_iter().enumerate() {
            let is_only_in_ands = uses.len() == self.uses[index] as usize;
            let has_one_sign = uses.iter().all(|other| other.is_negated == uses[0].is_negated);
            if self.is_module[index] && is_only_in_ands && has_one_sign {
                let gates = uses.iter().map(|one_use| one_use.gate).collect();
                groups[index] = Some(*group_by_gates.entry(gates).or_insert(index));
            }
        }
        groups
    }
}

/// Returns for each vertex how many roots, and gates under the roots, use it.
fn count_uses(graph: &Graph, roots: &[Literal]) -> Vec<u32> {
    let mut uses = vec![0; graph.len()];
    for root in roots {
        uses[root.index()] += 1;
    }
    for (index, vertex) in graph.vertices.iter().enumerate().rev() {
        if uses[index] > 0 {
            for input in vertex.inputs() {
                uses[input.index()] += 1;
            }
        }
    }
    uses
}

/// When a depth-first walk first reached a vertex, when it left the vertex, and when it last met it.
#[derive(Clone, Copy, Default)]
struct Dates {
    first: u32,
    left: u32,
    last: u32,
}

/// The first and the last date at which the walk met a vertex or anything below it.
struct Span {
    earliest: u32,
    latest: u32,
}

/// Dutuit and Rauzy's algorithm: a vertex is a module if the walk meets what is below it only between first reaching
/// the vertex and leaving it.
fn find_modules(graph: &Graph, roots: &[Literal]) -> Vec<bool> {
    let mut clock = 0;
    let mut dates = vec![Dates::default(); graph.len()];
    walk(graph, roots, &|index| graph.vertices[index].inputs().to_vec(), |index, visit| {
        clock += 1;
        dates[index] = match visit {
            Visit::First => Dates { first: clock, left: clock, last: clock },
            Visit::Leaving => Dates { left: clock, last: clock, ..dates[index] },
            Visit::Again => Dates { last: clock, ..dates[index] },
        };
    });
    let mut spans = Vec::<Span>::with_capacity(graph.len());
    let mut is_module = Vec::with_capacity(graph.len());
    for (vertex, Dates { first, left, last }) in graph.vertices.iter().zip(dates) {
        let (mut earliest, mut latest) = (first, left);
        for input in vertex.inputs() {
            earliest = earliest.min(spans[input.index()].earliest);
            latest = latest.max(spans[input.index()].latest);
        }
        is_module.push(earliest == first && latest == left);
        spans.push(Span { earliest, latest: latest.max(last) });
    }
    is_module
}

/// Returns the graph and its roots with ANDs merged, companions grouped, and unused vertices dropped.
fn rewrite(old: &Graph, roots: &[Literal], uses: &[u32], companion_groups: &[Option<usize>]) -> (Graph, Vec<Literal>) {
    let is_merged = gates_to_merge(old, uses, companion_groups);
    let mut graph = Graph::default();
    // For each old vertex, what stands for it in the new graph.
    let mut images = vec![Literal::TRUE; old.len()];
    for (index, vertex) in old.vertices.iter().enumerate() {
        if uses[index] == 0 || is_merged[index] {
            continue;
        }
        let images_of = |inputs: &[Literal]| Vec::from_iter(inputs.iter().map(|input| input.mapped(&images)));
        images[index] = match vertex {
            Vertex::True => Literal::TRUE,
            Vertex::Event(event) => graph.event(*event),
            Vertex::AtLeast(least, inputs) => graph.at_least(*least, images_of(inputs)),
            Vertex::And(inputs) => {
                let mut new_inputs = Vec::new();
                for group in grouped_inputs(old, inputs, &is_merged, companion_groups) {
                    new_inputs.push(graph.and(group.into_iter().map(|input| input.mapped(&images))));
                }
                graph.and(new_inputs)
            }
        };
    }
    (graph, roots.iter().map(|root| root.mapped(&images)).collect())
}

/// Returns for each vertex whether it is an AND whose one use is as a plain input of another AND.
/// One that belongs to a group of companions is left as it is.
fn gates_to_merge(graph: &Graph, uses: &[u32], companion_groups: &[Option<usize>]) -> Vec<bool> {
    let is_and = |index: usize| matches!(graph.vertices[index], Vertex::And(_));
    let mut is_merged = vec![false; graph.len()];
    for gate in (0..graph.len()).filter(|&gate| uses[gate] > 0 && is_and(gate)) {
        for input in graph.vertices[gate].inputs() {
            let index = input.index();
            if !input.is_negated() && uses[index] == 1 {
                is_merged[index] = is_and(index) && companion_groups[index].is_none();
            }
        }
    }
    is_merged
}

/// Returns an AND's inputs, with each merged gate replaced by its own. Companions share a list, and any other is alone.
fn grouped_inputs(
    graph: &Graph,
    inputs: &[Literal],
    is_merged: &[bool],
    companion_groups: &[Option<usize>],
) -> Vec<Vec<Literal>> {
    let mut groups = Vec::<Vec<Literal>>::new();
    let mut place_by_group = HashMap::new();
    let mut stack: Vec<Literal> = inputs.iter().rev().copied().collect();
    while let Some(input) = stack.pop() {
        if is_merged[input.index()] {
            stack.extend(graph.vertices[input.index()].inputs().iter().rev());
            continue;
        }
        let place = match companion_groups[input.index()] {
            Some(group) => *place_by_group.entry(group).or_insert(groups.len()),
            None => groups.len(),
        };
        if place == groups.len() {
            groups.push(Vec::new());
        }
        groups[place].push(input);
    }
    groups
}

/// How a walk meets a vertex.
#[derive(Clone, Copy, PartialEq)]
pub enum Visit {
    First,
    /// All that is below the vertex has been walked.
    Leaving,
    /// Another gate leads to a vertex that has been walked already.
    Again,
}

/// Walks depth first from each root that lies under no other. `inputs` gives a vertex's inputs in the order to take.
pub fn walk(
    graph: &Graph,
    roots: &[Literal],
    inputs: &dyn Fn(usize) -> Vec<Literal>,
    mut visit: impl FnMut(usize, Visit),
) {
    enum Step {
        Enter(usize),
        Leave(usize),
    }
    let mut is_seen = vec![false; graph.len()];
    let mut roots = roots.to_vec();
    // Gates come after their inputs, so a root is taken before any root that lies under it.
    roots.sort_unstable();
    for root in roots.iter().rev() {
        if is_seen[root.index()] {
            continue;
        }
        let mut stack = vec![Step::Enter(root.index())];
        while let Some(step) = stack.pop() {
            match step {
                Step::Leave(index) => visit(index, Visit::Leaving),
                Step::Enter(index) if is_seen[index] => visit(index, Visit::Again),
                Step::Enter(index) => {
                    is_seen[index] = true;
                    visit(index, Visit::First);
                    stack.push(Step::Leave(index));
                    stack.extend(inputs(index).iter().rev().map(|input| Step::Enter(input.index())));
                }
            }
        }
    }
}
