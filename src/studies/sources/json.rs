//! A sources study's results as JSON, for the command line.

use serde_json::{Value, json};

use super::analysis::{Compared, compare};
use super::job::CleaningJob;
use crate::studies::kind::Reporting;

pub fn study_json(Reporting { context, study, outcomes, .. }: Reporting) -> Value {
    let compared = outcomes.of::<CleaningJob>().and_then(|outcome| compare(context, study, &outcome).ok());
    let mut json = compared.map_or(json!({}), |compared| comparison_json(&compared));
    json["kind"] = "sources".into();
    json
}

/// The readings are in the order of the study's list.
pub fn comparison_json(compared: &Compared) -> Value {
    let mut readings: Vec<_> = compared
        .known
        .iter()
        .flat_map(|known| known.readings.iter().map(move |(row, reading)| (row, known, reading)))
        .collect();
    readings.sort_by_key(|&(row, ..)| row);
    let readings = readings.into_iter().map(
        |(_, known, reading)| json!({ "source": known.source.code, "x": reading.x, "flagged": !known.keeps(reading) }),
    );
    let sources = compared.known.iter().map(|known| {
        let noise = [known.noise().on_x, known.noise().on_p];
        json!({ "id": known.source.code, "curve": known.curve, "noise": noise, "settled": known.is_settled() })
    });
    json!({
        "readings": Vec::from_iter(readings),
        "sources": Vec::from_iter(sources),
        "consensus": compared.consensus(),
        "disputed": compared.disputed(),
    })
}
