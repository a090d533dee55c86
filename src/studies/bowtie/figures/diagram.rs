//! The bowtie diagram. Each path is a row of boxes, and what degrades a barrier hangs below it in its column.

use std::collections::HashSet;

use plotters::prelude::RGBColor;

use super::Pick;
use crate::base::id::ItemId;
use crate::base::label::Language;
use crate::kit::figure::Size;
use crate::kit::figure::canvas::{ACCENT, ANSWER, DANGER, MUTED, WARNING, YELLOW};
use crate::kit::figure::diagram::{Diagram, Node, Shape, node};
use crate::risk::matrix::frequency_class;
use crate::risk::quantity::Quantity;
use crate::studies::bowtie::analysis::{Analysed, Case, ConsequenceRisk};
use crate::studies::bowtie::model::{Health, Role, Spot};

const BOX_WIDTH: i32 = 112;
const GAP: i32 = 10;
/// The width in which the paths fan in to the top event.
const FAN: i32 = 36;
/// The distance from a box's top to the path that runs through it.
const SPINE: i32 = 16;
/// The space between the hazard and the top event below it.
const HAZARD_GAP: i32 = 20;

/// A box, and those that hang below it.
type Stack = Vec<Node<Pick>>;
/// A path's stacks from left to right.
type Row = Vec<Stack>;

/// Makes the boxes with their texts and sizes, before they have places.
struct Boxes<'a> {
    analysed: &'a Analysed,
    modes: Case<'a>,
    collapsed: &'a HashSet<ItemId>,
    t: Language,
}

