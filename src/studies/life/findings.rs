//! A life study's results as findings.

use super::analysis::{Ageing, B10, Fitted, LifeAnalysis, PeriodAhead};
use super::model::Life;
use crate::base::label::Language;
use crate::engine::weibull::{Costs, Weibull};
use crate::kit::figure::sketch::Sketch;
use crate::kit::finding::{About, Finding, Question, Tone};

pub const AGEING: Question = Question::new("ageing", Language::asks_ageing);
pub const REPLACEMENT: Question = Question::new("replacement", Language::asks_replacement);

/// A curve on a card is drawn as this many straight pieces.
pub const SKETCH_PIECES: usize = 30;

/// Sketches a function of age between two ages, with one age marked.
fn sketch(from: f64, to: f64, marked: Option<f64>, value_at: &dyn Fn(f64) -> f64) -> Sketch {
    let ages = (0..=SKETCH_PIECES).map(|step| from + (to - from) * step as f64 / SKETCH_PIECES as f64);
    Sketch::Curves { curves: vec![ages.map(|age| [age, value_at(age)]).collect()], marked }
}

/// Words a value's bounds with their confidence: `95% bounds: 1.6 to 3.1`.
fn bounds_text(life: &Life, [low, high]: [f64; 2], t: Language) -> String {
    t.within_bounds(t.level(life.confidence), &t.span(&t.number(low), &t.number(high)))
}

/// Marks a finding as doubtful if the age that it is about lies past the oldest record.
fn doubted_past_records(finding: Finding, analysis: &LifeAnalysis, age: f64, t: Language) -> Finding {
    if analysis.is_past_records(age) { finding.with_badge(Tone::Doubtful, t.past_the_records()) } else { finding }
}

/// Marks a value that is read off the curve at `age` as doubtful, if that is past the records or the fit is in doubt.
fn doubted_reading(finding: Finding, analysis: &LifeAnalysis, age: f64, t: Language) -> Finding {
    let finding =
        if analysis.is_fit_in_doubt() { finding.with_badge(Tone::Doubtful, t.curve_in_doubt()) } else { finding };
    doubted_past_records(finding, analysis, age, t)
}

/// Says how the part ages, and how long it lasts.
pub fn of_curve(analysis: &LifeAnalysis, t: Language) -> Vec<Finding> {
    vec![ageing(analysis, t), lifespan(analysis, t)]
}

fn ageing(analysis: &LifeAnalysis, t: Language) -> Finding {
    let LifeAnalysis { curve, life, .. } = analysis;
    let ageing = analysis.ageing();
    let grounds = match analysis.shape_bounds() {
        Some(bounds) => bounds_text(life, bounds, t),
        None => t.as_you_gave_it().to_owned(),
    };
    let sentence = t.ageing_finding(t.ageing_meaning(ageing), &t.as_typed(curve.shape), &grounds);
    let finding = Finding::about(t.asks_ageing(), sentence);
    let mut finding = if ageing == Ageing::TooFewData {
        finding.with_badge(Tone::Doubtful, t.ageing(ageing))
    } else {
        // The hazard may be infinite at age 0.
        let end = analysis.horizon();
        let finding = finding.with_sketch(sketch(end / 50.0, end, None, &|age| curve.hazard(age)));
        if analysis.is_fit_in_doubt() {
            finding.with_badge(Tone::Doubtful, t.in_doubt(t.ageing(ageing)))
        } else {
            finding.with_badge(Tone::Neutral, t.ageing(ageing))
        }
    };
    finding.verdicts.add(&About::default(), AGEING, Some(t.ageing(ageing)));
    finding
}

