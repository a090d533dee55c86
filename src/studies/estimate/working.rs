//! The steps from an expert's answers to a weight, and from the weights to a pooled answer.

use super::link_source::linked_value;
use super::tables::level_headings;
use crate::base::label::Language;
use crate::engine::classical_model::Score;
use crate::judgement::estimates::analysis::Pooled;
use crate::judgement::estimates::{Scale, Weights};
use crate::kit::table::results::{Cell, Table};
use crate::kit::working::Step;
use crate::risk::quantity::Measure;

/// A longer sum is written with its first terms and an ellipsis.
const MOST_TERMS: usize = 12;

fn sum_of(terms: impl Iterator<Item = String>) -> String {
    let mut terms = Vec::from_iter(terms.take(MOST_TERMS + 1));
    if let Some(last) = terms.get_mut(MOST_TERMS) {
        "…".clone_into(last);
    }
    terms.join(" + ")
}

/// `Below 5%`, `5% to 50%`, `Above 95%`.
fn bin_name(levels: &[f64], bin: usize, t: Language) -> String {
    let level = |index: usize| t.estimate_level(levels[index]);
    match bin {
        0 => t.estimate_below(&level(0)),
        _ if bin == levels.len() => t.estimate_above(&level(bin - 1)),
        _ => t.estimate_between(&level(bin - 1), &level(bin)),
    }
}

pub fn of_expert(pooled: &Pooled, expert: usize, t: Language) -> Vec<Step> {
    let mut steps = Vec::new();
    if let Some(score) = &pooled.model.scores[expert] {
        steps.extend([calibration(pooled, score, t), information(pooled, expert, score, t)]);
    }
    steps.push(weight(pooled, expert, t));
    steps
}

fn calibration(pooled: &Pooled, score: &Score, t: Language) -> Step {
    let (model, answered) = (&pooled.model, score.answered() as f64);
    let headings = [t.estimate_bin(), t.estimate_expected(), t.estimate_found()];
    let mut table = Table::new(t.estimate_where_truths_fell(), headings);
    let mut terms = Vec::new();
    for (bin, (&hits, &probability)) in score.hits.iter().zip(&model.bins).enumerate() {
        let name = Cell::code(&bin_name(&pooled.estimates.levels, bin, t));
        table.push(None, [name, Cell::Decimals(probability * answered, 1), hits.into()]);
        let share = t.as_typed(hits as f64 / answered);
        terms.extend((hits > 0).then(|| format!("{share} × ln({share}/{})", t.tick(probability))));
    }
    let (statistic, degrees) = (t.number(score.statistic), model.bins.len() - 1);
    let equations = [
        "x = 2 × N × Σ s × ln(s/p)".to_owned(),
        format!("x = 2 × {} × ({}) = {statistic}", model.least_answered, terms.join(" + ")),
        format!("C = P(χ² > {statistic}) = {}", t.number(score.calibration)),
    ];
    let explanation = t.estimate_step_calibration(model.least_answered, degrees);
    Step { table: Some(table), ..Step::new(t.estimate_calibration(), &explanation, equations) }
}

fn information(pooled: &Pooled, expert: usize, score: &Score, t: Language) -> Step {
    let mut table =
        Table::new(t.estimate_by_question(), [t.question_column(), t.estimate_bin(), t.estimate_information()]);
    let mut terms = Vec::new();
    for (row, question) in pooled.estimates.questions.iter().enumerate() {
        if let Some(reading) = pooled.model.reading(row, expert)
            && let Some(bin) = reading.bin_of_truth
        {
            let bin = Cell::code(&bin_name(&pooled.estimates.levels, bin, t));
            table.push(None, [Cell::code(&question.code), bin, reading.information.into()]);
            terms.push(t.number(reading.information));
        }
    }
    let equations = [
        "Iᵢ = Σ p × ln(p/r)".to_owned(),
        format!("I = ({})/{} = {}", sum_of(terms.into_iter()), score.answered(), t.number(score.information)),
    ];
    Step { table: Some(table), ..Step::new(t.estimate_information(), t.estimate_step_information(), equations) }
}

