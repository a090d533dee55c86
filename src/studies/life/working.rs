//! A life study's working: the formulas behind its results, with the numbers filled in.

use super::analysis::{B10, Fitted, LifeAnalysis, LifeCurve, PeriodAhead};
use super::model::{Estimator, Life};
use crate::base::label::Language;
use crate::engine::weibull::{Costs, Weibull};
use crate::kit::working::Step;

/// Shows how the curve was fitted, if it was, and how its lives follow from it.
pub fn estimates(analysis: &LifeAnalysis, t: Language) -> Vec<Step> {
    let mut steps = Vec::new();
    if let Some(fitted) = &analysis.fitted {
        steps.push(fit_step(fitted, t));
        if let Some(ratio) = fitted.fits.likelihood_ratio() {
            let formula = format!("2·(ℓ₃ − ℓ₂) = {}", t.decimals(ratio, 2));
            steps.push(Step::new(t.location(), t.working_third(), [formula]));
        }
        steps.push(bounds_step(analysis, t));
    }
    steps.push(lives_step(analysis.curve, t));
    steps
}

/// Returns the shape β, the scale η and the location γ as text.
fn parameter_texts(curve: Weibull, t: Language) -> [String; 3] {
    [curve.shape, curve.scale, curve.location].map(|parameter| t.as_typed(parameter))
}

fn fit_step(Fitted { estimator, fit, fits }: &Fitted, t: Language) -> Step {
    let (explanation, criterion) = match estimator {
        Estimator::Regression => {
            let rank = format!("F = (r − {}) / (n + {}); n = {}", t.exact(0.3), t.exact(0.4), t.count(fits.units));
            (t.working_regression(), rank)
        }
        Estimator::Likelihood | Estimator::ThreeParameter => {
            let mut terms = "Σ ln f(t) + Σ ln R(t) + Σ ln(R(a) − R(b))".to_owned();
            if fits.has_late_entry {
                terms += &format!(" − Σ ln R({})", t.entry_column().to_lowercase());
            }
            (t.working_likelihood(), format!("ℓ = {terms} = {}", t.decimals(fit.log_likelihood, 2)))
        }
    };
    let [beta, eta, gamma] = parameter_texts(fit.curve, t);
    let [shape, scale, location] = t.parameter_names();
    let formulas = [
        format!("{shape} = {beta}"),
        format!("{scale} = {eta}"),
        format!("{location} = {gamma}"),
        format!("{} R(t) = exp(−((t − γ)/η)^β)", t.life_curve(LifeCurve::Reliability)),
        criterion,
    ];
    Step::new(t.fitted_curve(), explanation, formulas)
}

/// Shows each parameter's bounds as `value × exp(±z × error)`. The error is worked back from the high bound.
fn bounds_step(analysis: &LifeAnalysis, t: Language) -> Step {
    let quantile = analysis.life.confidence.quantile();
    let formula = |symbol: &str, value: f64, [low, high]: [f64; 2]| {
        let error = t.number((high / value).ln() / quantile);
        let span = t.span(&t.number(low), &t.number(high));
        format!("{symbol}: {} × exp(±{} × {error}) = {span}", t.number(value), t.number(quantile))
    };
    let mut formulas = Vec::new();
    if let Some(bounds) = analysis.shape_bounds() {
        formulas.push(formula("β", analysis.curve.shape, bounds));
    }
    if let Some(bounds) = analysis.scale_bounds() {
        formulas.push(formula("η", analysis.curve.scale, bounds));
    }
    Step::new(t.confidence_bounds(), t.working_bounds(), formulas)
}

fn lives_step(curve: Weibull, t: Language) -> Step {
    let [beta, eta, gamma] = parameter_texts(curve, t);
    let mean_life = format!(
        "{} = γ + η·Γ(1 + 1/β) = {gamma} + {eta} × {} = {}",
        t.mean_life(),
        t.number(libm::tgamma(1.0 + 1.0 / curve.shape)),
        t.number(curve.mean())
    );
    let b10 = format!(
        "B10 = γ + η·(−ln {})^(1/β) = {gamma} + {eta} × {}^(1/{beta}) = {}",
        t.exact(0.9),
        t.number(-0.9f64.ln()),
        t.number(curve.life(B10))
    );
    Step::new(t.mean_life_and_b10(), t.working_lives(), [mean_life, b10])
}

/// Shows the cost of replacing, and the chance of failing in the period ahead, as far as their inputs are given.
pub fn decisions(analysis: &LifeAnalysis, t: Language) -> Vec<Step> {
    let mut steps = Vec::new();
    if let Some(costs) = analysis.costs() {
        steps.push(replacement_step(analysis.curve, costs, t));
    }
    if let Some(period) = analysis.period_ahead() {
        steps.push(period_step(analysis.curve, period, t));
    }
    steps
}

/// Shows the cost rate C at the best age of replacement, if there is one, and that of running to failure.
fn replacement_step(curve: Weibull, costs: Costs, t: Language) -> Step {
    let planned = t.exact(costs.planned);
    let unplanned = t.exact(costs.unplanned);
    let mut formulas = vec!["C(T) = (cₚ·R(T) + cᵤ·F(T)) / ∫₀ᵀ R".to_owned()];
    if let Some(age) = curve.replacement_age(costs) {
        let works = t.chance(curve.reliability(age));
        let fails = t.chance(curve.probability(age));
        let service = t.number(curve.service(age));
        let rate = t.number(curve.cost_rate(age, costs));
        let age = t.number(age);
        formulas.push(format!("C({age}) = ({planned} × {works} + {unplanned} × {fails}) / {service} = {rate}"));
    }
    let rate = t.number(costs.unplanned / curve.mean());
    formulas.push(format!("C(∞) = {unplanned} / {} = {rate}", t.number(curve.mean())));
    Step::new(t.replacement(), t.working_replacement(), formulas)
}

fn period_step(curve: Weibull, PeriodAhead { age, length }: PeriodAhead, t: Language) -> Step {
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

/// Shows the least scale of a fleet with no failures. `bound` is the worst curve that its records allow.
pub fn no_failures(life: &Life, bound: Weibull, t: Language) -> Vec<Step> {
    // The bound expects `−ln(1 − confidence)` failures. The exposure `Σ t^β` is worked back from that.
    let expected_failures = -(-life.confidence.share()).ln_1p();
    let exposure = bound.scale.powf(bound.shape) * expected_failures;
    let formula = format!(
        "η ≥ (Σ t^β / −ln(1 − {}))^(1/β) = ({} / {})^(1/{}) = {}",
        t.exact(life.confidence.share()),
        t.number(exposure),
        t.number(expected_failures),
        t.as_typed(bound.shape),
        t.number(bound.scale)
    );
    vec![Step::new(t.confidence_bounds(), t.working_no_failures(), [formula])]
}
