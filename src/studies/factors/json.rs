//! A factors study's results as JSON.

use serde_json::{Value, json};

use super::analysis::{Assessment, Factor, InspectorResult, Standard, assess, standard};
use super::model::Factors;
use crate::base::label::Language;
use crate::engine::human::factors::Verdict;
use crate::judgement::analysis::judge;
use crate::judgement::report::items_json;
use crate::studies::kind::Reporting;

/// A part whose inputs are not complete is `null`.
pub fn study_json(factors: &Factors, Reporting { context, study, .. }: Reporting) -> Value {
    let items = items_json(&factors.importance, judge(context, study.main()).ok().as_ref());
    let standard = standard(context, study).ok().as_ref().map(standard_json);
    let inspectors = assess(context, study).ok().as_ref().map(inspectors_json);
    json!({ "kind": "factors", "items": items, "standard": standard, "inspectors": inspectors })
}

fn standard_json(standard: &Standard) -> Vec<Value> {
    let factor = |factor: &Factor| {
        let id = &standard.item(factor).code;
        let class = Language::English.class(factor.class);
        json!({ "id": id, "rank": factor.rank, "weight": factor.weight, "class": class })
    };
    standard.factors.iter().map(factor).collect()
}

fn inspectors_json(Assessment { standard, inspectors, .. }: &Assessment) -> Vec<Value> {
    let inspector = |result: &InspectorResult| {
        let gaps = result.gaps.iter().map(|&index| &standard.item_at(index).code);
        let verdict = match result.verdict {
            Verdict::Met => "met",
            Verdict::NotMet => "not-met",
            Verdict::Incomplete => "incomplete",
        };
        json!({
            "id": result.person.code,
            "attainment": result.fit.attainment(),
            "inclusion": result.fit.inclusion(),
            "verdict": verdict,
            "gaps": gaps.collect::<Vec<_>>(),
        })
    };
    inspectors.iter().map(inspector).collect()
}
