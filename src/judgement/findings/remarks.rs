//! What the experts said of the items, besides their answers.

use super::ranking::item_cells;
use crate::base::id::JudgementId;
use crate::base::label::Language;
use crate::judgement::expertise::Expertise;
use crate::judgement::remark::Remark;
use crate::kit::table::results::{Cell, Table};

/// Who said it, and what: `("E3, second round", "I cannot judge. Never saw one.")`.
pub fn remark_words(expertise: &dyn Expertise, remark: &Remark, t: Language) -> (String, String) {
    let expert =
        expertise.people().into_iter().find(|expert| expert.id == remark.expert).map_or("", |expert| &expert.code);
    let round = if remark.second_round { format!(", {}", t.second_round().to_lowercase()) } else { String::new() };
    let declined = if remark.cannot_judge { format!("{}. ", t.cannot_judge()) } else { String::new() };
    (format!("{expert}{round}"), format!("{declined}{}", remark.comment).trim_end().to_owned())
}

pub fn comments(expertise: &dyn Expertise, wanted: impl Fn(JudgementId) -> bool, t: Language) -> Table {
    let columns = [t.study_column(), t.code_column(), t.description_column(), t.expert_column(), t.comment()];
    let mut table = Table::new(t.comments(), columns);
    let several = expertise.judgements().into_iter().filter(|&(id, _)| wanted(id)).count() > 1;
    for remark in expertise.remarks().iter().filter(|remark| !remark.comment.is_empty() && wanted(remark.judgement)) {
        let item = expertise
            .judgement(remark.judgement)
            .and_then(|judgement| judgement.items.get(judgement.row_of(remark.item)?));
        let gone =
            || [Cell::code(&remark.code), format!("{} ({})", remark.label.get(t), t.item_removed()).trim().into()];
        let study = several.then(|| expertise.judgement_name(remark.judgement, t));
        let (who, what) = remark_words(expertise, remark, t);
        let item = item.map_or_else(gone, |item| item_cells(item, t));
        table.push(None, [study.into()].into_iter().chain(item).chain([Cell::code(&who), what.into()]));
    }
    table.trimmed()
}
