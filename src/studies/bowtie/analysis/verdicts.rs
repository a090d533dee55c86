//! Each consequence against its limit: for the sum of its causes, and for each cause alone.

use std::collections::BTreeSet;

use super::case::CutEnds;
use super::review::Dispute;
use super::{Analysed, Case};
use crate::engine::alpha_cuts::LEVELS;
use crate::engine::lopa::Tolerability;

/// One consequence, from all its causes together, against its tolerable frequency.
#[derive(Debug, Clone, PartialEq)]
pub struct ConsequenceRisk {
    pub consequence: usize,
    /// The frequency per year, at the modes. `None` while a threat has no frequency.
    pub frequency: Option<f64>,
    /// The `[low, high]` of that frequency at each membership from 0 to 1. Empty while it is unknown.
    pub cuts: Vec<[f64; 2]>,
    /// The tolerable frequency per year. `None` where it is blank.
    pub tolerable_frequency: Option<f64>,
    pub verdict: Tolerability,
    /// The verdict with the most pessimistic answer for each linked input, if it differs.
    pub pessimistic: Option<Tolerability>,
    /// The risk reduction factor (RRF) that is still required: `frequency / tolerable`, at the modes.
    pub required_reduction: Option<f64>,
    /// What a verdict of `Disputed` rests on. `None` with any other verdict.
    pub disputed: Option<Undisputed>,
}

impl ConsequenceRisk {
    /// The `[low, high]` of the frequency per year. `None` if it is crisp or unknown.
    pub fn spread(&self) -> Option<[f64; 2]> {
        self.cuts.first().copied().filter(|[low, high]| low < high)
    }

    /// The reduction that the high end of the spread requires.
    pub fn highest_reduction(&self) -> Option<f64> {
        required_reduction(self.spread().map(|[_, high]| high), self.tolerable_frequency)
    }
}

fn required_reduction(frequency: Option<f64>, tolerable_frequency: Option<f64>) -> Option<f64> {
    Some(frequency? / tolerable_frequency?)
}

/// A result without the credits that warnings dispute.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Undisputed {
    /// The frequency per year, at the inputs' high ends.
    pub frequency: f64,
    /// The layers that lost credit.
    pub layers: BTreeSet<usize>,
}

/// One cause that leads to one consequence, judged alone.
#[derive(Debug, Clone, PartialEq)]
pub struct Scenario {
    pub threat: usize,
    pub consequence: usize,
    /// The frequency per year, at the modes. `None` while the threat has no frequency.
    pub frequency: Option<f64>,
    pub verdict: Tolerability,
    /// The risk reduction factor that is still required: `frequency / tolerable`, at the modes.
    pub required_reduction: Option<f64>,
    /// The same factor at the inputs' high ends. `None` if the result is crisp.
    pub highest_reduction: Option<f64>,
}

impl Analysed {
    /// Judges each consequence, in the bowtie's order.
    pub fn consequence_risks(&self) -> Vec<ConsequenceRisk> {
        let modes = self.at_modes();
        let levels: Vec<CutEnds> = (0..=LEVELS).map(|level| self.at_level(level)).collect();
        let support = &levels[0];
        let is_crisp = support.low.values == support.high.values;
        let pessimistic_ends = CutEnds::new(self, |quantity| quantity.pessimistic);

        let mut risks = Vec::new();
        for &consequence in &self.consequences {
            let tolerable_frequency = self.element(consequence).facts.tolerable;
            let frequency = modes.consequence_frequency(consequence);
            let cuts = match frequency {
                None => Vec::new(),
                Some(frequency) if is_crisp => vec![[frequency, frequency]; LEVELS + 1],
                Some(_) => levels.iter().filter_map(|ends| ends.consequence_frequency(consequence)).collect(),
            };
            let as_credited = Tolerability::of(cuts.first().copied(), tolerable_frequency);
            let pessimistic =
                Tolerability::of(pessimistic_ends.consequence_frequency(consequence), tolerable_frequency);
            let disputed = support.high.overturned_by_disputes(as_credited, &self.threats, consequence);
            risks.push(ConsequenceRisk {
                consequence,
                frequency,
                cuts,
                tolerable_frequency,
                verdict: if disputed.is_some() { Tolerability::Disputed } else { as_credited },
                pessimistic: (pessimistic != as_credited).then_some(pessimistic),
                required_reduction: required_reduction(frequency, tolerable_frequency),
                disputed,
            });
        }
        risks
    }

    /// Judges every cause with every consequence, cause by cause.
    pub fn scenarios(&self) -> Vec<Scenario> {
        let modes = self.at_modes();
        let support = self.at_level(0);
        let mut scenarios = Vec::new();
        for &threat in &self.threats {
            for &consequence in &self.consequences {
                let tolerable = self.element(consequence).facts.tolerable;
                let frequency = modes.route_frequency(threat, consequence);
                let ends = support.route_frequency(threat, consequence);
                let high_end_if_vague = ends.filter(|[low, high]| low < high).map(|[_, high]| high);
                let as_credited = Tolerability::of(ends, tolerable);
                let is_disputed = support.high.overturned_by_disputes(as_credited, &[threat], consequence).is_some();
                scenarios.push(Scenario {
                    threat,
                    consequence,
                    frequency,
                    verdict: if is_disputed { Tolerability::Disputed } else { as_credited },
                    required_reduction: required_reduction(frequency, tolerable),
                    highest_reduction: required_reduction(high_end_if_vague, tolerable),
                });
            }
        }
        scenarios
    }

    /// The disputes that apply on one route.
    fn disputes_on(&self, threat: usize, consequence: usize) -> Vec<Dispute> {
        if self.disputes.is_empty() {
            return Vec::new();
        }
        let route = [self.credited_along(threat), self.credited_along(consequence)].concat();
        let applies = |dispute: &&Dispute| {
            route.contains(&dispute.layer) && dispute.beside.is_none_or(|other| route.contains(&other))
        };
        self.disputes.iter().filter(applies).copied().collect()
    }
}

impl Case<'_> {
    /// If the verdict is "met" only thanks to disputed credits, returns the sum over these threats without them.
    fn overturned_by_disputes(
        &self,
        verdict: Tolerability,
        threats: &[usize],
        consequence: usize,
    ) -> Option<Undisputed> {
        if verdict != Tolerability::Met || self.analysed.disputes.is_empty() {
            return None;
        }
        let mut sum = Undisputed::default();
        for &threat in threats {
            let mut case = self.clone();
            for Dispute { layer, best_pfd, .. } in self.analysed.disputes_on(threat, consequence) {
                case.values[layer] = case.values[layer].map(|pfd| pfd.max(best_pfd));
                sum.layers.insert(layer);
            }
            sum.frequency += case.route_frequency(threat, consequence)?;
        }
        let tolerable = self.analysed.element(consequence).facts.tolerable;
        let is_still_met = Tolerability::of(Some([sum.frequency, sum.frequency]), tolerable) == Tolerability::Met;
        if is_still_met { None } else { Some(sum) }
    }
}
