//! The working of the decisions: the formulas behind them, with the numbers filled in.

use super::Decisions;
use super::findings::{age_span, saving_span};
use super::fleet::Spares;
use super::no_failures::NoFailures;
use super::replacement::{PlannedAge, Replacement};
use crate::base::label::Language;
use crate::engine::lifetime::LifeCurve;
use crate::kit::working::Step;
use crate::studies::life::analysis::{B10, LifeAnalysis, PeriodAhead};
use crate::studies::life::model::Life;

/// Shows each decision whose inputs are given.
pub fn all(analysis: &LifeAnalysis, decisions: &Decisions, t: Language) -> Vec<Step> {
    let LifeAnalysis { curve, life, .. } = analysis;
    let mut steps = Vec::new();
    if let Some(replacement) = &decisions.replacement {
        steps.push(replacement_step(*curve, replacement, t));
        steps.extend(replacement_bounds_step(life, replacement, t));
    }
    if let Some(Ok(spares)) = &decisions.spares {
        let doubt = if analysis.fitted.is_some() { t.working_spares_of_fit() } else { t.typed_curve_is_exact() };
        steps.extend([failures_step(spares, t), spares_step(life, spares, doubt, t)]);
    }
    steps.extend(PeriodAhead::of(life).map(|period| period_step(*curve, period, t)));
    steps
}

/// Shows the cost rate C at the cheapest age, if there is one, and that of running to failure.
fn replacement_step(curve: LifeCurve, &Replacement { costs, cheapest, .. }: &Replacement, t: Language) -> Step {
    let planned = t.exact(costs.planned);
    let unplanned = t.exact(costs.unplanned);
    let to_failure = t.number(costs.unplanned / curve.mean());
    let mut formulas = vec![
        "C(T) = (cₚ·R(T) + cᵤ·F(T)) / ∫₀ᵀ R".to_owned(),
        format!("C(∞) = {unplanned} / {} = {to_failure}", t.number(curve.mean())),
    ];
    if let Some(PlannedAge { age, saving, .. }) = cheapest {
        let works = t.chance(curve.reliability(age));
        let fails = t.chance(curve.probability(age));
        let service = t.number(curve.service(age));
        let rate = t.number(curve.cost_rate(age, costs));
        let age = t.number(age);
        formulas.push(format!("C({age}) = ({planned} × {works} + {unplanned} × {fails}) / {service} = {rate}"));
        formulas.push(format!("{} = 1 − {rate} / {to_failure} = {}", t.saving_name(), t.percent(saving)));
    }
    Step::new(t.replacement(), t.working_replacement(), formulas)
}

fn replacement_bounds_step(life: &Life, replacement: &Replacement, t: Language) -> Option<Step> {
    let mut formulas = Vec::new();
    if let Some(bounds) = replacement.age_bounds {
        formulas.push(t.cheapest_at(&age_span(life, bounds, t)));
    }
    for planned in [replacement.cheapest, replacement.cautious].into_iter().flatten() {
        formulas.push(t.saving_at(&t.age(planned.age, life.unit), &saving_span(planned.saving_bounds?, t)));
    }
    if let Some(saving) = replacement.possible_saving {
        formulas.push(format!("{} ≤ {}", t.saving_name(), t.percent(saving)));
    }
    let explanation = t.working_decision_bounds(&t.number(life.confidence.quantile().powi(2) / 2.0));
    (!formulas.is_empty()).then(|| Step::new(t.confidence_bounds(), &explanation, formulas))
}

fn failures_step(spares: &Spares, t: Language) -> Step {
    let (first, all) = (spares.first_failures(), spares.forecast.failures);
    // What is left after rounding alone is no failure.
    let later = if all - first > 1e-9 * all { all - first } else { 0.0 };
    let [first, later, all] = [first, later, all].map(|failures| t.number(failures));
    let formulas = [
        format!("{}: Σ (1 − R(a + Δ) / R(a)) = {first}", t.n_units_in_service(spares.units)),
        format!("{}: {later}", t.their_successors()),
        format!("{first} + {later} = {all}"),
    ];
    Step::new(t.failures_expected(), t.working_fleet_failures(), formulas)
}

/// `doubt` says how the doubt about the curve is counted.
fn spares_step(life: &Life, Spares { forecast, .. }: &Spares, doubt: &str, t: Language) -> Step {
    let assurance = t.exact(life.fleet.assurance.share());
    let line = |spares: usize, chance: f64, sign: char| {
        format!("P(N ≤ {}) = {} {sign} {assurance}", t.count(spares), t.significant(chance, 4))
    };
    let too_few = forecast.spares.checked_sub(1).map(|fewer| line(fewer, forecast.covered_by_one_fewer, '<'));
    let formulas = too_few.into_iter().chain([line(forecast.spares, forecast.covered.min(0.9999), '≥')]);
    Step::new(t.spares(), &format!("{} {doubt}", t.working_spares()), formulas)
}

fn period_step(curve: LifeCurve, PeriodAhead { age, length }: PeriodAhead, t: Language) -> Step {
    let formula = format!(
        "1 − R({}) / R({}) = 1 − {} / {} = {}",
        t.as_typed(age + length),
        t.as_typed(age),
        t.chance(curve.reliability(age + length)),
        t.chance(curve.reliability(age)),
        t.chance(curve.fails_within(age, length))
    );
    Step::new(t.next_period(), t.working_ahead(), [formula])
}

/// Shows the least scale of a fleet with no failures, and what follows from it. With no shape there is no working.
pub fn no_failures(shown: &NoFailures, t: Language) -> Vec<Step> {
    let Some(bound) = shown.bound else { return Vec::new() };
    let life = &shown.life;
    // The bound expects `−ln(1 − confidence)` failures. The exposure `Σ t^β` is worked back from that.
    let expected_failures = -(-life.confidence.share()).ln_1p();
    let exposure = bound.scale().powf(bound.shape()) * expected_failures;
    let (shape, scale) = (t.as_typed(bound.shape()), t.number(bound.scale()));
    let formulas = [
        format!(
            "η ≥ (Σ t^β / −ln(1 − {}))^(1/β) = ({} / {})^(1/{shape}) = {scale}",
            t.exact(life.confidence.share()),
            t.number(exposure),
            t.number(expected_failures),
        ),
        format!("B10 ≥ {scale} × (−ln {})^(1/{shape}) = {}", t.exact(1.0 - B10), t.number(bound.life(B10))),
    ];
    let mut steps = vec![Step::new(t.confidence_bounds(), t.working_no_failures(), formulas)];
    if let Some(Ok(spares)) = &shown.spares {
        steps.extend([failures_step(spares, t), spares_step(life, spares, t.working_spares_of_bound(), t)]);
    }
    steps.extend(PeriodAhead::of(life).map(|period| period_step(bound, period, t)));
    steps
}
