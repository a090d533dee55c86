//! A life study in words and tables.

use super::analysis::{Aged, Ageing, Fits, LifeCurve};
use super::model::{Estimator, Life};
use crate::base::label::Language;
use crate::engine::value::as_typed;
use crate::engine::weibull::Weibull;
use crate::engine::weibull::likelihood::Fit;
use crate::kit::finding::{About, Finding, Question};
use crate::kit::table::results::{Cell, Table};
use crate::kit::working::Step;

pub const AGEING: Question = Question::new("ageing", Language::asks_ageing);
pub const REPLACEMENT: Question = Question::new("replacement", Language::asks_replacement);

/// A number that may have been typed, as `Language::as_typed` shows it.
pub fn given(value: f64) -> Cell {
    as_typed(value).map_or(Cell::Number(value), Cell::Exact)
}

fn bounded(aged: &Aged, value: String, bounds: Option<[f64; 2]>, t: Language) -> String {
    bounds.map_or(value.clone(), |[low, high]| {
        format!("{value} ({}: {})", t.level(aged.life.confidence), t.span(&t.number(low), &t.number(high)))
    })
}

/// How the part ages, with its shape, its mean life and its B10.
pub fn finding(aged: &Aged, t: Language) -> Finding {
    let Aged { curve, life, .. } = aged;
    let shape = t.as_typed(curve.shape);
    let shape =
        aged.shape_bounds().map_or_else(|| t.assumed(&shape), |bounds| bounded(aged, shape.clone(), Some(bounds), t));
    let b10 = bounded(
        aged,
        t.age(curve.life(0.1), life.unit),
        aged.bounds(|fit, quantile| fit.life_bounds(0.1, quantile)),
        t,
    );
    let ageing = t.ageing(aged.ageing());
    let mut finding = Finding::from(t.life_finding(ageing, &shape, &t.age(curve.mean(), life.unit), &b10));
    finding.verdicts.add(&About::default(), AGEING, Some(ageing));
    finding
}

pub fn basis(aged: &Aged, t: Language) -> Option<String> {
    let (estimator, _, fits) = aged.fitted.as_ref()?;
    Some(t.fit_basis(&t.count(fits.failed), &t.count(fits.units), &t.estimator_name(*estimator).to_lowercase()))
}

/// The finding for a fleet with no failures. `curve` is the worst curve that its records allow.
pub fn least_finding(life: &Life, curve: Weibull, t: Language) -> String {
    let [scale, b10] = [curve.scale, curve.life(0.1)].map(|age| t.age(age, life.unit));
    t.no_failures_finding(&t.as_typed(curve.shape), t.level(life.confidence), &scale, &b10)
}

pub fn least_lives(life: &Life, curve: Weibull, t: Language) -> Table {
    let mut table = Table::new(t.estimates(), [t.quantity().to_owned(), t.at_least(t.level(life.confidence))]);
    let lives = [
        (format!("{}, η", t.life_scale()), curve.scale),
        (t.mean_life().to_owned(), curve.mean()),
        ("B10".to_owned(), curve.life(0.1)),
    ];
    for (name, age) in lives {
        table.push(None, [t.in_unit(&name, life.unit).into(), Cell::Number(age)]);
    }
    table
}

pub fn least_working(life: &Life, curve: Weibull, t: Language) -> Vec<Step> {
    let failures_allowed = -(-life.confidence.share()).ln_1p();
    let exposure = curve.scale.powf(curve.shape) * failures_allowed;
    let [exposure, allowed, scale] = [exposure, failures_allowed, curve.scale].map(|value| t.number(value));
    let formula = format!(
        "η ≥ (Σ t^β / −ln(1 − {}))^(1/β) = ({exposure} / {allowed})^(1/{}) = {scale}",
        t.exact(life.confidence.share()),
        t.as_typed(curve.shape)
    );
    vec![Step::new(t.confidence_bounds(), t.working_no_failures(), [formula])]
}

/// When to replace, and the chance of failing in the period ahead, as far as their inputs are given.
pub fn decisions(aged: &Aged, t: Language) -> Vec<Finding> {
    let (curve, unit) = (aged.curve, aged.life.unit);
    let ahead = aged.ahead().map(|[age, period]| {
        t.chance_ahead(&t.typed_age(age, unit), &t.typed_age(period, unit), &t.chance(curve.fails_within(age, period)))
    });
    aged.costs().map(|costs| replacement(aged, costs, t)).into_iter().chain(ahead.map(Finding::from)).collect()
}

