//! A life study's results as sentences.

use super::analysis::{Ageing, B10, Fitted, LifeAnalysis, PeriodAhead};
use super::model::Life;
use crate::base::label::Language;
use crate::engine::weibull::{Costs, Weibull};
use crate::kit::finding::{About, Finding, Question};

pub const AGEING: Question = Question::new("ageing", Language::asks_ageing);
pub const REPLACEMENT: Question = Question::new("replacement", Language::asks_replacement);

/// Says how the part ages, with its shape, its mean life and its B10 life.
pub fn ageing(analysis: &LifeAnalysis, t: Language) -> Finding {
    let LifeAnalysis { curve, life, .. } = analysis;
    let with_bounds = |value: &str, [low, high]: [f64; 2]| {
        format!("{value} ({}: {})", t.level(life.confidence), t.span(&t.number(low), &t.number(high)))
    };
    let shape = t.as_typed(curve.shape);
    let shape = match analysis.shape_bounds() {
        Some(bounds) => with_bounds(&shape, bounds),
        None => t.assumed(&shape),
    };
    let b10 = t.age(curve.life(B10), life.unit);
    let b10 = match analysis.life_bounds(B10) {
        Some(bounds) => with_bounds(&b10, bounds),
        None => b10,
    };
    let ageing = t.ageing(analysis.ageing());
    let mut finding = Finding::from(t.life_finding(ageing, &shape, &t.age(curve.mean(), life.unit), &b10));
    finding.verdicts.add(&About::default(), AGEING, Some(ageing));
    finding
}

/// Says how many units and which estimator the curve rests on. It is `None` for a typed curve.
pub fn basis(analysis: &LifeAnalysis, t: Language) -> Option<String> {
    let Fitted { estimator, fits, .. } = analysis.fitted.as_ref()?;
    Some(t.fit_basis(&t.count(fits.failed), &t.count(fits.units), &t.estimator_name(*estimator).to_lowercase()))
}

/// Says what life a fleet with no failures has shown. `bound` is the worst curve that its records allow.
pub fn no_failures(life: &Life, bound: Weibull, t: Language) -> String {
    let scale = t.age(bound.scale, life.unit);
    let b10 = t.age(bound.life(B10), life.unit);
    t.no_failures_finding(&t.as_typed(bound.shape), t.level(life.confidence), &scale, &b10)
}

/// Says when to replace, and the chance of failing in the period ahead, as far as their inputs are given.
pub fn decisions(analysis: &LifeAnalysis, t: Language) -> Vec<Finding> {
    let mut findings = Vec::new();
    if let Some(costs) = analysis.costs() {
        findings.push(replacement(analysis, costs, t));
    }
    if let Some(PeriodAhead { age, length }) = analysis.period_ahead() {
        let unit = analysis.life.unit;
        let chance = t.chance(analysis.curve.fails_within(age, length));
        findings.push(t.chance_ahead(&t.typed_age(age, unit), &t.typed_age(length, unit), &chance).into());
    }
    findings
}

/// Says at what age to replace and what that saves, or else to run to failure.
fn replacement(analysis: &LifeAnalysis, costs: Costs, t: Language) -> Finding {
    let curve = analysis.curve;
    let (sentence, answer) = match curve.replacement_age(costs) {
        None => (t.run_to_failure().to_owned(), t.answers_run_to_failure().to_owned()),
        Some(age) => {
            let best_age = t.age(age, analysis.life.unit);
            // Running to failure costs one unplanned replacement in each mean life.
            let saving = 1.0 - curve.cost_rate(age, costs) * curve.mean() / costs.unplanned;
            let mut advice = t.replace_at(&best_age, &t.percent(saving), &t.percent(curve.probability(age)));
            if analysis.ageing() != Ageing::WearOut {
                advice = format!("{advice} {}", t.wear_out_unproven());
            }
            (advice, t.answers_replace_at(&best_age))
        }
    };
    let mut finding = Finding::from(sentence);
    finding.verdicts.add(&About::default(), REPLACEMENT, Some(answer));
    finding
}
