//! An event tree's diagram, and the joined view of a fault tree with the event trees that start from it.

use super::fault_tree::{GAP, Orientation, Scene, WIDTH};
use super::{Diagram, Node, Pick};
use crate::kit::figure::canvas::{ACCENT, DANGER, MUTED, WARNING};
use crate::kit::figure::diagram::{Ink, Shape, node};
use crate::studies::tree::analysis::Subject;
use crate::studies::tree::model::{Collect, EventTree, State};

const COLUMN: i32 = WIDTH + GAP;
const END_WIDTH: i32 = 168;
/// A tree with more ends than this opens folded at `FOLDED_DEPTH`.
const MOST_OPEN_ENDS: usize = 64;
const FOLDED_DEPTH: usize = 5;
const MOST_BOXES: usize = 1_500;

struct Planner<'a> {
    scene: Scene<'a>,
    index: usize,
    event_tree: &'a EventTree,
    is_large: bool,
    diagram: Diagram,
    /// Where the next end goes.
    bottom: i32,
}

impl Planner<'_> {
    fn label(&self, branch: usize) -> Option<Node> {
        let Scene { built, results, t, .. } = self.scene;
        let (_, state) = self.event_tree.branches[branch].state.as_ref()?;
        let chance = match (state, self.event_tree.conditions(branch).unwrap_or_default().first()) {
            (State::Named(_), _) => built.factor(self.index, branch),
            (_, Some(Collect::Formula(id, fails))) => {
                let solved = results.and_then(|results| results.get(Subject::Gate(built.index[id])));
                let failure = solved.map(|solved| solved.decisive().value);
                failure.map(|failure| if *fails { failure } else { 1.0 - failure })
            }
            _ => None,
        };
        let text = format!("{} {}", t.state(state), chance.map(|chance| t.chance(chance)).unwrap_or_default());
        let mut label = node(Pick::Branch(self.event_tree.id, branch), text.trim_end(), Vec::new(), MUTED, WIDTH);
        label.tip = format!("{}: {}", self.event_tree.functions[self.event_tree.column(branch)?].code, label.tip);
        label.shape = Shape::Bare;
        label.lines = vec![(text, Ink::Note)];
        label.frame[3] = 20;
        Some(label)
    }

    fn end(&self, branch: usize) -> Node {
        let Scene { built, results, t, .. } = self.scene;
        let pick = Pick::End(self.event_tree.id, branch);
        if !self.event_tree.is_end(branch) {
            let hidden = self.event_tree.beyond(branch).filter(|&later| self.event_tree.is_end(later)).count();
            return Node { is_idle: true, ..node(pick, &t.collapsed(hidden), Vec::new(), MUTED, END_WIDTH) };
        }
        let subject = Subject::End(self.index, branch);
        let outcome = self.event_tree.branches[branch].outcome.map(|id| built.index[&id]);
        let value = results
            .and_then(|results| results.get(subject))
            .map(|solved| t.measured(solved.decisive().value, built.measure(subject)));
        let value = value.unwrap_or_else(|| if built.target(subject).is_some() { "…" } else { "?" }.to_owned());
        let Some(outcome) = outcome.map(|index| &built.tree.outcomes[index]) else {
            return Node { is_idle: true, ..node(pick, t.no_outcome(), vec![value], MUTED, END_WIDTH) };
        };
        let onward = outcome.continues.map(|id| t.continues_in(&built.tree.event_trees[built.index[&id]].code));
        let colour = outcome.impact.map_or(MUTED, |impact| if impact > 0.0 { DANGER } else { ACCENT });
        node(
            pick,
            format!("{} {}", outcome.code, outcome.label.get(t)).trim_end(),
            [value].into_iter().chain(onward).collect(),
            colour,
            END_WIDTH,
        )
    }

    /// Draws a branch from `left` on, and returns the height of its line.
    fn branch(&mut self, branch: usize, left: i32) -> i32 {
        let at = |column: usize| COLUMN * column as i32;
        let is_usual = !self.is_large || self.event_tree.branches[branch].depth != FOLDED_DEPTH;
        let is_open = self.scene.folds.get(&Pick::Branch(self.event_tree.id, branch)).copied().unwrap_or(is_usual);
        let fork = self.event_tree.children(branch).next().filter(|_| is_open && self.diagram.nodes.len() < MOST_BOXES);
        let (right, y) = match fork.and_then(|child| self.event_tree.column(child)) {
            Some(column) => {
                let event_tree = self.event_tree;
                let x = at(column);
                let lines: Vec<i32> = event_tree.children(branch).map(|child| self.branch(child, x)).collect();
                let (first, last) = (lines[0], lines[lines.len() - 1]);
                self.diagram.wires.push(vec![(x, first), (x, last)]);
                (x, (first + last) / 2)
            }
            None => {
                let mut end = self.end(branch);
                let x = at(self.event_tree.functions.len()) + GAP;
                (end.frame[0], end.frame[1]) = (x, self.bottom);
                self.bottom += end.frame[3] + GAP;
                let y = end.frame[1] + end.frame[3] / 2;
                self.diagram.nodes.push(end);
                (x, y)
            }
        };
        self.diagram.wires.push(vec![(left, y), (right, y)]);
        let label = self.label(branch).map(|label| Node { frame: [left + GAP / 2, y - 22, WIDTH, 20], ..label });
        self.diagram.nodes.extend(label);
        y
    }
}