fn replacement(aged: &Aged, costs: [f64; 2], t: Language) -> Finding {
    let curve = aged.curve;
    let (sentence, answer) = match curve.replacement_age(costs) {
        None => (t.run_to_failure().to_owned(), t.answers_run_to_failure().to_owned()),
        Some(age) => {
            let best_age = t.age(age, aged.life.unit);
            let saving = 1.0 - curve.cost_rate(age, costs) * curve.mean() / costs[1];
            let mut advice = t.replace_at(&best_age, &t.percent(saving), &t.percent(curve.probability(age)));
            if aged.ageing() != Ageing::WearOut {
                advice = format!("{advice} {}", t.wear_out_unproven());
            }
            (advice, t.answers_replace_at(&best_age))
        }
    };
    let mut finding = Finding::from(sentence);
    finding.verdicts.add(&About::default(), REPLACEMENT, Some(answer));
    finding
}

fn with_bounds(value: f64, bounds: Option<[f64; 2]>) -> [Cell; 3] {
    [given(value), bounds.map(|[low, _]| low).into(), bounds.map(|[_, high]| high).into()]
}

fn bound_titles(aged: &Aged, t: Language) -> [String; 2] {
    [t.low_end(), t.high_end()].map(|end| format!("{end} ({})", t.level(aged.life.confidence)))
}

pub fn estimates(aged: &Aged, t: Language) -> Table {
    let curve = aged.curve;
    let in_unit = |title: &str| t.in_unit(title, aged.life.unit);
    let mut table = Table::new(
        t.estimates(),
        [t.quantity().to_owned(), t.estimate().to_owned()].into_iter().chain(bound_titles(aged, t)),
    );
    let parameters = [
        (format!("{}, β", t.shape()), curve.shape, aged.shape_bounds()),
        (in_unit(&format!("{}, η", t.life_scale())), curve.scale, aged.bounds(Fit::scale_bounds)),
        (in_unit(&format!("{}, γ", t.location())), curve.location, aged.location_bounds()),
        (in_unit(t.mean_life()), curve.mean(), None),
    ];
    let lives = [1, 5, 10, 50].map(|percent| {
        let share = f64::from(percent) / 100.0;
        (
            in_unit(&format!("B{percent}")),
            curve.life(share),
            aged.bounds(|fit, quantile| fit.life_bounds(share, quantile)),
        )
    });
    for (name, value, bounds) in parameters.into_iter().chain(lives) {
        table.push(None, [name.into()].into_iter().chain(with_bounds(value, bounds)));
    }
    table.trimmed()
}

pub fn estimators(fits: &Fits, t: Language) -> Table {
    let mut table = Table::new(
        t.every_estimator(),
        [t.estimator(), t.shape(), t.life_scale(), t.location(), "B10", t.log_likelihood(), t.remark()],
    );
    for (&estimator, fit) in Estimator::ALL.iter().zip(fits.fits) {
        let numbers = fit.ok().map(|Fit { curve, .. }| [curve.shape, curve.scale, curve.location, curve.life(0.1)]);
        let tail = [
            fit.ok().map(|fit| Cell::Decimals(fit.log_likelihood, 2)).into(),
            fits.objection(estimator).map(|problem| t.reason(&problem.into())).into(),
        ];
        table.push(
            None,
            [t.estimator_name(estimator).into()]
                .into_iter()
                .chain((0..4).map(|k| numbers.map(|numbers| given(numbers[k])).into()))
                .chain(tail),
        );
    }
    table.trimmed()
}

/// Reliability, probability, density and hazard at round ages, and at the age that was asked about.
pub fn by_age(aged: &Aged, t: Language) -> Table {
    let head = [t.in_unit(t.age_axis(), aged.life.unit), t.life_curve(LifeCurve::Reliability).to_owned()]
        .into_iter()
        .chain(bound_titles(aged, t));
    let other_curves = [LifeCurve::Probability, LifeCurve::Density, LifeCurve::Hazard];
    let mut table = Table::new(t.by_age(), head.chain(other_curves.map(|curve| t.life_axis(curve, aged.life.unit))));
    let curve = aged.curve;
    let decade = 10f64.powf((aged.horizon() / 16.0).log10().floor());
    let step = [1.0, 2.0, 5.0, 10.0]
        .map(|multiple| multiple * decade)
        .into_iter()
        .find(|step| 16.0 * step >= aged.horizon())
        .unwrap_or(decade);
    let mut ages: Vec<f64> = (1..=16)
        .map(|k| f64::from(k) * step)
        .filter(|&age| age <= aged.horizon())
        .chain(aged.life.age.map(|age| age.get()))
        .collect();
    ages.sort_by(f64::total_cmp);
    ages.dedup();
    for age in ages {
        let bounds = aged.bounds(|fit, quantile| fit.probability_bounds(age, quantile));
        let reliability =
            [Some(curve.reliability(age)), bounds.map(|[_, high]| 1.0 - high), bounds.map(|[low, _]| 1.0 - low)]
                .map(|chance| chance.map(Cell::Chance).into());
        table.push(
            None,
            [given(age)].into_iter().chain(reliability).chain([
                Cell::Chance(curve.probability(age)),
                curve.density(age).into(),
                curve.hazard(age).into(),
            ]),
        );
    }
    table.trimmed()
}

