//! What a second round changed.

use super::ranking::item_cells;
use crate::base::label::Language;
use crate::judgement::analysis::{ItemResult, Judged};
use crate::kit::table::results::{Cell, Table};

/// The finding in a sentence, and a row for each item of the second round.
pub fn what_moved(before: &Judged, now: &Judged, t: Language) -> (String, Table) {
    let head = [t.code_column(), t.description_column(), t.answers_changed(), t.score_before(), t.score_now()];
    let mut table = Table::new(t.what_moved(), head.into_iter().chain([t.rank_before(), t.rank_now(), t.remark()]));
    let (mut changed, mut disputed_before, mut disputed_now) = (0, 0, 0);
    let items = now.judgement.items.iter().enumerate();
    for (row, item) in items.filter(|(_, item)| now.judgement.first_round.contains_key(&item.id)) {
        let experts = before.judgement.answers.keys().filter(|expert| !now.judgement.answers.contains_key(expert));
        let moved = (now.judgement.answers.keys().chain(experts))
            .filter(|&&expert| before.judgement.answer(row, expert) != now.judgement.answer(row, expert))
            .count();
        let results = [before, now].map(|judged| judged.results[row].as_ref());
        let [was, is] = results.map(|result| result.is_some_and(ItemResult::is_disputed));
        changed += moved;
        disputed_before += usize::from(was);
        disputed_now += usize::from(is);
        let remark = match (was, is) {
            (true, true) => t.still_disputed(),
            (true, false) => t.now_settled(),
            (false, true) => t.now_disputed(),
            (false, false) => "",
        };
        let cells = (item_cells(item, t).into_iter().chain([moved.into()]))
            .chain(results.map(|result| result.map(|result| result.crisp).into()))
            .chain(results.map(|result| result.map(|result| result.rank).into()));
        table.push(Some(item.id.0), cells.chain([Cell::code(remark)]));
    }
    let finding = t.moved_finding(&t.n_items(table.rows.len()), &t.count(changed), disputed_before, disputed_now);
    (finding, table.trimmed())
}