impl Scene<'_> {
    /// Returns the tree's columns and branches, with the first fork at the left edge, and the height of its entry.
    fn branches(self, index: usize) -> (Diagram, i32) {
        let event_tree = &*self.built.tree.event_trees[index];
        let t = self.t;
        let header = |(column, function): (usize, &crate::studies::tree::model::SafetyFunction)| {
            let name = format!("{} {}", function.code, function.label.get(t));
            let failure = function.failure.map(|id| &self.built.tree.nodes[self.built.index[&id]]);
            let tree = failure.filter(|event| event.logic.is_gate()).map(|gate| format!("△\u{a0}{}", gate.code));
            let mut header =
                node(Pick::Function(event_tree.id, column), name.trim_end(), Vec::from_iter(tree), ACCENT, WIDTH);
            header.frame[0] = COLUMN * column as i32 + GAP / 2;
            header
        };
        let mut nodes: Vec<Node> = event_tree.functions.iter().enumerate().map(header).collect();
        let height = nodes.iter().map(|header| header.frame[3]).max();
        for header in &mut nodes {
            (header.frame[1], header.frame[3]) = (GAP, height.unwrap_or(0));
        }
        let diagram = Diagram { nodes, ..Diagram::default() };
        let bottom = height.map_or(GAP, |height| height + 2 * GAP + 4);
        let mut planner = Planner {
            scene: self,
            index,
            event_tree,
            is_large: event_tree.ends().count() > MOST_OPEN_ENDS,
            diagram,
            bottom,
        };
        let entry = planner.branch(0, 0);
        let size = (COLUMN * event_tree.functions.len() as i32 + END_WIDTH + 2 * GAP, planner.bottom);
        (Diagram { size, ..planner.diagram }, entry)
    }

    /// `left`'s first box leads to each of the event trees, one below the other.
    fn lead(self, left: Diagram, event_trees: &[usize]) -> Diagram {
        let mut right = Diagram::default();
        let mut entries = Vec::new();
        for &index in event_trees {
            let (branches, entry) = self.branches(index);
            let top = right.size.1 + if entries.is_empty() { 0 } else { 2 * GAP };
            entries.push(top + entry);
            right.add(branches, (0, top));
        }
        let [x, y, width, height] = left.nodes[0].frame;
        let middle = (entries.first().unwrap_or(&0) + entries.last().unwrap_or(&0)) / 2;
        let rise = middle - y - height / 2;
        let edge = left.size.0 + 2 * GAP;
        let from = (x + width, middle.max(y + height / 2));
        let down = (-rise).max(0);
        let mut whole = Diagram::default();
        whole.add(left, (0, rise.max(0)));
        whole.add(right, (edge, down));
        let bend = edge - GAP - 4;
        whole
            .wires
            .extend(entries.iter().map(|entry| vec![from, (bend, from.1), (bend, entry + down), (edge, entry + down)]));
        whole
    }

    /// The diagram's first box is the event tree's start.
    pub fn event_tree(self, index: usize) -> Diagram {
        let event_tree = &self.built.tree.event_trees[index];
        let pick = Pick::Start(event_tree.id);
        let mut start = match event_tree.start.map(|id| self.built.index[&id]) {
            Some(start) => self.event_box(pick, start, &self.node_name(start), Vec::new()),
            None => {
                node(pick, event_tree.initiating_events.first().unwrap_or(&event_tree.code), Vec::new(), WARNING, WIDTH)
            }
        };
        (start.frame[0], start.frame[1], start.colour) = (GAP, GAP, WARNING);
        self.lead(
            Diagram { size: (WIDTH + 2 * GAP, start.frame[3] + 2 * GAP), nodes: vec![start], ..Diagram::default() },
            &[index],
        )
    }

    /// A fault tree with the event trees that start from it. The first box is the top event.
    pub fn joined(self, top: usize) -> Diagram {
        let tree = &self.built.tree;
        let starts_here = |&index: &usize| tree.event_trees[index].start == Some(tree.nodes[top].id);
        self.lead(
            self.fault_tree(top, Orientation::Left),
            &Vec::from_iter((0..tree.event_trees.len()).filter(starts_here)),
        )
    }
}
