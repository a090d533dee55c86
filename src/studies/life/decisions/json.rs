//! The decisions as JSON, for the command line. Bounds are at the study's confidence.

use serde_json::{Value, json};

use super::fleet::Spares;
use super::no_failures::NoFailures;
use super::problem::FleetProblem;
use super::replacement::{Advice, Replacement};
use super::{Decisions, bounds_of};
use crate::base::label::Language;
use crate::base::message::Message;
use crate::engine::lifetime::Bounds;
use crate::engine::lifetime::spares::Forecast;
use crate::studies::life::analysis::{B10, LifeAnalysis, PeriodAhead};
use crate::studies::life::json::bounds_json;
use crate::studies::life::model::Life;

/// Adds the decisions' keys to a study's JSON. One whose inputs are not given is `null`.
pub fn add_decisions(json: &mut Value, life: &Life, analysis: Option<&LifeAnalysis>, t: Language) {
    let shown = NoFailures::of(life);
    json["no_failures"] = shown.as_ref().and_then(no_failures_json).into();
    let decided = analysis.map(|analysis| (analysis, Decisions::of(analysis)));
    let decided = decided.as_ref();
    json["replacement"] = decided.and_then(|(_, decisions)| decisions.replacement.map(replacement_json)).into();
    json["next_period"] =
        analysis.zip(PeriodAhead::of(life)).map(|(analysis, period)| period_json(analysis, period)).into();
    json["fleet"] = decided
        .and_then(|(analysis, decisions)| {
            let spares = forecast(&decisions.spares)?;
            let mut fleet = spares_json(life, spares);
            fleet["failures"] = spares.forecast.failures.into();
            fleet["failure_bounds"] = spares.failure_bounds(analysis).map(bounds_json).into();
            fleet["spares_at_cheapest_age"] = spares.at_cheapest_age.as_ref().map(|other| other.spares).into();
            fleet["extrapolated"] = analysis.fits().is_some_and(|fits| spares.is_extrapolated(fits.oldest)).into();
            Some(fleet)
        })
        .into();
    let spares = decided.map(|(_, decisions)| &decisions.spares).or(shown.as_ref().map(|shown| &shown.spares));
    if let Some(Some(Err(problem))) = spares {
        json["no_fleet"] = problem.words(t).into();
    }
}

fn forecast(spares: &Option<Result<Spares, FleetProblem>>) -> Option<&Spares> {
    spares.as_ref()?.as_ref().ok()
}

fn replacement_json(replacement: Replacement) -> Value {
    let advice = match replacement.advice() {
        Advice::Replace => "replace",
        Advice::RunToFailure => "run-to-failure",
        Advice::CannotTell => "cannot-tell",
    };
    let cheapest = replacement.cheapest;
    json!({
        "advice": advice,
        "age": cheapest.map(|cheapest| cheapest.age),
        "age_bounds": replacement.age_bounds.map(bounds_json),
        "saving": cheapest.map(|cheapest| cheapest.saving),
        "saving_bounds": cheapest.and_then(|cheapest| cheapest.saving_bounds).map(saving_bounds_json),
        "cautious_age": replacement.cautious.map(|cautious| cautious.age),
        "possible_saving": replacement.possible_saving,
    })
}

/// A loss has no limit, but no saving passes 1.
fn saving_bounds_json(Bounds { low, high }: Bounds) -> Value {
    json!([low.map_or(json!("-inf"), Value::from), high.unwrap_or(1.0)])
}

fn period_json(analysis: &LifeAnalysis, PeriodAhead { age, length }: PeriodAhead) -> Value {
    json!({
        "probability": analysis.curve.fails_within(age, length),
        "bounds": bounds_of(analysis, &|curve| curve.fails_within(age, length)).map(bounds_json),
    })
}

fn spares_json(life: &Life, spares: &Spares) -> Value {
    let Forecast { planned, spares: to_hold, .. } = spares.forecast;
    json!({ "units": spares.units, "planned": planned, "spares": to_hold, "assurance": life.fleet.assurance.share() })
}

/// It is `None` until a shape is assumed.
fn no_failures_json(shown: &NoFailures) -> Option<Value> {
    let bound = shown.bound?;
    let fleet = forecast(&shown.spares).map(|spares| {
        let mut fleet = spares_json(&shown.life, spares);
        fleet["failures_at_most"] = spares.forecast.failures.into();
        fleet["extrapolated"] = spares.is_extrapolated(shown.oldest).into();
        fleet
    });
    Some(json!({
        "scale_at_least": bound.scale(),
        "b10_at_least": bound.life(B10),
        "probability_at_most": PeriodAhead::of(&shown.life).map(|period| bound.fails_within(period.age, period.length)),
        "fleet": fleet,
    }))
}
