//! An event tree's diagram, and the joined view of a fault tree with the event trees that start from it.

use super::layout::Orientation;
use super::source::DiagramSource;
use super::{Diagram, GAP, Node, Pick, WIDTH};
use crate::kit::figure::canvas::{ACCENT, DANGER, MUTED, WARNING};
use crate::kit::figure::diagram::{Ink, Shape, TextLine, node};
use crate::kit::figure::{Frame, Size};
use crate::studies::tree::analysis::Subject;
use crate::studies::tree::findings::titled;
use crate::studies::tree::model::{Collect, EventTree, State};

const END_WIDTH: i32 = 168;
/// A tree with more ends than this opens folded at `FOLDED_DEPTH`.
const MOST_OPEN_ENDS: usize = 64;
const FOLDED_DEPTH: usize = 5;
const MOST_BOXES: usize = 1_500;

/// The x of the forks in a safety function's column.
fn column_x(column: usize) -> i32 {
    (WIDTH + GAP) * column as i32
}

impl DiagramSource<'_> {
    /// The diagram's first box is the event tree's start.
    pub fn event_tree(self, position: usize) -> Diagram {
        let event_tree = &self.compiled.tree.event_trees[position];
        let pick = Pick::Start(event_tree.id);
        let mut start = match event_tree.start {
            Some(id) => self.node_box(pick, self.compiled.index[&id], None),
            None => {
                let name = event_tree.initiating_events.first().unwrap_or(&event_tree.code);
                node(pick, name, Vec::new(), WARNING, WIDTH)
            }
        };
        start.colour = WARNING;
        start.frame.left = GAP;
        start.frame.top = GAP;
        let size = Size { width: WIDTH + 2 * GAP, height: start.frame.height + 2 * GAP };
        self.with_event_trees(Diagram { size, nodes: vec![start], ..Diagram::default() }, &[position])
    }

    /// A fault tree with the event trees that start from it. The first box is the top event.
    pub fn joined(self, top: usize) -> Diagram {
        let tree = &self.compiled.tree;
        let starts_here = |&event_tree: &usize| tree.event_trees[event_tree].start == Some(tree.nodes[top].id);
        let event_trees = Vec::from_iter((0..tree.event_trees.len()).filter(starts_here));
        self.with_event_trees(self.fault_tree(top, Orientation::Left), &event_trees)
    }

    /// Puts the event trees to the right of `left`, one below the other, with a wire to each from its first box.
    fn with_event_trees(self, left: Diagram, event_trees: &[usize]) -> Diagram {
        let mut right = Diagram::default();
        let mut root_ys = Vec::new();
        for &event_tree in event_trees {
            let (branches, root_y) = BranchLayout::draw(self, event_tree);
            let top = right.size.height + if root_ys.is_empty() { 0 } else { 2 * GAP };
            root_ys.push(top + root_y);
            right.add(branches, (0, top));
        }
        // One half moves down, so that the start is level with the middle of the event trees' roots.
        let start = left.nodes[0].frame;
        let middle_y = match (root_ys.first(), root_ys.last()) {
            (Some(first), Some(last)) => (first + last) / 2,
            _ => 0,
        };
        let level_y = middle_y.max(start.centre_y());
        let right_top = level_y - middle_y;
        let right_edge = left.size.width + 2 * GAP;
        let mut whole = Diagram::default();
        whole.add(left, (0, level_y - start.centre_y()));
        whole.add(right, (right_edge, right_top));
        let bend_x = right_edge - GAP - 4;
        for root_y in root_ys {
            let y = right_top + root_y;
            whole.wires.push(vec![(start.right(), level_y), (bend_x, level_y), (bend_x, y), (right_edge, y)]);
        }
        whole
    }

    /// A box for each safety function, in a row and all of one height. One that fails by a fault tree names its gate.
    fn function_headers(self, event_tree: &EventTree) -> Vec<Node> {
        let mut headers = Vec::new();
        for (column, function) in event_tree.functions.iter().enumerate() {
            let notes = match function.failure.map(|id| self.compiled.node_with_id(id)) {
                Some(failure) if failure.logic.is_gate() => vec![format!("△\u{a0}{}", failure.code)],
                _ => Vec::new(),
            };
            let name = titled(&function.code, &function.label, self.t);
            let mut header = node(Pick::Function(event_tree.id, column), &name, notes, ACCENT, WIDTH);
            header.frame.left = column_x(column) + GAP / 2;
            header.frame.top = GAP;
            headers.push(header);
        }
        let tallest = headers.iter().map(|header| header.frame.height).max().unwrap_or(0);
        for header in &mut headers {
            header.frame.height = tallest;
        }
        headers
    }
}

/// One event tree while its branches are being drawn, from the top down.
struct BranchLayout<'a> {
    source: DiagramSource<'a>,
    /// The event tree's position in the study.
    position: usize,
    event_tree: &'a EventTree,
    /// Whether it opens folded.
    is_large: bool,
    diagram: Diagram,
    /// Where the next end goes.
    next_top: i32,
}

impl<'a> BranchLayout<'a> {
    /// Returns the tree's columns and branches, with the first fork at the left edge; and the y of its root.
    fn draw(source: DiagramSource<'a>, position: usize) -> (Diagram, i32) {
        let event_tree = &*source.compiled.tree.event_trees[position];
        let headers = source.function_headers(event_tree);
        let mut layout = Self {
            source,
            position,
            event_tree,
            is_large: event_tree.ends().count() > MOST_OPEN_ENDS,
            next_top: headers.first().map_or(GAP, |header| header.frame.bottom() + GAP + 4),
            diagram: Diagram { nodes: headers, ..Diagram::default() },
        };
        let root_y = layout.add_branch(0, 0);
        let size = Size { width: column_x(event_tree.functions.len()) + END_WIDTH + 2 * GAP, height: layout.next_top };
        (Diagram { size, ..layout.diagram }, root_y)
    }

