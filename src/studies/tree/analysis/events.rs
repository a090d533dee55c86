//! The engine's events. A member of a common-cause group occurs if it fails alone, or together with others.

use super::logic::Formula;
use crate::engine::fault_tree::{Event, Function, Graph, Literal, Tape};
use crate::studies::tree::model::{CommonCause, GroupModel, Tree};

/// The probability of an event that has no number. It only orders cut sets, and no result that uses it is given.
const PLACEHOLDER_PROBABILITY: f64 = 0.01;

/// What one of the engine's events stands for. The numbers are positions in the tree's lists.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Origin {
    /// A basic event. For a member of a group, this is its failing alone.
    Node(usize),
    /// A common cause. Its code names the members that it fails, unless it always fails them all.
    Group { group: usize, code: String },
}

/// A part of a group's total Q. Qₖ is the probability of the event that fails a given k of its members.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Share {
    /// The term of Qₖ/Q.
    pub fraction: usize,
    /// The term of Qₖ.
    pub probability: usize,
}

/// The terms of a group's numbers.
pub(super) struct GroupTerms {
    pub total: usize,
    /// The factors, from the lowest level up.
    pub factors: Vec<usize>,
}

impl GroupTerms {
    /// Adds the term `Σ i·αᵢ`.
    pub fn weighted_alphas(&self, tape: &mut Tape) -> usize {
        let mut sum = tape.constant(0.0);
        for (&alpha, level) in self.factors.iter().zip(1u32..) {
            let level = tape.constant(level.into());
            let part = tape.join(Function::Mul, &[level, alpha]);
            sum = tape.join(Function::Add, &[sum, part]);
        }
        sum
    }

    /// Adds the terms of the share for k = `level` of m = `members`.
    /// - Beta factor: `Q₁ = (1 − β)·Q` and `Qₘ = β·Q`.
    /// - Alpha factors, not staggered: `Qₖ = k·αₖ·Q / (C(m−1, k−1)·Σ i·αᵢ)`.
    /// - MGL: `Qₖ = ρ₁⋯ρₖ·(1 − ρₖ₊₁)·Q / C(m−1, k−1)`, with ρ₁ = 1 and ρₘ₊₁ = 0.
    fn share(&self, model: GroupModel, level: usize, members: usize, tape: &mut Tape) -> Share {
        let combinations = || (1..level).map(|taken| (members - taken) as f64 / taken as f64).product::<f64>();
        let one = tape.constant(1.0);
        let fraction = match model {
            GroupModel::BetaFactor if level == 1 => tape.join(Function::Sub, &[one, self.factors[0]]),
            GroupModel::BetaFactor => self.factors[0],
            GroupModel::AlphaFactor => {
                let sum = self.weighted_alphas(tape);
                let coefficient = tape.constant(level as f64 / combinations());
                let ratio = tape.join(Function::Div, &[self.factors[level - 1], sum]);
                tape.join(Function::Mul, &[coefficient, ratio])
            }
            GroupModel::Mgl => {
                let mut parts = self.factors[..level - 1].to_vec();
                if let Some(&next) = self.factors.get(level - 1) {
                    parts.push(tape.join(Function::Sub, &[one, next]));
                }
                parts.push(tape.constant(1.0 / combinations()));
                parts[1..].iter().fold(parts[0], |product, &part| tape.join(Function::Mul, &[product, part]))
            }
        };
        Share { fraction, probability: tape.join(Function::Mul, &[fraction, self.total]) }
    }
}

/// The sets of two or more members that one cause can fail. A beta-factor group's common event exists even for one.
fn subsets(model: GroupModel, members: &[usize]) -> Vec<Vec<usize>> {
    if model == GroupModel::BetaFactor {
        return vec![members.to_vec()];
    }
    let mut subsets = Vec::new();
    // Each bit of the mask says whether one member is in the subset.
    for mask in 0usize..1 << members.len() {
        if mask.count_ones() > 1 {
            let chosen = (0..members.len()).filter(|bit| mask >> bit & 1 == 1);
            subsets.push(chosen.map(|bit| members[bit]).collect());
        }
    }
    subsets
}

/// A tree's basic events and common causes, as the engine has them.
#[derive(Default)]
pub(super) struct Events {
    pub for_engine: Vec<Event>,
    /// What each of `for_engine` stands for.
    pub origins: Vec<Origin>,
    /// For each group, its shares, from that of one member alone. Empty while it lacks a number.
    pub shares: Vec<Vec<Share>>,
    /// The formula of each node that is a basic event, except the members of a group that is too large.
    pub formulas: Vec<Option<Formula>>,
}

