//! An estimate's results as tables. A row's key is the id of its question or its expert.

use super::findings::{Move, omitted_name};
use crate::base::label::Language;
use crate::engine::classical_model::robustness::Case;
use crate::engine::classical_model::{Pool, Score};
use crate::judgement::estimates::analysis::Pooled;
use crate::kit::table::results::{Cell, Table};

pub fn level_headings(pooled: &Pooled, t: Language) -> Vec<String> {
    pooled.estimates.levels.iter().map(|&level| t.estimate_level(level)).collect()
}

fn score_headings(t: Language) -> [&'static str; 3] {
    [t.estimate_calibration(), t.estimate_information(), t.estimate_product()]
}

fn score_cells(score: Option<&Score>) -> [Cell; 3] {
    let numbers =
        [score.map(|score| score.calibration), score.map(|score| score.information), score.map(Score::combined)];
    numbers.map(Cell::from)
}

/// The pool's answer to each question, those of interest first.
pub fn questions(pooled: &Pooled, t: Language) -> Table {
    let mut headings = Vec::from([t.question_column(), t.description_column(), t.unit_label()].map(String::from));
    headings.extend(level_headings(pooled, t));
    headings.extend([t.estimate_mean(), t.estimate_truth()].map(String::from));
    let mut table = Table::new(t.estimate_pooled_answers(), headings);
    let all = &pooled.estimates.questions;
    for row in pooled.rows_of_interest().chain((0..all.len()).filter(|&row| all[row].truth.is_some())) {
        let (question, answer) = (&all[row], pooled.pool.answers[row].as_ref());
        let mut cells =
            vec![Cell::code(&question.code), question.label.get(t).into(), Cell::code(question.unit.text(t))];
        cells.extend(
            (0..pooled.estimates.levels.len()).map(|level| answer.map(|answer| answer.quantiles[level]).into()),
        );
        cells.extend([answer.map(|answer| answer.spread.mean).into(), question.truth.map(Cell::Exact).into()]);
        table.push(Some(question.id.0), cells);
    }
    table.trimmed()
}

/// Each expert's scores and weight, and then the pool's scores.
pub fn experts(pooled: &Pooled, t: Language) -> Table {
    let first = [t.expert_column(), t.estimate_answered(), t.estimate_inside()];
    let mut table = Table::new(t.estimate_scores(), [&first[..], &score_headings(t), &[t.weight_column()]].concat());
    let mut add = |key: Option<u32>, name: Cell, score: Option<&Score>, weight: Option<f64>| {
        let counts = [name, score.map(Score::answered).into(), score.map(Score::inside).into()];
        table.push(key, counts.into_iter().chain(score_cells(score)).chain([weight.into()]));
    };
    for ((expert, score), &weight) in pooled.experts.iter().zip(&pooled.model.scores).zip(&pooled.pool.weights) {
        add(Some(expert.id.0), Cell::code(&expert.code), score.as_ref(), Some(weight));
    }
    if let Some(score) = &pooled.pool.score {
        add(None, t.estimate_the_pool().into(), Some(score), None);
    }
    table.trimmed()
}

/// How the pool scores under each weighting.
pub fn weightings(pools: &[Pool; 3], t: Language) -> Table {
    let last = [t.estimate_with_weight(), t.estimate_cut_off()];
    let mut table = Table::new(t.estimate_three_weightings(), [&[t.weights()][..], &score_headings(t), &last].concat());
    for pool in pools {
        let mut cells = vec![t.estimate_weighting(pool.weighting).into()];
        cells.extend(score_cells(pool.score.as_ref()));
        cells.extend([pool.weights.iter().filter(|&&weight| weight > 0.0).count().into(), pool.cut_off.into()]);
        table.push(None, cells);
    }
    table.trimmed()
}

fn by_weighting(title: &str, first: &[&'static str], pools: &[Pool; 3], t: Language) -> Table {
    Table::new(title, first.iter().copied().chain(pools.iter().map(|pool| t.estimate_weighting(pool.weighting))))
}

#[cfg(target_arch = "wasm32")]
pub fn weights_by_weighting(pooled: &Pooled, pools: &[Pool; 3], t: Language) -> Table {
    let mut table = by_weighting(t.estimate_each_weight(), &[t.expert_column()], pools, t);
    for (index, expert) in pooled.experts.iter().enumerate() {
        table.push(
            None,
            [Cell::code(&expert.code)].into_iter().chain(pools.iter().map(|pool| pool.weights[index].into())),
        );
    }
    table
}

/// The mean of each question of interest, which is what a link takes.
pub fn means_by_weighting(pooled: &Pooled, pools: &[Pool; 3], t: Language) -> Table {
    let mut table = by_weighting(t.estimate_each_mean(), &[t.question_column(), t.unit_label()], pools, t);
    for row in pooled.rows_of_interest() {
        let question = &pooled.estimates.questions[row];
        let means = pools.iter().map(|pool| pool.answers[row].as_ref().map(|answer| answer.spread.mean).into());
        let names = [Cell::code(&question.code), Cell::code(question.unit.text(t))];
        table.push(Some(question.id.0), names.into_iter().chain(means));
    }
    table.trimmed()
}

/// For each expert and each calibration question: the pool without it, and the answer that then moves most.
pub fn largest_moves(pooled: &Pooled, cases: &[Case], t: Language) -> Table {
    let headings = [
        t.estimate_left_out(),
        t.estimate_calibration(),
        t.estimate_information(),
        t.estimate_most_weight(),
        t.estimate_moves_most(),
        t.estimate_mean_now(),
        t.estimate_mean_then(),
    ];
    let mut table = Table::new(t.estimate_leaving_out(), headings);
    for case in cases {
        let moved = Move::largest(pooled, case).filter(|moved| moved.size >= 1e-9);
        let [calibration, information, _] = score_cells(case.score.as_ref());
        let cells = [
            Cell::code(&omitted_name(pooled, case.omission, t)),
            calibration,
            information,
            case.heaviest.map(|expert| Cell::code(&pooled.experts[expert].code)).into(),
            moved.map(|moved| Cell::code(&pooled.estimates.questions[moved.row].code)).into(),
            moved.map(|moved| moved.before.mean).into(),
            moved.and_then(|moved| moved.after).map(|after| after.mean).into(),
        ];
        table.push(None, cells);
    }
    table.trimmed()
}
