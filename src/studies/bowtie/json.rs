//! A bowtie's results for `bruma run --json`.

use serde_json::{Value, json};

use super::analysis::gates::frequency_from_decades;
use super::analysis::{Analysed, ConsequenceRisk, analyse};
use super::model::slot::Family;
use crate::risk::verdict::verdict_key;
use crate::studies::kind::Reporting;

pub fn results(Reporting { context, cache, study, .. }: Reporting) -> Value {
    analyse(context, cache, study).map_or(Value::Null, |analysed| bowtie_json(&analysed))
}

fn bowtie_json(analysed: &Analysed) -> Value {
    let consequences: Vec<Value> = analysed.consequence_risks().iter().map(|risk| risk_json(analysed, risk)).collect();
    json!({
        "kind": "bowtie",
        "exact": { "top_event": analysed.at_modes().top_event_frequency(), "consequences": consequences },
        "mamdani": chain_json(analysed, Family::Mamdani),
        "sugeno": chain_json(analysed, Family::Sugeno),
    })
}

/// One consequence, by exact arithmetic.
fn risk_json(analysed: &Analysed, risk: &ConsequenceRisk) -> Value {
    let classic = risk.frequency.and_then(|frequency| analysed.classic_risk(risk.consequence, frequency));
    json!({
        "id": analysed.element(risk.consequence).code,
        "frequency": risk.frequency,
        "risk": classic.map(|classic| classic.value),
        "support": risk.cuts.first(),
        "required_reduction": risk.required_reduction,
        "verdict": verdict_key(risk.verdict),
        "disputed": analysed.codes(risk.disputed.iter().flat_map(|undisputed| &undisputed.layers)),
        "pessimistic_verdict": verdict_key(risk.pessimistic.unwrap_or(risk.verdict)),
    })
}

/// The top event and the consequences, by one family's gates.
fn chain_json(analysed: &Analysed, family: Family) -> Value {
    let chain = analysed.chain(family);
    let mut consequences = Vec::new();
    for (&consequence, x) in analysed.consequences.iter().zip(chain.consequences) {
        consequences.push(json!({
            "id": analysed.element(consequence).code,
            "frequency": x.map(frequency_from_decades),
            "risk": x.and_then(|x| analysed.fuzzy_risk_value(family, consequence, x)),
        }));
    }
    json!({ "top_event": chain.top_event.map(frequency_from_decades), "consequences": consequences })
}