fn weight(pooled: &Pooled, expert: usize, t: Language) -> Step {
    let (pool, weight) = (&pooled.pool, t.number(pooled.pool.weights[expert]));
    if pool.weighting == Weights::Equal {
        let equation = format!("w = 1/{} = {weight}", pooled.experts.len());
        return Step::new(t.weight_column(), t.estimate_equal_text(), [equation]);
    }
    let Some(score) = &pooled.model.scores[expert] else {
        return Step::new(t.weight_column(), t.estimate_step_unscored(), ["w = 0".to_owned()]);
    };
    let explanation = match pool.cut_off {
        Some(cut_off) => t.estimate_step_cut_off(&t.number(cut_off)),
        None => t.estimate_step_weight().to_owned(),
    };
    let [calibration, information] = [score.calibration, score.information].map(|value| t.number(value));
    let equations = match pool.cut_off {
        Some(cut_off) if pool.weights[expert] == 0.0 => vec![format!("{calibration} < {} → w = 0", t.number(cut_off))],
        _ => {
            let scores = pooled.model.scores.iter().zip(&pool.weights).filter(|(_, weight)| **weight > 0.0);
            let sum: f64 = scores.filter_map(|(score, _)| score.as_ref()).map(Score::combined).sum();
            vec![
                "w = C × I/Σ(C × I)".to_owned(),
                format!("w = {calibration} × {information}/({}) = {weight}", t.number(sum)),
            ]
        }
    };
    Step::new(t.weight_column(), &explanation, equations)
}

/// It is empty for a question that has no pooled answer.
pub fn of_question(pooled: &Pooled, row: usize, t: Language) -> Vec<Step> {
    let (Some(answer), Some([start, end])) = (&pooled.pool.answers[row], pooled.model.range(row)) else {
        return Vec::new();
    };
    let question = &pooled.estimates.questions[row];
    let mut headings = vec![t.expert_column().to_owned()];
    headings.extend(level_headings(pooled, t));
    let mut table = Table::new(t.answers_column(), headings);
    let mut means = Table::new(t.estimate_experts_means(), [t.expert_column(), t.weight_column(), t.estimate_mean()]);
    let mut terms = Vec::new();
    for given in &pooled.elicitation.questions[row].answers {
        let Some(reading) = pooled.model.reading(row, given.expert) else { continue };
        let weight = pooled.pool.weights[given.expert] / answer.weight;
        let expert = || Cell::code(&pooled.experts[given.expert].code);
        table.push(None, [expert()].into_iter().chain(given.quantiles.iter().copied().map(Cell::Exact)));
        means.push(None, [expert(), weight.into(), reading.mean.into()]);
        terms.extend((weight > 0.0).then(|| format!("{} × {}", t.number(weight), t.number(reading.mean))));
    }

    let range = question.unit.after(&t.estimate_between(&t.number(start), &t.number(end)), t);
    let (range_text, mean_text) = match question.scale {
        Scale::Linear => (t.estimate_step_range(), t.estimate_step_mean()),
        Scale::Logarithmic => (t.estimate_step_log_range(), t.estimate_step_log_mean()),
    };
    let mut mixing = vec!["F(x) = Σ w × Fᵢ(x)".to_owned()];
    for (&level, &value) in pooled.estimates.levels.iter().zip(&answer.quantiles) {
        mixing.push(format!("F({}) = {}", t.number(value), t.estimate_level(level)));
    }
    let mean = format!("Σ w × mᵢ = {} = {}", sum_of(terms.into_iter()), t.number(answer.spread.mean));
    let mut steps = vec![
        Step::new(t.estimate_range(), range_text, [range]),
        Step { table: Some(table), ..Step::new(t.estimate_the_pool(), t.estimate_step_pool(), mixing) },
        Step { table: Some(means), ..Step::new(t.estimate_mean(), mean_text, [mean]) },
    ];
    if let Some(value) = linked_value(pooled, row).ok().filter(|_| question.truth.is_none()) {
        let [low, high] = value.cuts.support();
        let corners = t.corners(&[low, value.cuts.mode, high]);
        let triangle =
            if value.measure == Measure::Frequency { format!("{corners} {}", t.estimate_yearly()) } else { corners };
        steps.push(Step::new(t.estimate_linked(), t.estimate_step_link(), [triangle]));
    }
    steps
}
