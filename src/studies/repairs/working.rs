//! A history's working: the formulas behind its results, with the numbers filled in.

use super::analysis::RepairsAnalysis;
use super::findings::with_bounds;
use super::results::Results;
use crate::base::label::Language;
use crate::engine::repairs::{Basis, Laplace, PowerLawFit};
use crate::kit::working::Step;

/// Shows how the trend, the power law, the present rate and the forecast were found.
pub fn of_trend(analysis: &RepairsAnalysis, t: Language) -> Vec<Step> {
    let results = &analysis.results;
    let steps = [
        results.outlook.laplace.map(|laplace| laplace_step(laplace, t)),
        results.outlook.law.map(|law| power_law_step(results, law, t)),
        Some(rate_step(results, t)),
        Some(forecast_step(analysis, t)),
        cumulative_step(results, t),
    ];
    steps.into_iter().flatten().collect()
}

fn laplace_step(laplace: Laplace, t: Language) -> Step {
    let [sum, expected] = [laplace.sum_of_ages, laplace.expected].map(|sum| t.significant(sum, 5));
    let (spread, statistic) = (t.number(laplace.variance.sqrt()), t.number(laplace.statistic()));
    let formulas = [
        "U = (Σ t − Σ (S + T)/2) / √(Σ (T − S)²/12)".to_owned(),
        format!("U = ({sum} − {expected}) / {spread} = {statistic}"),
        format!("p = {}", t.two_digits(laplace.p_value())),
    ];
    Step::new(t.laplace_test(), t.working_laplace(), formulas)
}

fn power_law_step(results: &Results, law: PowerLawFit, t: Language) -> Step {
    let mut formulas = vec![
        "n/β + Σ ln t = n·Σ(T^β ln T − S^β ln S) / Σ(T^β − S^β)".to_owned(),
        format!("n = {}; β = {}", t.count(results.total.repairs), t.number(law.shape.value)),
        format!("η = (Σ(T^β − S^β) / n)^(1/β) = {}", results.length(law.scale.value, t)),
    ];
    formulas.extend(results.outlook.misfit.map(|misfit| format!("W² = {}", t.number(misfit.distance))));
    Step::new(t.power_law(), t.working_power_law(), formulas)
}

fn rate_step(results: &Results, t: Language) -> Step {
    let (outlook, unit) = (&results.outlook, results.rate_unit(t));
    let mut formulas = Vec::new();
    for candidate in &outlook.candidates {
        let rate = with_bounds(candidate.rate.times(results.rate_factor()), unit, t);
        formulas.push(format!("{} = {rate}", t.rate_basis(candidate.basis)));
    }
    if outlook.in_service > 1 {
        let [one, all] = [results.rate_of_one(), results.rate_of_all()].map(|rate| t.number(rate.value));
        formulas.push(format!("{} × {one} = {all} {unit}", t.n_tags(outlook.in_service)));
    }
    let explanation = if outlook.is_trend_firm() {
        t.working_rate_by_law()
    } else if outlook.misfit.is_none() && outlook.basis == Basis::Average {
        t.working_rate_without_law()
    } else {
        t.working_highest_rate()
    };
    Step::new(t.present_rate_title(), explanation, formulas)
}

fn forecast_step(analysis: &RepairsAnalysis, t: Language) -> Step {
    let RepairsAnalysis { results, period, forecast, .. } = analysis;
    let formulas = [
        format!("h = {}", results.length(period.length(), t)),
        format!("μ = Σ (N(T + h) − N(T)) = {}", t.number(forecast.expected)),
        format!("σ² = φ·μ + μ²·(exp(s²) − 1); φ = {}", t.as_typed(results.outlook.dispersion())),
    ];
    Step::new(t.period_to_come(), t.working_forecast(), formulas)
}

fn cumulative_step(results: &Results, t: Language) -> Option<Step> {
    let formula = format!("M = Σ 1/r = {}", t.number(results.cumulative.last()?.mean.value));
    let explanation = if results.tags.len() == 1 { t.working_cumulative_of_one() } else { t.working_cumulative() };
    Some(Step::new(t.mean_cumulative_function(), explanation, [formula]))
}

/// Shows how the worst tag was judged. It has no steps if there is no such tag.
pub fn of_worst_tag(results: &Results, t: Language) -> Vec<Step> {
    let Some(worst) = results.worst_tag() else { return Vec::new() };
    let (standing, repairs) = (worst.standing, results.total.repairs);
    let [alone, any] = [standing.chance_alone, standing.chance_of_any].map(|chance| t.chance(chance));
    let formulas = [
        format!("X ~ B({}; {})", t.count(repairs), t.number(standing.expected / repairs as f64)),
        format!("P(X ≥ {}) = {alone}", t.count(worst.tally.repairs)),
        format!("1 − (1 − {alone})^{} = {any}", results.tags.len()),
    ];
    vec![Step::new(t.worst_tag(), t.working_worst_tag(), formulas)]
}
