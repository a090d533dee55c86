//! A panel's ranking: the finding in a sentence, what its numbers mean, and the table.

use crate::base::label::Language;
use crate::engine::conversion::Reading;
use crate::engine::fuzzy::extent;
use crate::judgement::analysis::{Basis, ItemResult, Judged};
use crate::judgement::model::Item;
use crate::kit::table::results::{Cell, Table};

pub fn finding(judged: &Judged, t: Language) -> String {
    let ranking = judged.ranking(false);
    let Some(&(first, best)) = ranking.first() else { return String::new() };
    let code = |&(row, _): &(usize, &ItemResult)| judged.judgement.items[row].code.as_str();
    let (tied, rest) = ranking.split_at(ranking.partition_point(|(_, result)| result.rank == 1));
    let count = t.count(ranking.len());
    let value = stated(judged, best.crisp, t);
    let lead = match tied {
        [_] => t.ranks_first(&t.item_mention(&judged.judgement.items[first]), &count, &value),
        _ => t.tie_for_first(&t.list(tied.iter().map(code)), &count, &value),
    };
    let thin =
        best.pooled().map(|pooled| pooled.answers() as usize).filter(|answers| 2 * answers < judged.experts.len());
    let lead = match thin {
        Some(answers) if tied.len() == 1 => format!("{lead} {}", t.few_answered(answers, judged.experts.len())),
        _ => lead,
    };
    let next: Vec<&str> = rest.iter().take_while(|(_, result)| result.rank <= 3).map(code).collect();
    if next.is_empty() {
        lead
    } else {
        format!("{lead} {}", if let [one] = next[..] { t.next_comes(one) } else { t.next_come(&t.list(next)) })
    }
}

/// A crisp value as the scale means it, with its unit.
pub fn stated(judged: &Judged, crisp: f64, t: Language) -> String {
    let value = t.on_axis(crisp, judged.scale.meaning);
    if judged.reading == Reading::LogFrequency { t.per_year(&value) } else { value }
}

pub fn meaning(judged: &Judged, t: Language) -> String {
    let (low, high) = extent(&judged.all_answers.terms);
    let position = t.scores_are_positions(&t.tick(low), &t.tick(high));
    match judged.reading {
        Reading::Position => position,
        Reading::Stated(_) => format!("{position} {}", t.converted_as_stated()),
        Reading::Onisawa { .. } => format!("{position} {}", t.converted_by_onisawa()),
        Reading::LogProbability => t.scores_are_log_probabilities().to_owned(),
        Reading::LogFrequency => t.scores_are_log_frequencies().to_owned(),
    }
}

/// The method, and the experts that it counted.
pub fn basis(judged: &Judged, t: Language) -> String {
    let method = judged.all_answers.method.preset().map_or(t.own_method(), |preset| t.preset_name(preset));
    let beta = judged
        .all_answers
        .method
        .uses_beta()
        .then(|| format!(" (β = {})", t.exact(judged.all_answers.method.beta.get())));
    let basis =
        t.method_and_experts(&format!("{method}{}", beta.unwrap_or_default()), &t.n_experts(judged.experts.len()));
    match judged.judgement.left_out.len() {
        0 => basis,
        left_out => format!("{basis} {}", t.n_left_out(&t.n_experts(left_out))),
    }
}

pub fn converted_title(judged: &Judged, t: Language) -> &'static str {
    if judged.reading == Reading::LogFrequency { t.frequency_per_year() } else { t.probability() }
}

/// The names of the corners to show, each with its place among the four.
pub fn corner_names(triangles: bool) -> &'static [(&'static str, usize)] {
    if triangles { &[("a", 0), ("m", 1), ("b", 3)] } else { &[("a", 0), ("b", 1), ("c", 2), ("d", 3)] }
}

pub fn item_cells(item: &Item, t: Language) -> [Cell; 2] {
    [Cell::code(&item.code), item.label.get(t).into()]
}

pub fn remark(result: Option<&ItemResult>, t: Language) -> &'static str {
    match result.map(|result| &result.basis) {
        None => t.unanswered(),
        Some(Basis::Given) => t.given(),
        Some(Basis::Answers { no_consensus: true, .. }) => t.no_consensus(),
        Some(Basis::Answers { split: Some(_), .. }) => t.split(),
        Some(Basis::Answers { spread: Some(_), .. }) => t.far_apart(),
        Some(Basis::Answers { pooled, .. }) if pooled.answers() == 1 => t.one_answer(),
        Some(Basis::Answers { .. }) => "",
    }
}

/// How many answers a result comes from, or that it is given.
pub fn basis_cell(result: Option<&ItemResult>, t: Language) -> Cell {
    Cell::code(
        &result
            .and_then(ItemResult::pooled)
            .map_or_else(|| t.given().to_owned(), |pooled| t.n_answers(pooled.answers() as usize)),
    )
}

/// Every item, the unanswered ones last.
pub fn table(judged: &Judged, by_group: bool, with_index: bool, t: Language) -> Table {
    let indices = judged.indices();
    let triangles = judged.results.iter().flatten().all(|result| result.aggregate.written().len() < 4);
    let corners = corner_names(triangles);
    let head = [t.rank(), t.code_column(), t.description_column(), t.group_column(), t.rank_in_group(), t.score()];
    let tail = corners.iter().map(|&(name, _)| name).chain([t.answers_column(), t.remark()]);
    let mut table =
        Table::new(t.ranking(), head.into_iter().chain([t.index_column(), converted_title(judged, t)]).chain(tail));

    let ranked = judged.ranking(by_group).into_iter().map(|(row, _)| row);
    for row in ranked.chain((0..judged.results.len()).filter(|&row| judged.results[row].is_none())) {
        let (item, result) = (&judged.judgement.items[row], judged.results[row].as_ref());
        let mut cells = vec![result.map(|result| result.rank).into()];
        cells.extend(item_cells(item, t));
        cells.extend([
            judged.judgement.group(item.group).map(|group| group.label.or(t, &group.code)).into(),
            result.filter(|_| by_group).map(|result| result.rank_in_group).into(),
            result.map(|result| result.crisp).into(),
            indices[row].filter(|_| with_index).into(),
            result.and_then(|result| judged.reading.convert(result.crisp)).into(),
        ]);
        cells.extend(corners.iter().map(|&(_, k)| result.map(|result| result.aggregate.corners()[k]).into()));
        cells.extend([
            result.and_then(ItemResult::pooled).map(|pooled| pooled.answers()).into(),
            Cell::code(remark(result, t)),
        ]);
        table.push(Some(item.id.0), cells);
    }
    table.trimmed()
}
