//! Each consequence against its limit: for the sum of its causes, and for each cause alone.

use std::collections::BTreeSet;

use super::review::Dispute;
use super::{Analysed, Case};
use crate::engine::alpha_cuts::LEVELS;
use crate::engine::lopa::Tolerability;

#[derive(Debug, Clone, PartialEq)]
pub struct Judgement {
    pub consequence: usize,
    /// The frequency at the modes. `None` while a threat has no frequency.
    pub frequency: Option<f64>,
    /// The frequency's α-cuts, from membership 0 to 1.
    pub cuts: Vec<[f64; 2]>,
    pub verdict: Tolerability,
    /// The verdict with the most pessimistic answer for each linked input, if it differs.
    pub pessimistic: Option<Tolerability>,
    /// `f / tolerable`, at the modes.
    pub reduction: Option<f64>,
    /// What a verdict of `Disputed` rests on.
    pub disputed: Option<Undisputed>,
}

/// A result without the credits that warnings dispute.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Undisputed {
    /// The frequency at the inputs' high ends.
    pub frequency: f64,
    /// The layers that lost credit.
    pub layers: BTreeSet<usize>,
}

/// One cause that leads to one consequence, judged alone.
#[derive(Debug, Clone, PartialEq)]
pub struct Scenario {
    pub threat: usize,
    pub consequence: usize,
    /// The frequency at the modes.
    pub frequency: Option<f64>,
    pub verdict: Tolerability,
    /// `f / tolerable`, at the modes.
    pub reduction: Option<f64>,
    /// `f / tolerable` at the high ends, if the result is vague.
    pub highest_reduction: Option<f64>,
}

impl Analysed {
    pub fn judgements(&self) -> Vec<Judgement> {
        let levels: Vec<_> = (0..=LEVELS).map(|level| self.at_level(level)).collect();
        let modes = self.at_modes();
        let pessimists = [0, 1].map(|end| self.case(|quantity| quantity.pessimistic[end]));
        let [low, high] = &levels[0];
        let judge = |&consequence: &usize| {
            let cut = |[low, high]: &[Case; 2]| Some([low.consequence(consequence)?, high.consequence(consequence)?]);
            let tolerable = self.element(consequence).facts.tolerable;
            let frequency = modes.consequence(consequence);
            let cuts: Vec<[f64; 2]> = if low.values == high.values {
                frequency.map_or_else(Vec::new, |frequency| vec![[frequency; 2]; LEVELS + 1])
            } else {
                levels.iter().filter_map(cut).collect()
            };
            let as_credited = Tolerability::of(cuts.first().copied(), tolerable);
            let disputed = high.disputed(as_credited, &self.threats, consequence);
            Judgement {
                consequence,
                frequency,
                cuts,
                verdict: if disputed.is_some() { Tolerability::Disputed } else { as_credited },
                pessimistic: Some(Tolerability::of(cut(&pessimists), tolerable)).filter(|&other| other != as_credited),
                reduction: frequency.zip(tolerable).map(|(frequency, limit)| frequency / limit),
                disputed,
            }
        };
        self.consequences.iter().map(judge).collect()
    }

    /// Every cause with every consequence, cause by cause.
    pub fn scenarios(&self) -> Vec<Scenario> {
        let modes = self.at_modes();
        let [low, high] = self.at_level(0);
        let mut scenarios = Vec::new();
        for &threat in &self.threats {
            for &consequence in &self.consequences {
                let [frequency, least, most] =
                    [&modes, &low, &high].map(|case| case.route(threat, consequence, usize::MAX));
                let tolerable = self.element(consequence).facts.tolerable;
                let as_credited = Tolerability::of(least.zip(most).map(Into::into), tolerable);
                let is_disputed = high.disputed(as_credited, &[threat], consequence).is_some();
                let reduction = |frequency: Option<f64>| Some(frequency? / tolerable?);
                scenarios.push(Scenario {
                    threat,
                    consequence,
                    frequency,
                    verdict: if is_disputed { Tolerability::Disputed } else { as_credited },
                    reduction: reduction(frequency),
                    highest_reduction: reduction(most.filter(|_| least < most)),
                });
            }
        }
        scenarios
    }

    /// The disputes that hold on one route.
    fn disputes_on(&self, threat: usize, consequence: usize) -> Vec<Dispute> {
        if self.disputes.is_empty() {
            return Vec::new();
        }
        let route = [self.along(threat), self.along(consequence)].concat();
        let holds = |dispute: &&Dispute| {
            route.contains(&dispute.layer) && dispute.beside.is_none_or(|other| route.contains(&other))
        };
        self.disputes.iter().filter(holds).copied().collect()
    }
}

impl Case<'_> {
    /// The sum over these threats without the disputed credits, if a verdict of "met" would be lost with them.
    fn disputed(&self, verdict: Tolerability, threats: &[usize], consequence: usize) -> Option<Undisputed> {
        if verdict != Tolerability::Met || self.of.disputes.is_empty() {
            return None;
        }
        let mut sum = Undisputed::default();
        for &threat in threats {
            let mut case = self.clone();
            for Dispute { layer, allowed, .. } in self.of.disputes_on(threat, consequence) {
                case.values[layer] = case.values[layer].map(|pfd| pfd.max(allowed));
                sum.layers.insert(layer);
            }
            sum.frequency += case.route(threat, consequence, usize::MAX)?;
        }
        let tolerable = self.of.element(consequence).facts.tolerable;
        (Tolerability::of(Some([sum.frequency; 2]), tolerable) != Tolerability::Met).then_some(sum)
    }
}
