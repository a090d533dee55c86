//! A fault tree's diagram: downwards, leftwards, or as an outline. A gate's inputs are drawn at its first place only.

use std::collections::{HashMap, HashSet, VecDeque};

use super::{Diagram, Node, Pick};
use crate::base::id::ItemId;
use crate::base::label::Language;
use crate::kit::figure::canvas::{ACCENT, ANSWER, MUTED, WARNING};
use crate::kit::figure::diagram::{Ink, PAD, PlacedSymbol, Shape, node};
use crate::kit::figure::lettering::{fit, width};
use crate::kit::figure::symbols::{REACH, Symbol};
use crate::risk::quantity::Quantity;
use crate::studies::tree::analysis::{Built, Results, Step, Subject};
use crate::studies::tree::model::{Expr, GroupModel, Logic};

pub const WIDTH: i32 = 124;
pub const GAP: i32 = 10;
/// The space between a box and those of its inputs, which holds the symbol.
const DROP: i32 = 54;
/// A tree opens with about this many boxes.
const AT_FIRST: usize = 48;
const MOST_BOXES: usize = 800;
pub const MOST_LEVELS: usize = 30;

impl From<Logic> for Symbol {
    fn from(logic: Logic) -> Self {
        match logic {
            Logic::And => Self::And,
            Logic::Or => Self::Or,
            Logic::AtLeast(least) => Self::AtLeast(least),
            Logic::Not => Self::Not,
            Logic::Xor => Self::Xor,
            Logic::Basic => Self::Basic,
            Logic::Undeveloped => Self::Undeveloped,
            Logic::House(state) => Self::House(state),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Orientation {
    Down,
    Left,
    /// An indented list, at this width.
    Outline(i32),
}

/// What the reader has opened or folded, by `Pick::Node` with no gate, or by `Pick::Branch`.
pub type Folds = HashMap<Pick, bool>;

/// What a tree's diagrams are drawn from. While results are pending, they show no computed numbers.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub built: &'a Built,
    pub results: Option<&'a Results>,
    pub folds: &'a Folds,
    /// The nodes that occur in a cut set. With any, only the way to them is open at first.
    pub lit: &'a HashSet<usize>,
    pub t: Language,
}

/// A box, and those under it.
struct Subtree {
    root: Node,
    subtrees: Vec<Subtree>,
}

impl Scene<'_> {
    /// The box of a gate or an event, under the given name.
    pub fn event_box(self, pick: Pick, index: usize, name: &str, more: Vec<String>) -> Node {
        let Self { built, t, .. } = self;
        let event = &built.tree.nodes[index];
        let solved = self.results.and_then(|results| results.get(Subject::Gate(index)));
        let measure = built.measure(Subject::Gate(index));
        let is_linked =
            built.tree.value_of(event).parts().iter().any(|part| matches!(part, Expr::Value(Quantity::Link(..))));
        // A value that varies with time is its average. In a large tree, only the top events have one.
        let shown = |mark: &str, at_end: f64| match self.results.map(|results| results.average(index)) {
            Some(Some(average)) => {
                t.on_average(&format!("{mark}{}", t.measured(average, measure)).replace(' ', "\u{a0}"))
            }
            Some(None) if built.varies(index) => t.at_the_end(&format!("{mark}{}", t.measured(at_end, measure))),
            None if built.varies(index) => "…".to_owned(),
            _ => format!("{mark}{}", t.measured(at_end, measure)),
        };
        let value = match (event.logic, built.value(index)) {
            (Logic::House(_), _) => t.logic(event.logic).to_owned(),
            (_, Some((value, _))) if is_linked => shown("↗ ", value),
            (_, Some((value, is_fuzzy))) => shown(if is_fuzzy { "≈ " } else { "" }, value),
            _ if built.target(Subject::Gate(index)).is_none() => {
                if event.per_year {
                    t.per_year("?")
                } else {
                    "?".to_owned()
                }
            }
            _ if solved.is_none() && self.results.is_some() => t.logic(event.logic).to_owned(),
            _ => solved.map_or("…".to_owned(), |solved| shown("", solved.at_end.value)),
        };
        let group = built.tree.group(event.group).map(|group| match group.model {
            GroupModel::BetaFactor => format!("β {}", group.code),
            GroupModel::AlphaFactor => format!("α {}", group.code),
            GroupModel::Mgl => format!("MGL {}", group.code),
        });
        let colour = if event.logic.is_gate() {
            MUTED
        } else if event.per_year {
            ANSWER
        } else {
            ACCENT
        };
        node(pick, name, [value].into_iter().chain(group).chain(more).collect(), colour, WIDTH)
    }

    pub fn node_name(self, index: usize) -> String {
        let event = &self.built.tree.nodes[index];
        format!("{} {}", event.code, event.label.get(self.t)).trim_end().to_owned()
    }

    /// For each gate whose inputs are drawn, the gate that it is drawn under there. Levels open from the top.
    fn open(self, root: usize) -> HashMap<usize, Option<ItemId>> {
        let nodes = &self.built.tree.nodes;
        let mut open = HashMap::new();
        let mut boxes = 1;
        let mut waiting = VecDeque::from([(root, None, 0)]);
        while let Some((index, parent, depth)) = waiting.pop_front() {
            let gate = &nodes[index];
            let is_usual =
                if self.lit.is_empty() { boxes + gate.inputs.len() <= AT_FIRST } else { self.lit.contains(&index) };
            let is_wanted = self.folds.get(&Pick::Node(gate.id, None)).copied().unwrap_or(is_usual || index == root);
            if is_wanted
                && !gate.inputs.is_empty()
                && depth < MOST_LEVELS
                && boxes < MOST_BOXES
                && !open.contains_key(&index)
            {
                open.insert(index, parent);
                boxes += gate.inputs.len();
                waiting.extend(gate.inputs.iter().map(|id| (self.built.index[id], Some(gate.id), depth + 1)));
            }
        }
        open
    }

    fn subtree(
        self,
        index: usize,
        parent: Option<ItemId>,
        open: &HashMap<usize, Option<ItemId>>,
        orientation: Orientation,
    ) -> Subtree {
        let event = &self.built.tree.nodes[index];
        let place = open.get(&index);
        let is_transfer = place.is_some_and(|&place| place != parent);
        // In a large tree, what has not occurred would push the cut set out of sight.
        let shows_all = self.lit.is_empty() || self.built.tree.nodes.len() <= AT_FIRST / 2;
        let inputs =
            event.inputs.iter().map(|id| self.built.index[id]).filter(|input| shows_all || self.lit.contains(input));
        let shown = Vec::from_iter(inputs.take(if place == Some(&parent) { MOST_BOXES } else { 0 }));
        let more = match event.inputs.len() - shown.len() {
            _ if is_transfer => vec![self.t.drawn_elsewhere().to_owned()],
            0 => Vec::new(),
            hidden => vec![self.t.collapsed(hidden)],
        };
        let pick = Pick::Node(event.id, parent);
        let name = self.node_name(index);
        let mut drawn = self.event_box(pick, index, &name, more);
        drawn.colour = if parent.is_none() { WARNING } else { drawn.colour };
        drawn.tip += &format!(". {}", self.t.logic(event.logic));
        drawn.is_lit = self.lit.contains(&index);
        drawn.symbol = Some(PlacedSymbol {
            symbol: if is_transfer { Symbol::Transfer } else { event.logic.into() },
            centre: (0, 0),
            is_turned: orientation == Orientation::Left,
        });
        if let Orientation::Outline(_) = orientation {
            let notes = drawn.lines.iter().filter(|(_, ink)| *ink == Ink::Note).map(|(text, _)| text.as_str());
            let notes = Vec::from_iter(notes).join("  ");
            (drawn.shape, drawn.lines) = (Shape::Row, vec![(name, Ink::Name), (notes, Ink::Note)]);
        }
        let subtrees = shown.into_iter().map(|input| self.subtree(input, Some(event.id), open, orientation)).collect();
        Subtree { root: drawn, subtrees }
    }

    /// The gates of a result that occur, one below the other.
    pub fn cut_set(self, subject: Subject) -> Diagram {
        let met = |step: &Step| if let Step::Formula(node, true) = step { Some(*node) } else { None };
        let mut roots = Vec::from_iter(if let Subject::Gate(gate) = subject { Some(gate) } else { None });
        for gate in self.built.paths_to(subject).flat_map(|path| &path.steps).filter_map(met) {
            if self.lit.contains(&gate) && !roots.contains(&gate) {
                roots.push(gate);
            }
        }
        let mut diagram = Diagram::default();
        for root in roots {
            diagram.add(self.fault_tree(root, Orientation::Down), (0, diagram.size.1));
        }
        diagram
    }

    /// The diagram's first box is the root.
    pub fn fault_tree(self, root: usize, orientation: Orientation) -> Diagram {
        let subtree = self.subtree(root, None, &self.open(root), orientation);
        let mut diagram = Diagram::default();
        if let Orientation::Outline(size) = orientation {
            subtree.outline(0, size, &mut diagram);
        } else {
            let is_down = orientation == Orientation::Down;
            let mut levels = Vec::new();
            subtree.measure(0, is_down, &mut levels);
            let starts: Vec<i32> =
                levels.iter().scan(GAP, |start, level| Some(std::mem::replace(start, *start + level + DROP))).collect();
            let length = levels.iter().map(|level| level + DROP).sum::<i32>() + GAP - (DROP - 2 * REACH - 2 * GAP);
            let grid = Levels { is_down, sizes: &levels, starts: &starts, length };
            let breadth = subtree.place(0, GAP, &grid, &mut diagram).1;
            diagram.size = if is_down { (breadth, length) } else { (length, breadth) };
        }
        diagram
    }
}

/// Each level's size and start, and the whole length, measured along the tree's depth.
struct Levels<'a> {
    is_down: bool,
    sizes: &'a [i32],
    starts: &'a [i32],
    length: i32,
}