pub fn working(aged: &Aged, t: Language) -> Vec<Step> {
    let Weibull { shape, scale, location } = aged.curve;
    let [beta, eta, gamma] = [shape, scale, location].map(|parameter| t.as_typed(parameter));
    let lives = [
        format!(
            "{} = γ + η·Γ(1 + 1/β) = {gamma} + {eta} × {} = {}",
            t.mean_life(),
            t.number(libm::tgamma(1.0 + 1.0 / shape)),
            t.number(aged.curve.mean())
        ),
        format!(
            "B10 = γ + η·(−ln {})^(1/β) = {gamma} + {eta} × {}^(1/{beta}) = {}",
            t.exact(0.9),
            t.number(-0.9f64.ln()),
            t.number(aged.curve.life(0.1))
        ),
    ];
    let lives = Step::new(t.mean_life_and_b10(), t.working_lives(), lives);
    let Some((estimator, fit, fits)) = &aged.fitted else { return vec![lives] };
    let late_entry =
        if fits.has_late_entry { format!(" − Σ ln R({})", t.entry_column().to_lowercase()) } else { String::new() };
    let (explanation, formula) = match estimator {
        Estimator::Regression => (
            t.working_regression(),
            format!("F = (r − {}) / (n + {}); n = {}", t.exact(0.3), t.exact(0.4), t.count(fits.units)),
        ),
        _ => (
            t.working_likelihood(),
            format!(
                "ℓ = Σ ln f(t) + Σ ln R(t) + Σ ln(R(a) − R(b)){late_entry} = {}",
                t.decimals(fit.log_likelihood, 2)
            ),
        ),
    };
    let fitted = Step::new(
        t.fitted_curve(),
        explanation,
        ["R(t) = exp(−((t − γ)/η)^β)".to_owned(), formula, format!("β = {beta}; η = {eta}; γ = {gamma}")],
    );
    let third = fits
        .gain()
        .map(|gain| Step::new(t.location(), t.working_third(), [format!("2·(ℓ₃ − ℓ₂) = {}", t.decimals(gain, 2))]));
    let quantile = aged.life.confidence.quantile();
    let spread = |name: &str, value: f64, [low, high]: [f64; 2]| {
        format!(
            "{name}: {} × exp(±{} × {}) = {}",
            t.number(value),
            t.number(quantile),
            t.number((high / value).ln() / quantile),
            t.span(&t.number(low), &t.number(high))
        )
    };
    let shape_line = aged.shape_bounds().map(|bounds| spread("β", shape, bounds));
    let bounds = shape_line.into_iter().chain([spread("η", scale, fit.scale_bounds(quantile))]);
    [Some(fitted), third, Some(Step::new(t.confidence_bounds(), t.working_bounds(), bounds)), Some(lives)]
        .into_iter()
        .flatten()
        .collect()
}

pub fn decisions_working(aged: &Aged, t: Language) -> Vec<Step> {
    let curve = aged.curve;
    let ahead = aged.ahead().map(|[age, period]| {
        let [now, later] = [age, age + period].map(|age| t.chance(curve.reliability(age)));
        Step::new(
            t.next_period(),
            t.working_ahead(),
            [format!(
                "1 − R({}) / R({}) = 1 − {later} / {now} = {}",
                t.as_typed(age + period),
                t.as_typed(age),
                t.chance(curve.fails_within(age, period))
            )],
        )
    });
    let replacement = aged.costs().map(|costs| {
        let [planned, unplanned] = costs.map(|cost| t.exact(cost));
        let best = curve.replacement_age(costs).map(|age| {
            let [works, fails] = [curve.reliability(age), curve.probability(age)].map(|chance| t.chance(chance));
            let [age, service, rate] =
                [age, curve.service(age), curve.cost_rate(age, costs)].map(|value| t.number(value));
            format!("C({age}) = ({planned} × {works} + {unplanned} × {fails}) / {service} = {rate}")
        });
        let never = format!("C(∞) = {unplanned} / {} = {}", t.number(curve.mean()), t.number(costs[1] / curve.mean()));
        Step::new(
            t.replacement(),
            t.working_replacement(),
            ["C(T) = (cₚ·R(T) + cᵤ·F(T)) / ∫₀ᵀ R".to_owned()].into_iter().chain(best).chain([never]),
        )
    });
    replacement.into_iter().chain(ahead).collect()
}
