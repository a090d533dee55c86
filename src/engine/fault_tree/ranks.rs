//! Ranks what contributes to one target: its minimal cut sets by their probability, and its events by their importance.
//!
//! Both are worked out at each of some *moments* of the mission, and averaged with the moments' weights. To rank at the
//! mission's end is to have one moment, of weight 1. `Importance` defines the measures.

use super::cut_sets::CutSets;
use super::meter::Meter;
use super::mission::{Moment, with_weight};
use super::probability::{Odds, WeightedRoot};
use super::store::OverBudget;
use super::target::{CompiledTarget, FREQUENCY_SCALE};
use super::unions::Unions;
use super::{CutSet, Event, Importance, Listing, Solved, Wants};
use crate::engine::alpha_cuts::AlphaCuts;

/// The most cut sets that are listed.
const MOST_LISTED: usize = 200;
/// The steps allowed for cut sets that were asked for.
const CUT_SET_STEPS: u64 = 1 << 30;
/// The steps allowed for the exact Fussell-Vesely importance, which is left out past them.
const UNION_STEPS: u64 = 20_000_000;

/// The model's numbers at one hour of the mission.
struct Snapshot {
    /// The value of each term of the tape.
    values: Vec<f64>,
    event_odds: Vec<Odds>,
    roots: Vec<WeightedRoot>,
}

impl CompiledTarget<'_> {
    /// Adds to `solved` the cut sets and the importance that are wanted, as averages over `moments`.
    pub fn add_rankings(
        &self,
        solved: &mut Solved,
        wants: Wants,
        moments: &[Moment],
        meter: &mut Meter,
    ) -> Result<(), OverBudget> {
        let moments = with_weight(moments);
        let is_coherent = self.is_coherent();
        // Only a single formula has cut sets. A coherent one needs them for its importance too.
        let mut cut_sets = None;
        if let [root] = self.diagram.roots[..]
            && (wants.cut_sets || is_coherent)
        {
            let allowance = meter.allowance(if wants.cut_sets { CUT_SET_STEPS } else { UNION_STEPS });
            cut_sets = Some(meter.optional(self.diagram.cut_sets(root, is_coherent, allowance))?);
        }
        meter.spend(self.cost() * moments.len() as f64, 0.2)?;
        if wants.cut_sets {
            solved.cut_sets = match &cut_sets {
                Some(Ok(cut_sets)) => Some(Ok(self.listing(cut_sets, &moments))),
                Some(Err(OverBudget)) => Some(Err(OverBudget)),
                None => None,
            };
        }
        if wants.importance {
            let unions = match &cut_sets {
                Some(Ok(sets)) if is_coherent => meter.optional(sets.unions(meter.allowance(UNION_STEPS)))?.ok(),
                _ => None,
            };
            solved.importance = self.importance(unions.as_ref(), &moments, meter)?;
        }
        Ok(())
    }

    fn snapshot(&self, inputs: &[f64], hour: f64) -> Snapshot {
        let values = self.model.tape.values(inputs, hour);
        let roots = self.target.weighted_roots(&self.diagram.roots, &values);
        Snapshot { event_odds: self.model.event_odds(&values), roots, values }
    }

    /// Picks the likeliest cut sets by their events' averages, and ranks them by the averages of their products.
    fn listing(&self, cut_sets: &CutSets, moments: &[Moment]) -> Listing {
        let modes = self.model.tape.modes();
        let mut event_averages = vec![0.0; self.model.events.len()];
        for &Moment { hour, weight } in moments {
            for (average, odds) in event_averages.iter_mut().zip(self.snapshot(&modes, hour).event_odds) {
                *average += weight * odds.yes;
            }
        }
        let picked = cut_sets.likeliest(&event_averages, MOST_LISTED);
        let mut likeliest: Vec<CutSet> = picked.into_iter().map(|events| CutSet { events, value: 0.0 }).collect();
        for &Moment { hour, weight } in moments {
            let Snapshot { event_odds, roots, .. } = self.snapshot(&modes, hour);
            for set in &mut likeliest {
                let factor = weight * roots[0].weight;
                set.value += set.events.iter().fold(factor, |product, &event| product * event_odds[event].yes);
            }
        }
        // Values are compared in single precision, so that those that differ only by rounding keep their order.
        let rough_log = |set: &CutSet| set.value.ln() as f32;
        likeliest.sort_by(|first, second| rough_log(second).total_cmp(&rough_log(first)));
        Listing { census: cut_sets.census(), singles: cut_sets.singles(), likeliest }
    }

    /// Returns the importance of each event under the target. With no `unions`, that one measure is left out.
    fn importance(
        &self,
        unions: Option<&Unions>,
        moments: &[Moment],
        meter: &mut Meter,
    ) -> Result<Vec<Importance>, OverBudget> {
        let modes = self.model.tape.modes();
        let events: Vec<usize> = self.events.iter().map(|&(event, _)| event).collect();
        let mut averages = Vec::from_iter(events.iter().map(|&event| Importance { event, ..Importance::default() }));
        let moment_cost = self.cost() * f64::from(8 + events.len().max(1).ilog2());
        for (done, &Moment { hour, weight }) in moments.iter().enumerate() {
            meter.spend(moment_cost, done as f64 / moments.len() as f64)?;
            let Snapshot { values, event_odds, roots } = self.snapshot(&modes, hour);
            let supports = self.model.tape.ranges(AlphaCuts::support, [hour; 2]);
            let union_by_event = unions.map(|unions| unions.probabilities(&event_odds));
            for (average, influence) in averages.iter_mut().zip(self.diagram.influences(&event_odds, &roots, &events)) {
                let Event { term, is_frequency } = self.model.events[average.event];
                let birnbaum = weight * influence.birnbaum * if is_frequency { FREQUENCY_SCALE } else { 1.0 };
                let [low, high] = supports[term];
                average.value += weight * values[term];
                average.birnbaum += birnbaum;
                average.critical += birnbaum * values[term];
                average.impossible += weight * influence.impossible;
                average.swing += birnbaum.abs() * (high - low);
                if !is_frequency {
                    *average.certain.get_or_insert(0.0) += weight * influence.certain;
                }
                if let Some(union_by_event) = &union_by_event {
                    *average.union.get_or_insert(0.0) += weight * roots[0].weight * union_by_event[average.event];
                }
            }
        }
        Ok(averages)
    }
}
