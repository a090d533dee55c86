//! A life study's results as JSON, for the command line.

use serde_json::{Value, json};

use super::analysis::{age, least_curve};
use super::job::FitJob;
use super::model::{Confidence, Estimator, Life};
use crate::engine::weibull::likelihood::{Fit, NoFit};
use crate::studies::kind::Reporting;

pub fn study_json(life: &Life, Reporting { study, outcomes, .. }: Reporting) -> Value {
    let aged = outcomes.of::<FitJob>().and_then(|fits| age(study, life, &fits).ok());
    let aged = aged.as_ref();
    let mut json = json!({
        "kind": "life",
        "curve": aged.map(|aged| aged.curve),
        "replacement_age": aged.and_then(|aged| aged.curve.replacement_age(aged.costs()?)),
        "no_failures": no_failures_json(life),
    });
    let fitted = aged.and_then(|aged| aged.fitted.as_ref());
    for &estimator in Estimator::ALL {
        json[estimator_key(estimator)] = fitted.map(|(_, _, fits)| fit_json(fits.by(estimator))).into();
    }
    json
}

/// The estimator's name in JSON, and after `--fit`.
pub fn estimator_key(estimator: Estimator) -> &'static str {
    match estimator {
        Estimator::Likelihood => "two_parameter",
        Estimator::ThreeParameter => "three_parameter",
        Estimator::Regression => "rank_regression",
    }
}

/// The bounds are at 95%, whatever confidence the study has.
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
        "b10": fit.curve.life(0.1),
        "b10_bounds": fit.life_bounds(0.1, quantile),
    })
}

/// `null` unless the fleet has no failures and a fixed shape.
pub fn no_failures_json(life: &Life) -> Value {
    least_curve(life).map(|curve| json!({ "scale_at_least": curve.scale })).into()
}