/// What makes a basic event occur.
struct Causes {
    /// The term of its failing alone. `None` while it has no number.
    alone: Option<usize>,
    /// The common causes that fail it.
    common: Vec<Literal>,
}

impl Events {
    /// Adds the tree's events to the graph, and its groups' shares to the tape.
    pub fn of(
        tree: &Tree,
        node_terms: &[Option<usize>],
        group_terms: &[Option<GroupTerms>],
        graph: &mut Graph,
        tape: &mut Tape,
    ) -> Self {
        let mut causes = Vec::new();
        for (node, &alone) in tree.nodes.iter().zip(node_terms) {
            causes.push(node.logic.has_number().then_some(Causes { alone, common: Vec::new() }));
        }
        let mut builder = EventBuilder { tree, graph, tape, causes, events: Self::default() };
        for (group, members) in tree.members().iter().enumerate() {
            let shares = builder.add_group(group, members, group_terms[group].as_ref());
            builder.events.shares.push(shares);
        }
        for node in 0..tree.nodes.len() {
            let formula = builder.add_basic_event(node);
            builder.events.formulas.push(formula);
        }
        builder.events
    }
}

struct EventBuilder<'a> {
    tree: &'a Tree,
    graph: &'a mut Graph,
    tape: &'a mut Tape,
    /// For each node. `None` for one that gets no formula here.
    causes: Vec<Option<Causes>>,
    events: Events,
}

impl EventBuilder<'_> {
    /// Adds a group's common causes, and returns its shares.
    fn add_group(&mut self, position: usize, members: &[usize], terms: Option<&GroupTerms>) -> Vec<Share> {
        let group = &self.tree.groups[position];
        let is_beta = group.model == GroupModel::BetaFactor;
        if !is_beta && members.len() > GroupModel::MOST_MEMBERS {
            for &member in members {
                self.causes[member] = None;
            }
            return Vec::new();
        }
        // A beta factor has two levels: one member alone, and all together.
        let levels = if is_beta { 2 } else { members.len() };
        let shares: Vec<Share> = match terms {
            Some(terms) => {
                (1..=levels).map(|level| terms.share(group.model, level, members.len(), self.tape)).collect()
            }
            None => Vec::new(),
        };
        let term_of_level = |level: usize| shares.get(level - 1).map(|share| share.probability);
        for subset in subsets(group.model, members) {
            let term = term_of_level(if is_beta { 2 } else { subset.len() });
            let origin = Origin::Group { group: position, code: self.common_cause_code(group, &subset) };
            let common_cause = self.add_event(origin, term);
            for member in subset {
                if let Some(causes) = &mut self.causes[member] {
                    causes.common.push(common_cause);
                }
            }
        }
        for &member in members {
            if let Some(causes) = &mut self.causes[member] {
                causes.alone = term_of_level(1);
            }
        }
        shares
    }

    /// `Pumps` with a beta factor, and otherwise `Pumps [A, B]`.
    fn common_cause_code(&self, group: &CommonCause, subset: &[usize]) -> String {
        if group.model == GroupModel::BetaFactor {
            return group.code.clone();
        }
        let codes = Vec::from_iter(subset.iter().map(|&member| &*self.tree.nodes[member].code));
        format!("{} [{}]", group.code, codes.join(", "))
    }

    /// Returns the node's formula: that it fails alone, or by any of its common causes.
    fn add_basic_event(&mut self, node: usize) -> Option<Formula> {
        let Causes { alone: term, common } = self.causes[node].take()?;
        let alone = self.add_event(Origin::Node(node), term);
        Some(Formula {
            literal: if common.is_empty() { alone } else { self.graph.or([alone].into_iter().chain(common)) },
            is_frequency: self.tree.nodes[node].per_year,
            is_timed: term.is_some_and(|term| self.tape.natures[term].is_timed),
            lacks_number: term.is_none(),
        })
    }

    fn add_event(&mut self, origin: Origin, term: Option<usize>) -> Literal {
        let term = term.unwrap_or_else(|| self.tape.constant(PLACEHOLDER_PROBABILITY));
        let is_frequency = matches!(origin, Origin::Node(node) if self.tree.nodes[node].per_year);
        self.events.origins.push(origin);
        self.events.for_engine.push(Event { term, is_frequency });
        self.graph.event(self.events.for_engine.len() - 1)
    }
}
