//! The bowtie diagram. Each path is a row of boxes, and what degrades a barrier hangs below it in its column.

use std::collections::HashSet;

use super::Pick;
use crate::base::id::ItemId;
use crate::base::label::Language;
use crate::kit::figure::canvas::{ACCENT, ANSWER, DANGER, MUTED, WARNING, YELLOW};
use crate::kit::figure::diagram::{Diagram, Node, Shape, node};
use crate::risk::matrix::frequency_class;
use crate::risk::quantity::Quantity;
use crate::studies::bowtie::analysis::{Analysed, Case, Judgement};
use crate::studies::bowtie::model::{Health, Role, Spot};

const WIDTH: i32 = 112;
const GAP: i32 = 10;
/// The width in which the paths fan in to the top event.
const FAN: i32 = 36;
/// The distance from a box's top to the path that runs through it.
const SPINE: i32 = 16;

struct Planner<'a> {
    analysed: &'a Analysed,
    modes: Case<'a>,
    collapsed: &'a HashSet<ItemId>,
    t: Language,
}

impl Planner<'_> {
    fn frequency(&self, frequency: Option<f64>) -> Vec<String> {
        let t = self.t;
        frequency.map_or_else(
            || vec![t.per_year("?")],
            |rate| vec![t.per_year(&t.number(rate)), t.frequency_word(frequency_class(rate)).to_owned()],
        )
    }

    fn shown(&self, index: usize) -> &[usize] {
        if self.collapsed.contains(&self.analysed.element(index).id) { &[] } else { &self.analysed.children[index] }
    }

    /// `after` is what the box says below its own number.
    fn element(&self, path: usize, index: usize, after: Vec<String>, width: i32) -> Node<Pick> {
        let t = self.t;
        let element = self.analysed.element(index);
        let earns_credit = self.analysed.earns_credit_on(path, index);
        let mark = match element.quantity {
            Some(Quantity::Link(..)) => "↗ ",
            Some(Quantity::Given(given)) if given.area() > 0.0 => "≈ ",
            _ => "",
        };
        let value = match (element.role, self.modes.values[index]) {
            (Role::Threat | Role::Consequence, _) => None,
            _ if !earns_credit => Some(t.no_credit().to_owned()),
            (Role::Barrier | Role::Control, None) => Some("PFD ?".to_owned()),
            (Role::Barrier | Role::Control, Some(_)) => {
                Some(format!("PFD {mark}{}", t.number(self.modes.layer(index))))
            }
            (_, value) => value.map(|value| format!("p {mark}{}", t.number(value))),
        };
        let health = (element.facts.health != Health::Good)
            .then(|| t.healths().split('|').nth(element.facts.health as usize))
            .flatten();
        let hidden = self.analysed.children[index].len() - self.shown(index).len();
        let mut notes = Vec::from_iter(
            value
                .into_iter()
                .chain(health.map(str::to_owned))
                .chain(after)
                .chain((hidden > 0).then(|| t.collapsed(hidden))),
        );
        let is_linked_threat = element.role == Role::Threat && matches!(element.quantity, Some(Quantity::Link(..)));
        if is_linked_threat && let Some(frequency) = notes.first_mut() {
            frequency.insert_str(0, mark);
        }
        let colour = match element.role {
            Role::Threat => ANSWER,
            Role::Consequence => DANGER,
            Role::Barrier | Role::Control => MUTED,
            Role::Condition => ACCENT,
            Role::Degradation => YELLOW,
        };
        let pick = Pick::At(Spot { path: self.analysed.element(path).id, element: element.id });
        let name = format!("{} {}", element.code, element.label.get(t));
        Node { is_idle: !earns_credit, ..node(pick, name.trim(), notes, colour, width) }
    }

    /// A path's columns from left to right. Each is a box and what hangs below it.
    fn columns(&self, path: usize, judgement: Option<&Judgement>) -> Vec<Vec<Node<Pick>>> {
        let layer = |(place, &index): (usize, &usize)| {
            let after = if judgement.is_some() {
                self.modes.consequence_after(path, place + 1)
            } else {
                self.modes.threat_after(path, place + 1)
            };
            let below = self.shown(index).iter().flat_map(|&factor| {
                let controls =
                    self.shown(factor).iter().map(move |&control| self.element(path, control, Vec::new(), WIDTH - 12));
                [self.element(path, factor, Vec::new(), WIDTH)].into_iter().chain(controls)
            });
            [self.element(path, index, self.frequency(after), WIDTH)].into_iter().chain(below).collect()
        };
        let mut columns: Vec<Vec<Node<Pick>>> = self.shown(path).iter().enumerate().map(layer).collect();
        let frequency = judgement.map_or(self.modes.values[path], |judgement| judgement.frequency);
        let mut end = self.element(path, path, self.frequency(frequency), WIDTH);
        if let Some(&Judgement { verdict, pessimistic, .. }) = judgement {
            end.add_verdict(self.t.tolerability(verdict), verdict);
            if let Some(worse) = pessimistic {
                end.add_verdict(&self.t.pessimists_say(self.t.tolerability(worse)), worse);
            }
        }
        columns.insert(if judgement.is_some() { columns.len() } else { 0 }, vec![end]);
        columns
    }
}

