//! A life study's working: the formulas behind its results, with the numbers filled in.

use super::analysis::{B10, Fitted, LifeAnalysis};
use super::model::{BoundsMethod, Estimator};
use super::parameters::Parameter;
use crate::base::label::Language;
use crate::engine::lifetime::{Distribution, LifeCurve};
use crate::kit::working::Step;

/// Shows how the curve was fitted, if it was, and how its lives follow from it.
pub fn estimates(analysis: &LifeAnalysis, t: Language) -> Vec<Step> {
    let mut steps = Vec::new();
    if let Some(fitted) = &analysis.fitted {
        steps.push(fit_step(fitted, t));
        steps.extend(aicc_step(analysis, fitted, t));
        if analysis.curve.distribution() == Distribution::Weibull
            && let Some(ratio) = fitted.fits.likelihood_ratio()
        {
            let formula = format!("2·(ℓ₃ − ℓ₂) = {}", t.decimals(ratio, 2));
            steps.push(Step::new(t.location(), t.working_third(), [formula]));
        }
        steps.push(bounds_step(analysis, t));
    }
    steps.push(lives_step(analysis.curve, t));
    steps
}

/// Writes the probability of failure by an age. `text_of` gives each parameter's symbol or its value. For a Weibull,
/// `age` is counted from the location.
pub fn probability_formula(distribution: Distribution, age: &str, text_of: &dyn Fn(Parameter) -> String) -> String {
    use Parameter::{Mean, Median, Scale, Shape, Sigma};
    match distribution {
        Distribution::Weibull => format!("1 − exp(−({age}/{})^{})", text_of(Scale), text_of(Shape)),
        Distribution::Lognormal => format!("Φ(ln({age}/{})/{})", text_of(Median), text_of(Sigma)),
        Distribution::Loglogistic => format!("1 / (1 + ({}/{age})^{})", text_of(Median), text_of(Shape)),
        Distribution::Exponential => format!("1 − exp(−{age}/{})", text_of(Mean)),
    }
}

/// Writes a distribution's probability of failure F(t) in symbols.
pub fn definition(distribution: Distribution) -> String {
    let age = if distribution == Distribution::Weibull { "(t − γ)" } else { "t" };
    format!("F(t) = {}", probability_formula(distribution, age, &|parameter| parameter.symbol().into()))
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
    let distribution = fit.curve.distribution();
    let mut formulas = Vec::new();
    for &parameter in Parameter::of(distribution) {
        formulas.push(format!("{} = {}", t.parameter_label(parameter), t.as_typed(parameter.value(fit.curve))));
    }
    formulas.extend([format!("{} = 1 − R(t)", definition(distribution)), criterion]);
    Step::new(t.fitted_curve(), explanation, formulas)
}

/// Shows the AICc by which the chosen distribution is ranked, if it has one.
fn aicc_step(analysis: &LifeAnalysis, fitted: &Fitted, t: Language) -> Option<Step> {
    let fit = analysis.ranking().into_iter().find(|ranked| ranked.distribution() == analysis.curve.distribution())?.fit;
    let formulas = [
        format!(
            "ℓ = {}; k = {}; n = {}",
            t.decimals(fit.log_likelihood, 2),
            fit.parameters(),
            t.count(fitted.fits.units)
        ),
        format!("AICc = −2ℓ + 2k + 2k(k + 1)/(n − k − 1) = {}", t.decimals(fit.aicc()?, 2)),
    ];
    Some(Step::new(t.which_distribution(), t.working_aicc(), formulas))
}

/// Shows how the bounds on each parameter are found. Those on a location have a method of their own.
fn bounds_step(analysis: &LifeAnalysis, t: Language) -> Step {
    let quantile = analysis.life.confidence.quantile();
    let method = analysis.bounds_method();
    let (explanation, mut formulas) = match method {
        BoundsMethod::LikelihoodRatio => {
            let drop = t.number(quantile * quantile / 2.0);
            (t.working_ratio_bounds(), vec![format!("max ℓ − ℓ ≤ {}²/2 = {drop}", t.number(quantile))])
        }
        BoundsMethod::Fisher => (t.working_bounds(), Vec::new()),
    };
    for &parameter in Parameter::of(analysis.curve.distribution()) {
        let Some(bounds) = analysis.parameter_bounds(parameter).filter(|_| parameter != Parameter::Location) else {
            continue;
        };
        let (symbol, value, span) = (parameter.symbol(), parameter.value(analysis.curve), t.bounds_span(bounds));
        formulas.push(match (method, bounds.high) {
            // The standard error is worked back from the high bound.
            (BoundsMethod::Fisher, Some(high)) => {
                let error = t.number((high / value).ln() / quantile);
                format!("{symbol}: {} × exp(±{} × {error}) = {span}", t.number(value), t.number(quantile))
            }
            _ => format!("{symbol}: {span}"),
        });
    }
    Step::new(t.confidence_bounds(), explanation, formulas)
}

fn lives_step(curve: LifeCurve, t: Language) -> Step {
    let [shape, sigma, scale, location] = [Parameter::Shape, Parameter::Sigma, Parameter::Scale, Parameter::Location]
        .map(|parameter| t.as_typed(parameter.value(curve)));
    let (nine_tenths, hazard) = (t.exact(1.0 - B10), t.number(-(-B10).ln_1p()));
    let (mean, b10) = match curve.distribution() {
        Distribution::Weibull => {
            let gamma = t.number(libm::tgamma(1.0 + 1.0 / curve.shape()));
            (
                format!("γ + η·Γ(1 + 1/β) = {location} + {scale} × {gamma}"),
                format!("γ + η·(−ln {nine_tenths})^(1/β) = {location} + {scale} × {hazard}^(1/{shape})"),
            )
        }
        Distribution::Lognormal => {
            let height = t.number(Distribution::Lognormal.paper(B10));
            (
                format!("m·exp(σ²/2) = {scale} × exp({sigma}²/2)"),
                format!("m·exp(σ·Φ⁻¹({})) = {scale} × exp({sigma} × {height})", t.exact(B10)),
            )
        }
        Distribution::Loglogistic => (
            format!("m·(π/β) / sin(π/β) = {scale} × {}", t.number(curve.mean() / curve.scale())),
            format!("m·(1/9)^(1/β) = {scale} × (1/9)^(1/{shape})"),
        ),
        Distribution::Exponential => ("θ".to_owned(), format!("θ·(−ln {nine_tenths}) = {scale} × {hazard}")),
    };
    let mean = if curve.mean().is_finite() {
        format!("{} = {mean} = {}", t.mean_life(), t.number(curve.mean()))
    } else {
        format!("{}: {}", t.mean_life(), t.not_finite_mean())
    };
    Step::new(t.mean_life_and_b10(), t.working_lives(), [mean, format!("B10 = {b10} = {}", t.number(curve.life(B10)))])
}