impl Levels<'_> {
    fn point(&self, across: i32, along: i32) -> (i32, i32) {
        if self.is_down { (across, along) } else { (self.length - along, across) }
    }
}

impl Subtree {
    fn measure(&self, depth: usize, is_down: bool, levels: &mut Vec<i32>) {
        levels.resize(levels.len().max(depth + 1), 0);
        let [_, _, width, height] = self.root.frame;
        levels[depth] = levels[depth].max(if is_down { height } else { width });
        for subtree in &self.subtrees {
            subtree.measure(depth + 1, is_down, levels);
        }
    }

    /// The size of the root's box across the tree.
    fn breadth(&self, is_down: bool) -> i32 {
        let [_, _, width, height] = self.root.frame;
        if is_down { width } else { height }
    }

    /// Places the boxes from `edge` on, across the tree. Returns the root's middle, and where the next can start.
    fn place(self, depth: usize, edge: i32, levels: &Levels, diagram: &mut Diagram) -> (i32, i32) {
        let index = diagram.nodes.len();
        let breadth = self.breadth(levels.is_down);
        let start = levels.starts[depth];
        let end = start + levels.sizes[depth];
        let is_lit = self.root.is_lit;
        diagram.nodes.push(self.root);
        // One input that is narrower than its gate is centred on it.
        let least = self.subtrees.iter().map(|subtree| subtree.breadth(levels.is_down) + GAP).sum::<i32>() - GAP;
        let mut next = edge + (breadth - least).max(0) / 2;
        let mut inputs = Vec::new();
        for subtree in self.subtrees {
            let is_input_lit = subtree.root.is_lit;
            let (middle, after) = subtree.place(depth + 1, next, levels, diagram);
            next = after;
            inputs.push((middle, is_input_lit));
        }
        let middle =
            inputs.first().zip(inputs.last()).map_or(0, |(first, last)| (first.0 + last.0) / 2).max(edge + breadth / 2);
        let bus = end + DROP - GAP;
        diagram.wires.push(vec![levels.point(middle, end), levels.point(middle, end + GAP)]);
        for (input, is_input_lit) in inputs {
            let wire = [(middle, end), (middle, bus), (input, bus), (input, bus + GAP)]
                .map(|(across, along)| levels.point(across, along));
            let wires = if is_lit && is_input_lit { &mut diagram.lit_wires } else { &mut diagram.wires };
            wires.push(wire.into());
        }
        let placed = &mut diagram.nodes[index];
        let (x, y) = levels.point(middle - breadth / 2, if levels.is_down { start } else { end });
        placed.frame = if levels.is_down { [x, y, breadth, end - start] } else { [x, y, end - start, breadth] };
        if let Some(symbol) = &mut placed.symbol {
            symbol.centre = levels.point(middle, end + 6 + REACH);
        }
        (middle, next.max(middle + breadth - breadth / 2 + GAP))
    }

    fn outline(self, depth: i32, size: i32, diagram: &mut Diagram) {
        const ROW: i32 = 34;
        const INDENT: i32 = 22;
        let Self { mut root, subtrees } = self;
        let x = GAP + REACH + INDENT * depth;
        let y = GAP + ROW * diagram.nodes.len() as i32;
        let left = x + REACH + 6;
        root.frame = [left, y, (size - GAP - left).max(220), ROW - 6];
        root.lines[0].0 = fit(&root.lines[0].0, root.frame[2] - width(&root.lines[1].0) - 5 * PAD);
        if let Some(symbol) = &mut root.symbol {
            symbol.centre = (x, y + ROW / 2 - 2);
        }
        diagram.size = (diagram.size.0.max(left + root.frame[2] + GAP), y + ROW + 4);
        diagram.nodes.push(root);
        for subtree in subtrees {
            let below = GAP + ROW * diagram.nodes.len() as i32 + ROW / 2 - 3;
            diagram.wires.push(vec![(x, y + ROW / 2), (x, below), (x + INDENT, below)]);
            subtree.outline(depth + 1, size, diagram);
        }
    }
}
