//! A bowtie's results for `bruma run --json`.

use serde_json::{Value, json};

use super::analysis::{Analysed, Judgement, analyse};
use super::model::slot::Family;
use crate::risk::verdict::verdict_key;
use crate::studies::kind::Reporting;

pub fn results(Reporting { context, cache, study, .. }: Reporting) -> Value {
    analyse(context, cache, study).map_or(Value::Null, |analysed| bowtie_json(&analysed))
}

fn bowtie_json(analysed: &Analysed) -> Value {
    let exact = |judgement: &Judgement| {
        let risk = judgement.frequency.and_then(|frequency| analysed.classic_risk(judgement.consequence, frequency));
        json!({
            "id": analysed.element(judgement.consequence).code,
            "frequency": judgement.frequency,
            "risk": risk.map(|risk| risk.value),
            "support": judgement.cuts.first(),
            "required_reduction": judgement.reduction,
            "verdict": verdict_key(judgement.verdict),
            "disputed": analysed.codes(judgement.disputed.iter().flat_map(|undisputed| &undisputed.layers)),
            "pessimistic_verdict": verdict_key(judgement.pessimistic.unwrap_or(judgement.verdict)),
        })
    };
    let frequency = |x: Option<f64>| x.map(|x| 10f64.powf(-x));
    let [mamdani, sugeno] = Family::ALL.map(|family| {
        let chain = analysed.chain(family);
        let consequences = analysed.consequences.iter().zip(chain.consequences).map(|(&consequence, x)| {
            let risk = x.and_then(|x| analysed.fuzzy_risk(family, consequence, x)?.ok()).map(|risk| risk.0);
            json!({ "id": analysed.element(consequence).code, "frequency": frequency(x), "risk": risk })
        });
        json!({ "top_event": frequency(chain.top_event), "consequences": consequences.collect::<Vec<_>>() })
    });
    let consequences: Vec<Value> = analysed.judgements().iter().map(exact).collect();
    let exact = json!({ "top_event": analysed.at_modes().top_event(), "consequences": consequences });
    json!({ "kind": "bowtie", "exact": exact, "mamdani": mamdani, "sugeno": sugeno })
}
