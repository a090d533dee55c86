//! What a study's summary says of its main ranking, whatever the kind of study.

use super::TrustJob;
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::engine::judgement::sensitivity::Trust;
use crate::judgement::analysis::{Judged, judge_first_round, judge_main_items};
use crate::judgement::expertise::Expertise;
use crate::judgement::findings::remarks::comments;
use crate::judgement::findings::second_round::what_moved;
use crate::judgement::findings::trust;
use crate::kit::finding::{About, Question};
use crate::kit::job::AnyOutcome;
use crate::kit::summary::Summary;

const RANKS_FIRST: Question = Question::new("ranks-first", Language::asks_first_rank);

/// Adds what ranks first, what a second round moved, how far the ranking can be trusted, and the experts' comments.
pub fn summarise_ranking(
    summary: &mut Summary,
    expertise: &dyn Expertise,
    study: StudyId,
    outcomes: &AnyOutcome,
    t: Language,
) {
    if let Ok(judged) = judge_main_items(expertise, study.main()) {
        let firsts = judged.ranking().into_iter().filter(|(_, result)| result.rank == 1);
        let firsts = Vec::from_iter(firsts.map(|(row, _)| &judged.judgement.items[row]));
        let codes = t.list(firsts.iter().map(|item| &item.code));
        let names = t.list(firsts.iter().map(|item| t.item_mention(item)));
        summary.other_verdicts.add_named(&About::default(), RANKS_FIRST, codes, names);
        if let Some(before) = judge_first_round(expertise, &judged) {
            summary.tables.push(what_moved(&before, &judged, t).table);
        }
        if let Some(tested) = outcomes.of::<TrustJob>() {
            add_trust(summary, &judged, &tested, t);
        }
    }
    summary.tables.push(comments(expertise, |asked| asked.study == study, t));
}

fn add_trust(summary: &mut Summary, judged: &Judged, tested: &Trust, t: Language) {
    summary.basis.push(trust::verdict(judged, tested, t).line());
    summary.expert_remarks = trust::expert_remarks(judged, tested, t);
    let mut ranges = trust::rank_ranges(judged, tested, t);
    // A summary lists only the items that were tested, which come first.
    ranges.rows.truncate(tested.items.iter().flatten().count());
    summary.tables.extend([trust::disputes(judged, t), ranges.trimmed(), trust::experts(judged, tested, t)]);
}
