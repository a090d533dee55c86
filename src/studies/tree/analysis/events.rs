//! The engine's events. A member of a common-cause group occurs if it fails alone, or together with others.

use super::Origin;
use super::logic::Formula;
use crate::engine::fault_tree::{Event, Function, Graph, Literal, Tape};
use crate::studies::tree::model::{GroupModel, Tree};

/// The probability of an event that has no number. It only orders cut sets, and no result that rests on it is given.
const STAND_IN: f64 = 0.01;

/// The terms of Qₖ/Q and of Qₖ, where Qₖ is the probability of the event that fails a given k members of a group.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Share {
    pub fraction: usize,
    pub probability: usize,
}

/// The terms of a group's numbers.
pub(super) struct GroupTerms {
    pub total: usize,
    /// The factors, from the lowest level up.
    pub factors: Vec<usize>,
}

impl GroupTerms {
    /// `Σ i·αᵢ`.
    pub fn weighted_alphas(&self, tape: &mut Tape) -> usize {
        let mut sum = tape.constant(0.0);
        for (&alpha, level) in self.factors.iter().zip(1u32..) {
            let level = tape.constant(level.into());
            let part = tape.join(Function::Mul, &[level, alpha]);
            sum = tape.join(Function::Add, &[sum, part]);
        }
        sum
    }

    /// For k of m members. Beta factor: `Q₁ = (1 − β)·Q` and `Qₘ = β·Q`. Alpha factors, not staggered:
    /// `Qₖ = k·αₖ·Q / (C(m−1, k−1)·Σ i·αᵢ)`. MGL: `Qₖ = ρ₁⋯ρₖ·(1 − ρₖ₊₁)·Q / C(m−1, k−1)`, with ρ₁ = 1 and ρₘ₊₁ = 0.
    fn share(&self, model: GroupModel, level: usize, members: usize, tape: &mut Tape) -> Share {
        let ways = || (1..level).map(|taken| (members - taken) as f64 / taken as f64).product::<f64>();
        let one = tape.constant(1.0);
        let parts = match model {
            GroupModel::BetaFactor if level == 1 => vec![tape.join(Function::Sub, &[one, self.factors[0]])],
            GroupModel::BetaFactor => vec![self.factors[0]],
            GroupModel::AlphaFactor => {
                let sum = self.weighted_alphas(tape);
                vec![tape.constant(level as f64 / ways()), tape.join(Function::Div, &[self.factors[level - 1], sum])]
            }
            GroupModel::Mgl => {
                let no_more = self.factors.get(level - 1).map(|&next| tape.join(Function::Sub, &[one, next]));
                self.factors[..level - 1].iter().copied().chain(no_more).chain([tape.constant(1.0 / ways())]).collect()
            }
        };
        let fraction =
            parts.into_iter().reduce(|product, part| tape.join(Function::Mul, &[product, part])).unwrap_or(one);
        Share { fraction, probability: tape.join(Function::Mul, &[fraction, self.total]) }
    }
}

/// The sets of two or more members that one cause can fail. A beta-factor group's common event exists even for one.
fn subsets(model: GroupModel, members: &[usize]) -> Vec<Vec<usize>> {
    if model == GroupModel::BetaFactor {
        return vec![members.to_vec()];
    }
    let subset = |bits: usize| {
        members.iter().enumerate().filter(move |(place, _)| bits >> place & 1 == 1).map(|(_, &node)| node).collect()
    };
    (0usize..1 << members.len()).filter(|bits| bits.count_ones() > 1).map(subset).collect()
}

pub(super) struct Events<'a> {
    pub graph: &'a mut Graph,
    pub tape: &'a mut Tape,
    pub events: Vec<Event>,
    pub origins: Vec<Origin>,
    /// For each group, its shares, from that of one member alone. Empty while it lacks a number.
    pub shares: Vec<Vec<Share>>,
}

impl Events<'_> {
    fn add(&mut self, origin: Origin, term: Option<usize>, is_frequency: bool) -> Literal {
        let term = term.unwrap_or_else(|| self.tape.constant(STAND_IN));
        self.origins.push(origin);
        self.events.push(Event { term, is_frequency });
        self.graph.event(self.events.len() - 1)
    }

    /// A formula for each basic event, except the members of a group that is too large.
    pub fn formulas(
        &mut self,
        tree: &Tree,
        nodes: &[Option<usize>],
        groups: &[Option<GroupTerms>],
    ) -> Vec<Option<Formula>> {
        let mut formulas = vec![None; tree.nodes.len()];
        let mut terms = nodes.to_vec();
        let mut causes = vec![Some(Vec::new()); tree.nodes.len()];
        for (place, members) in tree.members().into_iter().enumerate() {
            let group = &tree.groups[place];
            let levels = match group.model {
                GroupModel::BetaFactor => 2,
                _ if members.len() <= GroupModel::MOST_MEMBERS => members.len(),
                _ => {
                    for &member in &members {
                        causes[member] = None;
                    }
                    self.shares.push(Vec::new());
                    continue;
                }
            };
            let share = |level| Some(groups[place].as_ref()?.share(group.model, level, members.len(), self.tape));
            let shares = Vec::from_iter((1..=levels).filter_map(share));
            for subset in subsets(group.model, &members) {
                let (level, code) = if group.model == GroupModel::BetaFactor {
                    (2, group.code.clone())
                } else {
                    let codes = Vec::from_iter(subset.iter().map(|&member| &*tree.nodes[member].code));
                    (subset.len(), format!("{} [{}]", group.code, codes.join(", ")))
                };
                let term = shares.get(level - 1).map(|share| share.probability);
                let together = self.add(Origin::Group { group: place, code }, term, false);
                for member in subset {
                    causes[member].get_or_insert_default().push(together);
                }
            }
            for member in members {
                terms[member] = shares.first().map(|share| share.probability);
            }
            self.shares.push(shares);
        }
        for (index, (node, causes)) in tree.nodes.iter().zip(causes).enumerate() {
            let Some(causes) = causes.filter(|_| node.logic.has_number()) else { continue };
            let alone = self.add(Origin::Node(index), terms[index], node.per_year);
            formulas[index] = Some(Formula {
                literal: if causes.is_empty() { alone } else { self.graph.or([alone].into_iter().chain(causes)) },
                is_frequency: node.per_year,
                is_timed: terms[index].is_some_and(|term| self.tape.natures[term].is_timed),
                lacks_number: terms[index].is_none(),
            });
        }
        formulas
    }
}