/// Gives the mean life and the B10 life.
fn lifespan(analysis: &LifeAnalysis, t: Language) -> Finding {
    let LifeAnalysis { curve, life, .. } = analysis;
    let b10 = curve.life(B10);
    let remark = match analysis.life_bounds(B10) {
        Some(bounds) => format!("{}; {}", t.the_b10_life(), bounds_text(life, bounds, t)),
        None => t.the_b10_life().to_owned(),
    };
    let sentence = t.lifespan_finding(&t.age(curve.mean(), life.unit), &t.age(b10, life.unit), &remark);
    let survival = sketch(0.0, analysis.horizon(), Some(b10), &|age| curve.reliability(age));
    doubted_reading(Finding::about(t.how_long_it_lasts(), sentence).with_sketch(survival), analysis, b10, t)
}

/// Says how many units and which estimator the curve rests on. It is `None` for a typed curve.
pub fn basis(analysis: &LifeAnalysis, t: Language) -> Option<String> {
    let Fitted { estimator, fits, .. } = analysis.fitted.as_ref()?;
    Some(t.fit_basis(&t.count(fits.failed), &t.count(fits.units), &t.estimator_name(*estimator).to_lowercase()))
}

/// Says what life a fleet with no failures has shown. `bound` is the worst curve that its records allow.
pub fn no_failures(life: &Life, bound: Weibull, t: Language) -> Finding {
    let scale = t.age(bound.scale, life.unit);
    let b10 = t.age(bound.life(B10), life.unit);
    let sentence = t.no_failures_finding(&t.as_typed(bound.shape), t.level(life.confidence), &scale, &b10);
    Finding::about(t.how_long_it_lasts(), sentence).with_badge(Tone::Neutral, t.no_failures_yet())
}

/// Says when to replace, and the chance of failing in the period ahead, as far as their inputs are given.
pub fn decisions(analysis: &LifeAnalysis, t: Language) -> Vec<Finding> {
    let mut findings = Vec::new();
    if let Some(costs) = analysis.costs() {
        findings.push(replacement(analysis, costs, t));
    }
    if let Some(PeriodAhead { age, length }) = analysis.period_ahead() {
        let LifeAnalysis { curve, life, .. } = analysis;
        let chance = t.chance(curve.fails_within(age, length));
        let sentence = t.chance_ahead(&t.typed_age(age, life.unit), &t.typed_age(length, life.unit), &chance);
        findings.push(doubted_reading(Finding::about(t.next_period(), sentence), analysis, age + length, t));
    }
    findings
}

/// Says at what age to replace and what that saves, or else to run to failure.
fn replacement(analysis: &LifeAnalysis, costs: Costs, t: Language) -> Finding {
    let curve = analysis.curve;
    let is_ageing_in_doubt = analysis.is_fit_in_doubt() || analysis.ageing() == Ageing::TooFewData;
    let card = |sentence: &str, advice: &str| {
        let finding = Finding::about(t.when_to_replace(), sentence);
        if is_ageing_in_doubt {
            finding.with_badge(Tone::Doubtful, t.in_doubt(advice))
        } else {
            finding.with_badge(Tone::Neutral, advice)
        }
    };
    let (mut finding, answer) = match curve.replacement_age(costs) {
        None => (card(t.run_to_failure(), t.answers_run_to_failure()), t.answers_run_to_failure().to_owned()),
        Some(age) => {
            let best_age = t.age(age, analysis.life.unit);
            // Running to failure costs one unplanned replacement in each mean life.
            let saving = t.percent(1.0 - curve.cost_rate(age, costs) * curve.mean() / costs.unplanned);
            let share_failed = t.percent(curve.probability(age));
            let finding = if analysis.ageing() == Ageing::WearOut {
                let finding = card(&t.replace_at(&best_age, &saving, &share_failed), t.before_it_fails());
                doubted_past_records(finding, analysis, age, t)
            } else {
                Finding::about(t.when_to_replace(), t.wear_out_unproven(&best_age, &saving, &share_failed))
                    .with_badge(Tone::Doubtful, t.may_save_nothing())
            };
            let cost_rates = sketch(age / 3.0, 3.0 * age, Some(age), &|age| curve.cost_rate(age, costs));
            (finding.with_sketch(cost_rates), t.answers_replace_at(&best_age))
        }
    };
    finding.verdicts.add(&About::default(), REPLACEMENT, Some(answer));
    finding
}