    /// Draws a branch from `left` on, with all that grows from it, and returns the y of its line.
    fn add_branch(&mut self, branch: usize, left: i32) -> i32 {
        let (right, y) = match self.column_of_open_fork(branch) {
            Some(column) => self.add_fork(branch, column),
            None => self.add_end(branch),
        };
        self.diagram.wires.push(vec![(left, y), (right, y)]);
        if let Some(label) = self.label(branch) {
            let frame = Frame { left: left + GAP / 2, top: y - 22, width: WIDTH, height: 20 };
            self.diagram.nodes.push(Node { frame, ..label });
        }
        y
    }

    /// The column in which the branch forks. `None` if it is an end, is folded, or the diagram is full.
    fn column_of_open_fork(&self, branch: usize) -> Option<usize> {
        let is_open = match self.source.folds.get(&Pick::Branch(self.event_tree.id, branch)) {
            Some(&is_open) => is_open,
            None => !(self.is_large && self.event_tree.branches[branch].depth == FOLDED_DEPTH),
        };
        if !is_open || self.diagram.nodes.len() >= MOST_BOXES {
            return None;
        }
        self.event_tree.column(self.event_tree.children(branch).next()?)
    }

    /// Draws the branch's children and the upright that joins them. Returns the point at which the branch meets that.
    fn add_fork(&mut self, branch: usize, column: usize) -> (i32, i32) {
        let event_tree = self.event_tree;
        let x = column_x(column);
        let child_ys: Vec<i32> = event_tree.children(branch).map(|child| self.add_branch(child, x)).collect();
        let (first, last) = (child_ys[0], child_ys[child_ys.len() - 1]);
        self.diagram.wires.push(vec![(x, first), (x, last)]);
        (x, (first + last) / 2)
    }

    /// Draws the branch's box below the last one. Returns the point at which the branch meets it.
    fn add_end(&mut self, branch: usize) -> (i32, i32) {
        let mut end = self.end_box(branch);
        end.frame.left = column_x(self.event_tree.functions.len()) + GAP;
        end.frame.top = self.next_top;
        let frame = end.frame;
        self.diagram.nodes.push(end);
        self.next_top = frame.bottom() + GAP;
        (frame.left, frame.centre_y())
    }

    /// The text above a branch: its state and probability. The root has none.
    fn label(&self, branch: usize) -> Option<Node> {
        let t = self.source.t;
        let (_, state) = self.event_tree.branches[branch].state.as_ref()?;
        let function = &self.event_tree.functions[self.event_tree.column(branch)?];
        let probability = self.probability(branch, state).map_or_else(String::new, |value| t.chance(value));
        let text = format!("{} {probability}", t.state(state));
        let mut label = node(Pick::Branch(self.event_tree.id, branch), text.trim_end(), Vec::new(), MUTED, WIDTH);
        label.tip = format!("{}: {}", function.code, label.tip);
        label.shape = Shape::Bare;
        label.lines = vec![TextLine { text, ink: Ink::Note }];
        Some(label)
    }

    /// A branch's own probability, whatever came before it. `None` while it is missing or pending.
    fn probability(&self, branch: usize, state: &State) -> Option<f64> {
        let DiagramSource { compiled, results, .. } = self.source;
        if let State::Named(_) = state {
            return compiled.factor(self.position, branch);
        }
        let Some(&Collect::Formula(failure, fails)) = self.event_tree.conditions(branch)?.first() else { return None };
        let of_failure = results?.average_or_end_value(compiled.gate_with_id(failure))?;
        Some(if fails { of_failure } else { 1.0 - of_failure })
    }

    /// The box of an end, with its outcome and value; or that of a folded branch, with the number of ends in it.
    fn end_box(&self, branch: usize) -> Node {
        let DiagramSource { compiled, results, t, .. } = self.source;
        let pick = Pick::End(self.event_tree.id, branch);
        let faint_box = |name: &str, notes| Node { is_idle: true, ..node(pick, name, notes, MUTED, END_WIDTH) };
        if !self.event_tree.is_end(branch) {
            let hidden = self.event_tree.descendants(branch).filter(|&later| self.event_tree.is_end(later)).count();
            return faint_box(&t.collapsed(hidden), Vec::new());
        }
        let subject = Subject::End { event_tree: self.position, branch };
        let mut notes = vec![match results.and_then(|results| results.average_or_end_value(subject)) {
            Some(value) => t.measured(value, compiled.measure(subject)),
            None if compiled.target(subject).is_some() => "…".to_owned(),
            None => "?".to_owned(),
        }];
        let Some(outcome) = self.event_tree.branches[branch].outcome else { return faint_box(t.no_outcome(), notes) };
        let outcome = &compiled.tree.outcomes[compiled.index[&outcome]];
        if let Some(sequel) = outcome.continues {
            notes.push(t.continues_in(&compiled.tree.event_trees[compiled.index[&sequel]].code));
        }
        let colour = match outcome.impact {
            None => MUTED,
            Some(impact) if impact > 0.0 => DANGER,
            Some(_) => ACCENT,
        };
        node(pick, &titled(&outcome.code, &outcome.label, t), notes, colour, END_WIDTH)
    }
}
