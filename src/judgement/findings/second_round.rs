//! What a second round changed.

use super::ranking::item_cells;
use crate::base::label::Language;
use crate::judgement::analysis::{ItemResult, Judged};
use crate::kit::table::results::{Cell, Table};

/// What a second round changed, as the reader sees it.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct SecondRoundChanges {
    /// The changes, summed up in a sentence.
    pub finding: String,
    /// A row for each item of the second round.
    pub table: Table,
}

/// Compares the results of the first round, `before`, with the latest.
pub fn what_moved(before: &Judged, now: &Judged, t: Language) -> SecondRoundChanges {
    let mut columns = vec![t.code_column(), t.description_column(), t.answers_changed()];
    columns.extend([t.score_before(), t.score_now(), t.rank_before(), t.rank_now(), t.remark()]);
    let mut table = Table::new(t.what_moved(), columns);
    let (mut all_changed, mut disputed_before, mut disputed_now) = (0, 0, 0);
    for (row, item) in now.judgement.items.iter().enumerate() {
        if !now.judgement.first_round.contains_key(&item.id) {
            continue;
        }
        let changed = now.judgement.answers_changed(&before.judgement, row);
        let (old, new) = (before.results[row].as_ref(), now.results[row].as_ref());
        let was_disputed = old.is_some_and(ItemResult::is_disputed);
        let is_disputed = new.is_some_and(ItemResult::is_disputed);
        all_changed += changed;
        if was_disputed {
            disputed_before += 1;
        }
        if is_disputed {
            disputed_now += 1;
        }

        let remark = dispute_remark(was_disputed, is_disputed, t);
        let [code, description] = item_cells(item, t);
        let score = |result: Option<&ItemResult>| Cell::from(result.map(|result| result.crisp));
        let rank = |result: Option<&ItemResult>| Cell::from(result.map(|result| result.rank));
        table.push(
            Some(item.id.0),
            [code, description, changed.into(), score(old), score(new), rank(old), rank(new), Cell::code(remark)],
        );
    }
    let finding = t.moved_finding(&t.n_items(table.rows.len()), &t.count(all_changed), disputed_before, disputed_now);
    SecondRoundChanges { finding, table: table.trimmed() }
}

/// What the second round did to a dispute. It is empty if there never was one.
pub fn dispute_remark(was_disputed: bool, is_disputed: bool, t: Language) -> &'static str {
    match (was_disputed, is_disputed) {
        (true, true) => t.still_disputed(),
        (true, false) => t.now_settled(),
        (false, true) => t.now_disputed(),
        (false, false) => "",
    }
}