impl Boxes<'_> {
    /// A frequency per year, as a number and in words.
    fn frequency_notes(&self, frequency: Option<f64>) -> Vec<String> {
        let t = self.t;
        match frequency {
            Some(known) => vec![t.per_year(&t.number(known)), t.frequency_word(frequency_class(known)).to_owned()],
            None => vec![t.per_year("?")],
        }
    }

    /// What hangs from an element, unless it is collapsed.
    fn shown_children(&self, index: usize) -> &[usize] {
        if self.collapsed.contains(&self.analysed.element(index).id) { &[] } else { &self.analysed.children[index] }
    }

    /// The line with an element's own probability. `None` for a path, and for a blank that is not a PFD.
    fn probability_note(&self, path: usize, index: usize) -> Option<String> {
        let t = self.t;
        let element = self.analysed.element(index);
        let mark = quantity_mark(element.quantity);
        match (element.role, self.modes.values[index]) {
            (Role::Threat | Role::Consequence, _) => None,
            _ if !self.analysed.earns_credit_on(path, index) => Some(t.no_credit().to_owned()),
            (Role::Barrier | Role::Control, None) => Some("PFD ?".to_owned()),
            (Role::Barrier | Role::Control, Some(_)) => {
                Some(format!("PFD {mark}{}", t.number(self.modes.layer_probability(index))))
            }
            (_, probability) => probability.map(|probability| format!("p {mark}{}", t.number(probability))),
        }
    }

    /// The box of an element on a path. `frequency_notes` go below its own number.
    fn element(&self, path: usize, index: usize, frequency_notes: Vec<String>, width: i32) -> Node<Pick> {
        let t = self.t;
        let element = self.analysed.element(index);
        let mut notes = Vec::from_iter(self.probability_note(path, index));
        if element.facts.health != Health::Good {
            notes.push(t.barrier_health(element.facts.health).to_owned());
        }
        notes.extend(frequency_notes);
        let hidden = self.analysed.children[index].len() - self.shown_children(index).len();
        if hidden > 0 {
            notes.push(t.collapsed(hidden));
        }
        let is_linked_threat = element.role == Role::Threat && matches!(element.quantity, Some(Quantity::Link(..)));
        if is_linked_threat && let Some(frequency) = notes.first_mut() {
            frequency.insert_str(0, quantity_mark(element.quantity));
        }
        let pick = Pick::At(Spot { path: self.analysed.element(path).id, element: element.id });
        let name = format!("{} {}", element.code, element.label.get(t));
        let is_idle = !self.analysed.earns_credit_on(path, index);
        Node { is_idle, ..node(pick, name.trim(), notes, colour_of(element.role), width) }
    }

    /// A layer with the frequency that is left after it, and below it each degradation factor with its controls.
    fn layer_stack(&self, path: usize, layer: usize, frequency_after: Option<f64>) -> Stack {
        let mut stack = vec![self.element(path, layer, self.frequency_notes(frequency_after), BOX_WIDTH)];
        for &factor in self.shown_children(layer) {
            stack.push(self.element(path, factor, Vec::new(), BOX_WIDTH));
            for &control in self.shown_children(factor) {
                stack.push(self.element(path, control, Vec::new(), BOX_WIDTH - 12));
            }
        }
        stack
    }

    /// The threat, and then its layers.
    fn threat_row(&self, threat: usize) -> Row {
        let frequency = self.frequency_notes(self.modes.values[threat]);
        let mut row = vec![vec![self.element(threat, threat, frequency, BOX_WIDTH)]];
        for (place, &layer) in self.shown_children(threat).iter().enumerate() {
            row.push(self.layer_stack(threat, layer, self.modes.threat_frequency_after(threat, place + 1)));
        }
        row
    }

    /// The layers, and then the consequence with its verdict.
    fn consequence_row(&self, risk: &ConsequenceRisk) -> Row {
        let (t, path) = (self.t, risk.consequence);
        let mut row = Vec::new();
        for (place, &layer) in self.shown_children(path).iter().enumerate() {
            row.push(self.layer_stack(path, layer, self.modes.consequence_frequency_after(path, place + 1)));
        }
        let mut consequence = self.element(path, path, self.frequency_notes(risk.frequency), BOX_WIDTH);
        consequence.add_verdict(t.tolerability(risk.verdict), risk.verdict);
        if let Some(worse) = risk.pessimistic {
            consequence.add_verdict(&t.pessimists_say(t.tolerability(worse)), worse);
        }
        row.push(vec![consequence]);
        row
    }

    fn hazard(&self) -> Node<Pick> {
        let name = self.analysed.bowtie.hazard.or(self.t, self.t.hazard());
        Node { is_striped: true, ..node(Pick::Hazard, name, Vec::new(), YELLOW, BOX_WIDTH) }
    }

    fn top_event(&self) -> Node<Pick> {
        let name = self.analysed.bowtie.top_event.or(self.t, self.t.top_event());
        let notes = self.frequency_notes(self.modes.top_event_frequency());
        Node { shape: Shape::Round, ..node(Pick::TopEvent, name, notes, WARNING, BOX_WIDTH + 12) }
    }
}

/// The sign before a number that is linked, or vague.
fn quantity_mark(quantity: Option<Quantity>) -> &'static str {
    match quantity {
        Some(Quantity::Link(..)) => "↗ ",
        Some(Quantity::Given(given)) if given.area() > 0.0 => "≈ ",
        _ => "",
    }
}

fn colour_of(role: Role) -> RGBColor {
    match role {
        Role::Threat => ANSWER,
        Role::Consequence => DANGER,
        Role::Barrier | Role::Control => MUTED,
        Role::Condition => ACCENT,
        Role::Degradation => YELLOW,
    }
}

/// The height of a row's tallest stack, with the gaps below it.
fn row_height(row: &Row) -> i32 {
    let stack_height = |stack: &Stack| stack.iter().map(|node| node.frame.height + GAP).sum::<i32>();
    row.iter().map(stack_height).max().unwrap_or(0) + GAP
}

/// The room that the rows on one side of the top event take. A side with no rows is still one box wide.
fn wing_size(rows: &[Row]) -> Size {
    let most_stacks = rows.iter().map(Vec::len).max().unwrap_or(1) as i32;
    Size { width: most_stacks * (BOX_WIDTH + GAP) - GAP, height: rows.iter().map(row_height).sum::<i32>() - 2 * GAP }
}

