//! A factors study's results as JSON.

use serde_json::{Value, json};

use super::analysis::{Assessment, Factor, Inspected, Standard, assess, standard};
use super::model::Factors;
use crate::base::label::Language;
use crate::engine::human::factors::Verdict;
use crate::judgement::analysis::judge;
use crate::judgement::report::items_json;
use crate::studies::kind::Reporting;

pub fn study_json(factors: &Factors, Reporting { context, study, .. }: Reporting) -> Value {
    let items = items_json(&factors.importance, judge(context, study.main()).ok().as_ref());
    let standard = standard(context, study).ok().as_ref().map(standard_json);
    let inspectors = assess(context, study).ok().as_ref().map(inspectors_json);
    json!({ "kind": "factors", "items": items, "standard": standard, "inspectors": inspectors })
}

fn standard_json(standard: &Standard) -> Vec<Value> {
    let factor = |factor: &Factor| {
        let id = &standard.judged.judgement.items[factor.row].code;
        let class = Language::English.class(factor.class);
        json!({ "id": id, "rank": factor.rank, "weight": factor.weight, "class": class })
    };
    standard.factors.iter().map(factor).collect()
}

fn inspectors_json(Assessment { standard, inspectors, .. }: &Assessment) -> Vec<Value> {
    let inspector = |inspected: &Inspected| {
        let gaps =
            inspected.gaps.iter().map(|&index| &standard.judged.judgement.items[standard.factors[index].row].code);
        let verdict = match inspected.verdict {
            Verdict::Met => "met",
            Verdict::NotMet => "not-met",
            Verdict::Incomplete => "incomplete",
        };
        json!({
            "id": inspected.person.code,
            "attainment": inspected.fit.attainment(),
            "inclusion": inspected.fit.inclusion(),
            "verdict": verdict,
            "gaps": gaps.collect::<Vec<_>>(),
        })
    };
    inspectors.iter().map(inspector).collect()
}
