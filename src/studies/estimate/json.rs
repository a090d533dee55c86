//! An estimate's results as JSON, for the command line.

use serde_json::{Value, json};

use super::findings::omitted_code;
use crate::engine::classical_model::Score;
use crate::engine::classical_model::robustness::{Case, Omission};
use crate::judgement::estimates::analysis::{Pooled, pool};
use crate::judgement::estimates::job::RobustnessJob;
use crate::judgement::estimates::{Estimates, Weights};
use crate::judgement::expert::Expert;
use crate::studies::kind::Reporting;

pub fn weights_key(weights: Weights) -> &'static str {
    match weights {
        Weights::Equal => "equal",
        Weights::Performance => "performance",
        Weights::Optimised => "optimised",
    }
}

/// Every expert of the project and every question is listed. A result that one of them lacks is `null`.
pub fn study_json(estimates: &Estimates, Reporting { context, cache, study, outcomes, t }: Reporting) -> Value {
    let pooled = pool(context, study).ok();
    let pooled = pooled.as_ref();
    let mut questions = Vec::new();
    for (row, question) in estimates.questions.iter().enumerate() {
        let answer = pooled.and_then(|pooled| pooled.pool.answers[row].as_ref());
        questions.push(json!({
            "id": question.code,
            "unit": question.unit.text(t),
            "scale": question.scale,
            "truth": question.truth,
            "quantiles": answer.map(|answer| &answer.quantiles),
            "mean": answer.map(|answer| answer.spread.mean),
            "disputed": pooled.is_some_and(|pooled| pooled.is_disputed(row)),
        }));
    }
    let cases = outcomes
        .of::<RobustnessJob>()
        .or_else(|| cache.outcome(&RobustnessJob::of(pooled?).into())?.of::<RobustnessJob>());
    let left_out =
        pooled.zip(cases).map(|(pooled, cases)| Vec::from_iter(cases.iter().map(|case| case_json(pooled, case))));
    json!({
        "kind": "estimate",
        "levels": estimates.levels,
        "weights": pooled.map(|pooled| weights_key(pooled.pool.weighting)),
        "cut_off": pooled.and_then(|pooled| pooled.pool.cut_off),
        "experts": Vec::from_iter(context.experts().iter().map(|expert| expert_json(pooled, expert))),
        "pool": score_json(pooled.and_then(|pooled| pooled.pool.score.as_ref())),
        "questions": questions,
        "left_out": left_out,
    })
}

fn score_json(score: Option<&Score>) -> Value {
    json!({
        "calibration": score.map(|score| score.calibration),
        "information": score.map(|score| score.information),
    })
}

fn expert_json(pooled: Option<&Pooled>, expert: &Expert) -> Value {
    let place =
        pooled.and_then(|pooled| Some((pooled, pooled.experts.iter().position(|other| other.id == expert.id)?)));
    let mut json = score_json(place.and_then(|(pooled, index)| pooled.model.scores[index].as_ref()));
    json["id"] = json!(expert.code);
    json["weight"] = json!(pooled.map(|_| place.map_or(0.0, |(pooled, index)| pooled.pool.weights[index])));
    json
}

fn case_json(pooled: &Pooled, case: &Case) -> Value {
    let mut json = score_json(case.score.as_ref());
    let key = if matches!(case.omission, Omission::Expert(_)) { "expert" } else { "question" };
    json[key] = json!(omitted_code(pooled, case.omission));
    json
}
