//! A history's results as JSON, for the command line.

use serde_json::{Value, json};

use super::analysis::{Burden, RepairsAnalysis};
use super::model::Repairs;
use super::report::analysis_of;
use super::results::{ModeResults, TagResults, Tally};
use crate::engine::repairs::{Estimate, Laplace};
use crate::studies::kind::Reporting;

/// Returns the study's results. Those that it lacks are `null`. Ages are in the study's unit, or in days with dates.
pub fn study_json(repairs: &Repairs, reporting: Reporting) -> Value {
    let analysis = analysis_of(repairs, reporting).ok();
    let analysis = analysis.as_ref();
    let results = analysis.map(|analysis| &analysis.results);
    let outlook = results.map(|results| &results.outlook);
    let law = outlook.and_then(|outlook| outlook.law);
    let last_step = results.and_then(|results| results.cumulative.last());
    let in_years = results.filter(|results| results.year().is_some());
    json!({
        "kind": "repairs",
        "units": results.map(|results| results.tags.len()),
        "repairs": results.map(|results| results.total.repairs),
        "shape": law.map(|law| law.shape.value),
        "shape_bounds": law.map(|law| law.shape.bounds),
        "scale": law.map(|law| law.scale.value),
        "scale_bounds": law.map(|law| law.scale.bounds),
        "power_law_fits": outlook.and_then(|outlook| outlook.misfit).map(|misfit| !misfit.rejects_law()),
        "laplace": outlook.and_then(|outlook| outlook.laplace).map(Laplace::statistic),
        "trend": outlook.map(|outlook| outlook.trend),
        "mean_cumulative": results.map(|_| last_step.map_or(0.0, |step| step.mean.value)),
        "mean_cumulative_bounds": last_step.map(|step| step.mean.bounds),
        "rate_basis": outlook.map(|outlook| outlook.basis),
        "yearly_rate_of_average_tag": in_years.map(|results| estimate_json(results.rate_of_one())),
        "yearly_rate_of_all_tags": in_years.map(|results| estimate_json(results.rate_of_all())),
        "forecast": analysis.map(forecast_json),
        "tags": results.map(|results| Vec::from_iter(results.tags.iter().filter_map(tag_json))),
        "modes": results.map(|results| Vec::from_iter(results.modes.iter().map(mode_json))),
    })
}

fn estimate_json(estimate: Estimate) -> Value {
    json!({ "value": estimate.value, "bounds": estimate.bounds })
}

fn forecast_json(RepairsAnalysis { results, period, forecast, .. }: &RepairsAnalysis) -> Value {
    json!({
        "period": period.length(),
        "units": results.outlook.in_service,
        "repairs": forecast.expected,
        "range": forecast.range,
    })
}

fn tally_json(name: &str, tally: Tally) -> Value {
    let total = |burden: Burden| (burden.known(tally) > 0).then(|| burden.total(tally));
    json!({ "name": name, "repairs": tally.repairs, "down_hours": total(Burden::DownTime), "cost": total(Burden::Cost) })
}

/// `None` for a tag that has no name.
fn tag_json(tag: &TagResults) -> Option<Value> {
    let mut json = tally_json(&tag.name, tag.tally);
    json["fair_share"] = tag.standing.expected.into();
    json["luck_p"] = tag.standing.chance_of_any.into();
    (!tag.name.is_empty()).then_some(json)
}

fn mode_json(mode: &ModeResults) -> Value {
    let mut json = tally_json(&mode.name, mode.tally);
    json["laplace"] = mode.laplace.statistic().into();
    json
}
