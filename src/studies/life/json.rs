//! A life study's results as JSON, for the command line.

use serde_json::{Value, json};

use super::analysis::{B10, LifeAnalysis, analyse, no_failures_bound};
use super::job::FitJob;
use super::model::{Confidence, Estimator, Life};
use crate::engine::weibull::likelihood::{Fit, NoFit};
use crate::studies::kind::Reporting;

/// Returns the study's curve, and its fit by each estimator. A result that the study lacks is `null`.
pub fn study_json(life: &Life, Reporting { study, outcomes, .. }: Reporting) -> Value {
    let analysis = outcomes.of::<FitJob>().and_then(|fits| analyse(study, life, &fits).ok());
    let analysis = analysis.as_ref();
    let mut json = json!({
        "kind": "life",
        "curve": analysis.map(|analysis| analysis.curve),
        "replacement_age": analysis.and_then(LifeAnalysis::replacement_age),
        "no_failures": no_failures_json(life),
    });
    let fits = analysis.and_then(LifeAnalysis::fits);
    for &estimator in Estimator::ALL {
        json[estimator_key(estimator)] = fits.map_or(Value::Null, |fits| fit_json(fits.by(estimator)));
    }
    json
}

/// Returns the estimator's name in JSON, and after `--fit`.
pub fn estimator_key(estimator: Estimator) -> &'static str {
    match estimator {
        Estimator::Likelihood => "two_parameter",
        Estimator::ThreeParameter => "three_parameter",
        Estimator::Regression => "rank_regression",
    }
}

/// Returns a fit, or `null` if there is none. Its bounds are at 95%, whatever confidence the study has.
pub fn fit_json(fit: Result<Fit, NoFit>) -> Value {
    let Ok(fit) = fit else { return Value::Null };
    let quantile = Confidence::Percent95.quantile();
    json!({
        "shape": fit.curve.shape,
        "scale": fit.curve.scale,
        "location": fit.curve.location,
        "log_likelihood": fit.log_likelihood,
        "shape_bounds": fit.shape_bounds(quantile),
        "scale_bounds": fit.scale_bounds(quantile),
        "b10": fit.curve.life(B10),
        "b10_bounds": fit.life_bounds(B10, quantile),
    })
}

/// Returns the least scale of a fleet with no failures and a fixed shape, or `null` for any other study.
pub fn no_failures_json(life: &Life) -> Value {
    no_failures_bound(life).map(|curve| json!({ "scale_at_least": curve.scale })).into()
}