/// The boxes and wires that have their places.
struct Layout {
    nodes: Vec<Node<Pick>>,
    wires: Vec<Vec<(i32, i32)>>,
    /// The height at which the paths meet the top event.
    middle: i32,
}

impl Layout {
    /// Places a stack's boxes downwards, joined by wires. A narrower box keeps to the right.
    fn add_stack(&mut self, stack: Stack, left: i32, top: i32) {
        let mut y = top;
        for mut node in stack {
            if y > top {
                self.wires.push(vec![(left + BOX_WIDTH / 2, y - GAP), (left + BOX_WIDTH / 2, y)]);
            }
            node.frame.left = left + BOX_WIDTH - node.frame.width;
            node.frame.top = y;
            y += node.frame.height + GAP;
            self.nodes.push(node);
        }
    }

    fn add_threats(&mut self, rows: Vec<Row>, wing: Size) {
        let right = GAP + wing.width;
        let mut y = self.middle - wing.height / 2;
        for row in rows {
            let height = row_height(&row);
            self.wires.push(vec![(GAP + BOX_WIDTH, y + SPINE), (right, y + SPINE), (right + FAN, self.middle)]);
            for (place, stack) in (0..).zip(row) {
                self.add_stack(stack, GAP + place * (BOX_WIDTH + GAP), y);
            }
            y += height;
        }
    }

    /// The layers start at `left`, and the consequences line up at the wing's right edge.
    fn add_consequences(&mut self, rows: Vec<Row>, wing: Size, left: i32) {
        let last_left = left + wing.width - BOX_WIDTH;
        let mut y = self.middle - wing.height / 2;
        for row in rows {
            let height = row_height(&row);
            let last = row.len() as i32 - 1;
            self.wires.push(vec![(last_left, y + SPINE), (left, y + SPINE), (left - FAN, self.middle)]);
            for (place, stack) in (0..).zip(row) {
                self.add_stack(stack, if place == last { last_left } else { left + place * (BOX_WIDTH + GAP) }, y);
            }
            y += height;
        }
    }
}

/// Lays out the threats on the left, the top event under its hazard, and the consequences on the right.
/// What hangs from a `collapsed` element is left out.
pub fn lay_out(
    analysed: &Analysed,
    risks: &[ConsequenceRisk],
    collapsed: &HashSet<ItemId>,
    t: Language,
) -> Diagram<Pick> {
    let boxes = Boxes { analysed, modes: analysed.at_modes(), collapsed, t };
    let threat_rows: Vec<Row> = analysed.threats.iter().map(|&threat| boxes.threat_row(threat)).collect();
    let consequence_rows: Vec<Row> = risks.iter().map(|risk| boxes.consequence_row(risk)).collect();
    let (left_wing, right_wing) = (wing_size(&threat_rows), wing_size(&consequence_rows));

    let (mut hazard, mut top_event) = (boxes.hazard(), boxes.top_event());
    let room_for_hazard = hazard.frame.height + HAZARD_GAP + top_event.frame.height / 2;
    let middle = (left_wing.height.max(right_wing.height) / 2).max(room_for_hazard) + GAP;
    top_event.frame.left = GAP + left_wing.width + FAN;
    top_event.frame.top = middle - top_event.frame.height / 2;
    let knot = top_event.frame;
    hazard.frame.left = knot.left + 6;
    hazard.frame.top = knot.top - HAZARD_GAP - hazard.frame.height;
    let hazard_wire = vec![(knot.centre_x(), knot.top - HAZARD_GAP), (knot.centre_x(), knot.top)];

    let mut layout = Layout { nodes: vec![hazard, top_event], wires: vec![hazard_wire], middle };
    layout.add_threats(threat_rows, left_wing);
    layout.add_consequences(consequence_rows, right_wing, knot.right() + FAN);
    let bottom = layout.nodes.iter().map(|node| node.frame.bottom()).fold(0, i32::max);
    let size = Size { width: knot.right() + FAN + right_wing.width + GAP, height: bottom + GAP };
    Diagram { size, nodes: layout.nodes, wires: layout.wires, ..Diagram::default() }
}
