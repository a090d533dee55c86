//! Gathers what the experts said of the items, from the replies that have been taken in.

use std::collections::{BTreeMap, BTreeSet};

use super::matching::Rows;
use crate::judgement::expertise::Expertise;
use crate::judgement::remark::Remark;
use crate::project::Project;
use crate::survey::reply::{CANNOT_JUDGE, Received, UNANSWERED};

impl Project {
    /// In the order of the items. A later reply's word on an item takes the place of an earlier one's.
    pub fn all_remarks(&self) -> Vec<Remark> {
        let mut replies: Vec<_> = self.survey.replies.iter().collect();
        replies.sort_by_key(|received| received.reply.time);
        let mut remarks: BTreeMap<_, Remark> = BTreeMap::new();
        let mut remarked = BTreeSet::new();
        let rows: BTreeMap<_, _> = self
            .judgements()
            .into_iter()
            .filter(|_| !replies.is_empty())
            .map(|(id, _)| (id, Rows::of(self, id)))
            .collect();
        for Received { expert, reply } in replies.into_iter().map(|received| &**received) {
            let Some(form) = self.survey.form(reply.form) else { continue };
            for (index, ((part, asked), &answer)) in form.asked().zip(&reply.answers).enumerate() {
                let comment = reply.comments.get(&index);
                if answer == CANNOT_JUDGE || comment.is_some() {
                    remarked.insert((*expert, asked.id));
                } else if answer == UNANSWERED || !remarked.contains(&(*expert, asked.id)) {
                    continue;
                }
                let found = rows.get(&part.judgement).and_then(|rows| rows.find(asked));
                let (row, item) = found.map_or((usize::MAX, asked.id), |(row, item)| (row, item.id));
                let key = (part.judgement, row, item, form.second_round, *expert);

                let earlier = remarks.remove(&key).map(|earlier| earlier.comment);
                let comment = comment.cloned().or(earlier).unwrap_or_default();
                let cannot_judge = answer == CANNOT_JUDGE;
                if cannot_judge || !comment.is_empty() {
                    let (expert, judgement, second_round) = (*expert, part.judgement, form.second_round);
                    let (code, label) = (asked.code.clone(), asked.label.clone());
                    remarks.insert(
                        key,
                        Remark { expert, judgement, item, code, label, second_round, cannot_judge, comment },
                    );
                }
            }
        }
        remarks.into_values().collect()
    }
}
