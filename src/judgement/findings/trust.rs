//! "Can I trust it?": disputed items, odd experts, and how far the ranks move.

use super::ranking::item_cells;
use crate::base::label::Language;
use crate::engine::judgement::diagnostics::{ExpertCheck, FEWEST_ANSWERS};
use crate::engine::judgement::sensitivity::{ItemRanks, RankRange, Trust, Verdict};
use crate::judgement::analysis::{Basis, ItemResult, Judged};
use crate::kit::table::results::{Cell, Table};

pub fn verdict(judged: &Judged, trust: &Trust, t: Language) -> String {
    let codes = |rows: &[usize]| t.list(rows.iter().map(|&row| &judged.judgement.items[row].code));
    let holds = |top: &[usize]| match top.len() {
        1 => t.first_holds(&codes(top)),
        count => t.top_holds(&t.in_words(count), &codes(top)),
    };
    match &trust.verdict {
        Verdict::Given(count) => t.given_cannot_be_tested(&t.n_items(*count)),
        Verdict::NothingToTest => t.nothing_to_test().to_owned(),
        Verdict::Holds { top, .. } if top.len() == 1 => holds(top),
        Verdict::Holds { top, in_order: true } => format!("{} {}", holds(top), t.order_holds()),
        Verdict::Holds { top, in_order: false } => format!("{} {}", holds(top), t.order_changes()),
        Verdict::Moves { firm, places, moving } => {
            let moves = match places {
                1 => t.first_moves(&codes(moving)),
                _ => t.top_moves(&t.in_words(*places as usize), &codes(moving)),
            };
            if firm.is_empty() { moves } else { format!("{} {moves}", holds(firm)) }
        }
    }
}

/// Why an item is disputed, if it is.
pub fn dispute(judged: &Judged, result: &ItemResult, t: Language) -> Option<String> {
    let word = |term: usize| judged.terms[term].label.or(t, &judged.terms[term].symbol);
    match &result.basis {
        Basis::Answers { no_consensus: true, .. } => Some(t.no_two_overlap().to_owned()),
        Basis::Answers { split: Some([low, high]), .. } => {
            Some(t.two_sides(low.experts, word(low.term), high.experts, word(high.term)))
        }
        Basis::Answers { spread: Some(spread), .. } => Some(t.answers_run(word(spread.low), word(spread.high))),
        _ => None,
    }
}

pub fn disputes(judged: &Judged, t: Language) -> Table {
    let columns = [t.rank(), t.code_column(), t.description_column(), t.answers_column(), t.remark()];
    let mut table = Table::new(t.disputed_items(), columns);
    for (row, result) in judged.ranking(false) {
        let (Some(why), Some(pooled)) = (dispute(judged, result, t), result.pooled()) else { continue };
        let camps =
            pooled.camps.iter().map(|camp| format!("{}\u{a0}×{}", judged.terms[camp.term].symbol, camp.experts));
        let item = &judged.judgement.items[row];
        let rest = [camps.collect::<Vec<_>>().join(", ").into(), why.into()];
        table.push(Some(item.id.0), [result.rank.into()].into_iter().chain(item_cells(item, t)).chain(rest));
    }
    table.trimmed()
}

/// What to say when there is no remark on any expert.
pub fn no_expert_remarks(trust: &Trust, t: Language) -> &'static str {
    let enough = || trust.experts.iter().filter(|check| check.answers >= FEWEST_ANSWERS);
    match (enough().count(), enough().any(|check| check.distance.is_some())) {
        (0, _) => t.too_few_to_tell(),
        (_, false) => t.too_few_for_distance(),
        (_, true) => t.no_odd_experts(),
    }
}

/// A sentence for each thing about an expert that deserves a look.
pub fn expert_remarks(judged: &Judged, trust: &Trust, t: Language) -> Vec<String> {
    let remarks = |(index, check): (usize, &ExpertCheck)| {
        let code = &judged.experts[index].code;
        [
            check.distance.filter(|_| check.far).map(|distance| t.far_from_rest(code, &t.number(distance))),
            check
                .constant
                .map(|term| t.same_everywhere(code, judged.terms[term].label.or(t, &judged.terms[term].symbol))),
            check.twin.map(|twin| t.same_column(code, &judged.experts[twin.expert].code, twin.same, twin.of)),
        ]
    };
    trust.experts.iter().enumerate().flat_map(remarks).flatten().collect()
}

pub fn experts(judged: &Judged, trust: &Trust, t: Language) -> Table {
    let columns = [t.expert_column(), t.name_column(), t.answers_column(), t.distance_from_median(), t.lean()];
    let mut table = Table::new(t.experts_against_panel(), columns);
    for (expert, check) in judged.experts.iter().zip(&trust.experts) {
        let name = expert.name.as_str().into();
        table.push(
            None,
            [Cell::code(&expert.code), name, check.answers.into(), check.distance.into(), check.lean.into()],
        );
    }
    table.trimmed()
}

pub fn rank_ranges(judged: &Judged, trust: &Trust, t: Language) -> Table {
    let head = [t.rank(), t.code_column(), t.description_column()];
    let tail = [t.rank_over_beta(), t.rank_without_one(), t.swayed_by(), t.remark()];
    let mut table = Table::new(t.rank_ranges(), head.into_iter().chain(tail));
    let range = |RankRange { best, worst }| Cell::Range(best, worst);
    let mut ranking = judged.ranking(false);
    // The items that were tested come first.
    ranking.sort_by_key(|&(row, _)| trust.items[row].is_none());
    for (row, result) in ranking {
        let (item, ranks) = (&judged.judgement.items[row], trust.items[row].as_ref());
        let remark = match ranks {
            None => t.given_not_tested(),
            Some(ItemRanks { rests_on_one: true, .. }) => t.rests_on_one(),
            Some(_) => "",
        };
        let tail = [
            ranks.filter(|_| judged.all_answers.method.uses_beta()).map(|ranks| range(ranks.over_beta)).into(),
            ranks.filter(|_| judged.experts.len() > 1).map(|ranks| range(ranks.over_experts)).into(),
            ranks.and_then(|ranks| ranks.swayed_by).map(|expert| Cell::code(&judged.experts[expert].code)).into(),
            remark.into(),
        ];
        table.push(Some(item.id.0), [result.rank.into()].into_iter().chain(item_cells(item, t)).chain(tail));
    }
    table.trimmed()
}
