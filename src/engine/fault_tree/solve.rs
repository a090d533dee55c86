//! Solves a model: builds one diagram for all the targets, and works out what is wanted of each.

use std::borrow::Cow;

use super::compile::compile;
use super::graph::Literal;
use super::meter::{Effort, Meter};
use super::mission::{CurvePoint, Moment, peak, thinned};
use super::store::OverBudget;
use super::target::CompiledTarget;
use super::{Course, Estimate, Model, Solved, Target, Wants};

/// The steps that a full effort may take to build the diagram.
const COMPILING_STEPS: u64 = 1 << 31;

impl Model {
    /// Returns a result for each target. It fails if their diagram does not fit, or if a quick effort is not enough.
    pub fn solve(
        &self,
        targets: &[(Target, Wants)],
        effort: Effort,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Vec<Solved>, OverBudget> {
        let mut meter = Meter::new(effort, progress);
        meter.spend(500.0 * self.graph.len() as f64, 0.0)?;
        let formulas: Vec<Literal> = targets.iter().flat_map(|(target, _)| target.formulas()).collect();
        let allowance = meter.allowance(COMPILING_STEPS);
        let diagram = compile(&self.graph, &formulas, allowance, &mut |share| meter.report_compiled(share))?;
        let values = self.tape.values(&self.tape.modes(), self.mission_time);
        let node_odds = diagram.node_odds(&self.event_odds(&values));
        let is_timed = self.tape.natures.iter().any(|nature| nature.is_timed);
        let is_fuzzy = !self.tape.inputs.is_empty();

        let mut results = Vec::with_capacity(targets.len());
        let mut first_root = 0;
        for (index, (target, wants)) in targets.iter().enumerate() {
            let roots = &diagram.roots[first_root..first_root + target.parts.len()];
            first_root += roots.len();
            let at_end = Estimate { value: target.total(roots, &values, &node_odds), fuzzy: None };
            let mut solved =
                Solved { at_end, course: None, cut_sets: None, importance: Vec::new(), ranks_on_average: false };
            if wants.cut_sets || wants.importance || (wants.average && is_timed) || (wants.cuts && is_fuzzy) {
                meter.start_target(index, targets.len());
                meter.spend(8.0 * (diagram.nodes.len() + self.graph.len() + values.len()) as f64, 0.0)?;
                let own_diagram =
                    if targets.len() == 1 { Cow::Borrowed(&diagram) } else { Cow::Owned(diagram.only(roots.into())) };
                CompiledTarget::new(self, target, &own_diagram).add_details(&mut solved, *wants, &mut meter)?;
            }
            results.push(solved);
        }
        Ok(results)
    }
}

impl CompiledTarget<'_> {
    /// Adds all that is wanted to a result that has only its value at the mission's end.
    fn add_details(&self, solved: &mut Solved, wants: Wants, meter: &mut Meter) -> Result<(), OverBudget> {
        let Model { tape, mission_time, .. } = self.model;
        let mut ranking_moments = vec![Moment { hour: *mission_time, weight: 1.0 }];
        solved.at_end = self.estimate(solved.at_end.value, &ranking_moments, wants, meter)?;
        if wants.average && self.varies_with_time() {
            let moments = tape.breaks(|term| self.uses_term(term), *mission_time).moments();
            solved.course = Some(self.course(&moments, wants, meter)?);
            if wants.ranks_on_average {
                ranking_moments = moments;
                solved.ranks_on_average = true;
            }
        }
        if wants.cut_sets || wants.importance {
            self.add_rankings(solved, wants, &ranking_moments, meter)?;
        }
        Ok(())
    }

    /// Returns `value`, which is the result's average over `moments`, with its α-cuts if those are wanted.
    fn estimate(
        &self,
        value: f64,
        moments: &[Moment],
        wants: Wants,
        meter: &mut Meter,
    ) -> Result<Estimate, OverBudget> {
        let fuzzy = if wants.cuts && self.is_fuzzy() { Some(self.fuzzy_value(moments, value, meter)?) } else { None };
        Ok(Estimate { value, fuzzy })
    }

    /// Returns the result's curve, its peak, and its average `(1/T)·∫P dt = Σ weightᵢ·P(hourᵢ)`.
    fn course(&self, moments: &[Moment], wants: Wants, meter: &mut Meter) -> Result<Course, OverBudget> {
        let modes = self.model.tape.modes();
        meter.spend(self.cost() * moments.len() as f64, 0.0)?;
        let point_at = |&Moment { hour, .. }: &Moment| CurvePoint { hour, value: self.value(&modes, hour) };
        let curve: Vec<CurvePoint> = moments.iter().map(point_at).collect();
        let average = moments.iter().zip(&curve).map(|(moment, point)| moment.weight * point.value).sum();
        let average = self.estimate(average, moments, wants, meter)?;
        Ok(Course { average, peak: peak(&curve), curve: thinned(curve) })
    }
}
