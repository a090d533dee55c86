//! A sources study's results as JSON, for the command line.

use serde_json::{Value, json};

use super::analysis::{SourcesAnalysis, analyse};
use super::job::CleaningJob;
use super::model::ListedReading;
use crate::studies::kind::Reporting;
use crate::studies::life::json::curve_json;

/// Returns the study's results, or only its kind if it has none.
pub fn study_json(Reporting { context, study, outcomes, .. }: Reporting) -> Value {
    let analysis = outcomes.of::<CleaningJob>().and_then(|outcome| analyse(context, study, &outcome).ok());
    let mut json = analysis.map_or(json!({}), |analysis| comparison_json(&analysis));
    json["kind"] = "sources".into();
    json
}

/// Returns the readings in the order of the study's list, the sources, their consensus, and where they are in dispute.
pub fn comparison_json(analysis: &SourcesAnalysis) -> Value {
    let mut readings_by_row = Vec::new();
    let mut sources = Vec::new();
    for source in &analysis.sources {
        let code = &source.input.code;
        for ListedReading { row, reading } in &source.readings {
            readings_by_row.push((row, json!({ "source": code, "x": reading.x, "flagged": !source.keeps(reading) })));
        }
        let noise = [source.noise().on_x, source.noise().on_p];
        sources.push(
            json!({ "id": code, "curve": curve_json(source.curve), "noise": noise, "settled": source.is_settled() }),
        );
    }
    readings_by_row.sort_by_key(|&(row, _)| row);
    let readings: Vec<Value> = readings_by_row.into_iter().map(|(_, reading)| reading).collect();
    let disputed: Vec<[f64; 2]> = analysis.disputed().iter().map(|stretch| [stretch.from, stretch.to]).collect();
    json!({ "readings": readings, "sources": sources, "consensus": analysis.consensus().map(curve_json), "disputed": disputed })
}