pub fn lay_out(
    analysed: &Analysed,
    judgements: &[Judgement],
    collapsed: &HashSet<ItemId>,
    t: Language,
) -> Diagram<Pick> {
    let planner = Planner { analysed, modes: analysed.at_modes(), collapsed, t };
    let sides: [Vec<_>; 2] = [
        analysed.threats.iter().map(|&threat| planner.columns(threat, None)).collect(),
        judgements.iter().map(|judgement| planner.columns(judgement.consequence, Some(judgement))).collect(),
    ];
    let row_height = |row: &Vec<Vec<Node<Pick>>>| {
        row.iter().map(|column| column.iter().map(|card| card.frame[3] + GAP).sum::<i32>()).max().unwrap_or(0) + GAP
    };
    let [left, right] =
        sides.each_ref().map(|rows| rows.iter().map(Vec::len).max().unwrap_or(1) as i32 * (WIDTH + GAP) - GAP);
    let heights = sides.each_ref().map(|rows| rows.iter().map(row_height).sum::<i32>() - 2 * GAP);

    let bowtie = &analysed.bowtie;
    let mut hazard = node(Pick::Hazard, bowtie.hazard.or(t, t.hazard()), Vec::new(), YELLOW, WIDTH);
    hazard.is_striped = true;
    let mut top = node(
        Pick::TopEvent,
        bowtie.top_event.or(t, t.top_event()),
        planner.frequency(planner.modes.top_event()),
        WARNING,
        WIDTH + 12,
    );
    top.shape = Shape::Round;
    let middle = (heights[0].max(heights[1]) / 2).max(hazard.frame[3] + 20 + top.frame[3] / 2) + GAP;
    let centre = GAP + left + FAN;
    (top.frame[0], top.frame[1]) = (centre, middle - top.frame[3] / 2);
    (hazard.frame[0], hazard.frame[1]) = (centre + 6, top.frame[1] - 20 - hazard.frame[3]);
    let start = centre + top.frame[2] + FAN;
    let mut wires =
        vec![vec![(centre + top.frame[2] / 2, top.frame[1] - 20), (centre + top.frame[2] / 2, top.frame[1])]];
    let mut nodes = vec![hazard, top];

    for (side, rows) in sides.into_iter().enumerate() {
        let is_threat_side = side == 0;
        let mut y = middle - heights[side] / 2;
        for row in rows {
            let height = row_height(&row);
            let last = row.len() - 1;
            let spine = if is_threat_side {
                [GAP + WIDTH, GAP + left, centre]
            } else {
                [start + right - WIDTH, start, start - FAN]
            };
            let first_x = if is_threat_side { GAP } else { start };
            wires.push(vec![(spine[0], y + SPINE), (spine[1], y + SPINE), (spine[2], middle)]);
            for (place, column) in row.into_iter().enumerate() {
                // Consequences line up at the right edge.
                let x = if !is_threat_side && place == last {
                    start + right - WIDTH
                } else {
                    first_x + place as i32 * (WIDTH + GAP)
                };
                let mut below = y;
                for mut card in column {
                    if below > y {
                        wires.push(vec![(x + WIDTH / 2, below - GAP), (x + WIDTH / 2, below)]);
                    }
                    (card.frame[0], card.frame[1]) = (x + WIDTH - card.frame[2], below);
                    below += card.frame[3] + GAP;
                    nodes.push(card);
                }
            }
            y += height;
        }
    }
    let bottom = nodes.iter().map(|card| card.frame[1] + card.frame[3]).max().unwrap_or(0);
    Diagram { size: (start + right + GAP, bottom + GAP), nodes, wires, lit_wires: Vec::new() }
}
