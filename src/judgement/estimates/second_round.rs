//! What a second round did to the pooled answers.

use std::sync::Arc;

use super::Estimates;
use super::analysis::Pooled;
use crate::base::label::Language;
use crate::judgement::expertise::Expertise;
use crate::judgement::findings::second_round::{SecondRoundChanges, dispute_remark};
use crate::kit::table::results::{Cell, Table};

/// Compares the pool of the first round's answers with the latest. `None` if there is no second round.
pub fn what_moved(expertise: &dyn Expertise, now: &Pooled, t: Language) -> Option<SecondRoundChanges> {
    if !now.estimates.has_second_round() {
        return None;
    }
    let mut first_round = Estimates::clone(&now.estimates);
    first_round.drop_second_round();
    let before = Pooled::of(&Arc::new(first_round), expertise.experts(), now.study).ok()?;

    let mut columns = vec![t.code_column(), t.description_column(), t.unit_label(), t.answers_changed()];
    columns.extend([t.pool_before(), t.pool_now(), t.remark()]);
    let mut table = Table::new(t.what_moved(), columns);
    let (mut all_changed, mut disputed_before, mut disputed_now) = (0, 0, 0);
    for (row, question) in now.estimates.questions.iter().enumerate() {
        if question.first_round.is_none() {
            continue;
        }
        let (was_disputed, is_disputed) = (before.is_disputed(row), now.is_disputed(row));
        all_changed += question.answers_changed();
        if was_disputed {
            disputed_before += 1;
        }
        if is_disputed {
            disputed_now += 1;
        }
        let range = |pooled: &Pooled| {
            let spread = pooled.pool.answers[row].as_ref().map(|answer| &answer.spread);
            let values = spread.map(|spread| [spread.low, spread.median, spread.high].map(|value| t.number(value)));
            values.map_or(Cell::Blank, |values| Cell::code(&values.join("; ")))
        };
        let cells = [
            Cell::code(&question.code),
            question.label.get(t).into(),
            Cell::code(question.unit.text(t)),
            question.answers_changed().into(),
            range(&before),
            range(now),
            Cell::code(dispute_remark(was_disputed, is_disputed, t)),
        ];
        table.push(Some(question.id.0), cells);
    }
    let finding = t.moved_finding(&t.n_items(table.rows.len()), &t.count(all_changed), disputed_before, disputed_now);
    Some(SecondRoundChanges { finding, table: table.trimmed() })
}
