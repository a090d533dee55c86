//! Who has answered, what their replies change, and whom each code of an anonymous copy stands for.

use std::collections::{BTreeMap, BTreeSet};

use crate::base::id::{JudgementId, OptionId, TermId, Topic};
use crate::base::label::Language;
use crate::judgement::expert::Expert;
use crate::judgement::expertise::Expertise;
use crate::judgement::findings::ranking::item_cells;
use crate::judgement::model::Item;
use crate::judgement::remark::Remark;
use crate::kit::table::results::{Cell, Table};
use crate::project::Project;
use crate::project::link::anonymised;
use crate::project::replies::changes::{AnswerCell, Change};
use crate::studies::Context;
use crate::survey::form::Audience;

/// Who has answered how much. `date` formats a time given in seconds since 1970.
pub fn roster(project: &Project, audience: Audience, date: impl Fn(u32) -> String, t: Language) -> Table {
    let (title, who, people) = match audience {
        Audience::Inspectors(study) => {
            let name = project.study(study).map_or("", |study| study.name.get(t));
            (t.inspectors_who_answered(name), t.inspector_column(), project.respondents(study.on(Topic::Rating)))
        }
        _ => (t.roster().to_owned(), t.expert_column(), &project.experts),
    };
    let head = [who, t.name_column(), t.answered_column(), t.cannot_judge_column(), t.unanswered_column()];
    let mut table = Table::new(&title, head.into_iter().chain([t.comments(), t.second_round(), t.last_reply()]));
    let asked = project
        .judgements()
        .into_iter()
        .filter(|&(id, _)| Audience::of(id) == audience && !project.letter(audience).skipped.contains(&id));
    let asked = asked.map(|(id, judgement)| (id, judgement, project.askable(id)));
    let asked: Vec<_> = asked.collect();
    let remarks = project.remarks();
    for &Expert { id, ref code, ref name, .. } in people.iter() {
        let remarks: Vec<&Remark> = remarks.iter().filter(|remark| remark.expert == id).collect();
        let (mut answered, mut declined, mut blank) = (0usize, 0usize, 0usize);
        for &(judgement_id, judgement, ref items) in &asked {
            for &(row, ref item) in items.iter().filter(|(_, item)| item.given.is_none()) {
                let declines = |remark: &&Remark| {
                    remark.cannot_judge && (remark.judgement, remark.item) == (judgement_id, item.id)
                };
                match judgement.answer(row, id) {
                    Some(_) => answered += 1,
                    None if remarks.iter().any(declines) => declined += 1,
                    None => blank += 1,
                }
            }
        }
        let replies =
            || project.survey.replies.iter().filter(|received| received.expert == id).map(|received| &received.reply);
        let again = replies().filter(|reply| project.survey.form(reply.form).is_some_and(|form| form.second_round));
        let again = again.max_by_key(|reply| reply.time).map(|reply| reply.answered());
        let in_second_round = asked.iter().any(|(_, judgement, _)| !judgement.first_round.is_empty());
        let comments = remarks.iter().filter(|remark| !remark.comment.is_empty()).count();
        let silence = if answered > 0 { t.entered_by_hand() } else { t.no_reply() };
        let last = replies().map(|reply| reply.time).max().map_or_else(|| silence.to_owned(), &date);
        let counts = [
            Some(answered),
            Some(declined).filter(|&count| count > 0),
            Some(blank),
            Some(comments).filter(|&count| count > 0),
            in_second_round.then_some(again.unwrap_or(0)),
        ];
        let names = [Cell::code(code), name.as_str().into()];
        table.push(None, names.into_iter().chain(counts.map(Cell::from)).chain([Cell::code(&last)]));
    }
    table.trimmed()
}

/// For the sender of an anonymous copy: whom each of its codes stands for.
pub fn anonymous_key(project: &Project, t: Language) -> Table {
    let mut table = Table::new(t.anonymous_key(), [t.in_the_copy(), t.in_your_project(), t.study_column()]);
    for alias in project.aliases_in(&anonymised(project, t)) {
        let study = alias.study.as_ref().map(|name| name.get(t));
        table.push(None, [Cell::code(&alias.code), alias.person.into(), study.into()]);
    }
    table.trimmed()
}

/// A row for each change. `project` is the one that has taken the replies in, since they may add experts.
pub fn reply_changes(project: &Project, changes: &[Change], title: &str, t: Language) -> Table {
    let head = [t.expert_column(), t.study_column(), t.code_column(), t.description_column(), t.round_column()];
    let mut table = Table::new(title, head.into_iter().chain([t.now_column(), t.replies_give()]));
    let people: BTreeMap<_, _> = project.people().into_iter().map(|person| (person.id, t.person(person))).collect();
    let items: BTreeMap<JudgementId, BTreeMap<usize, Item>> =
        project.judgements().into_iter().map(|(id, _)| (id, project.askable(id).into_iter().collect())).collect();
    let or_blank = |words: String| Cell::Text(if words.is_empty() { t.empty_answer().to_owned() } else { words });
    let cells = |change: &Change| match *change {
        Change::Answer { cell: AnswerCell { judgement: id, row, expert, first_round }, before, after } => {
            let (item, scale) = (items.get(&id)?.get(&row)?, project.scale_of(id)?);
            let round = if first_round { t.first_round() } else { t.second_round() };
            let round = project.judgement(id)?.first_round.contains_key(&item.id).then_some(round);
            let study = (items.len() > 1).then(|| project.judgement_name(id, t));
            let words = |term: Option<TermId>| {
                or_blank(term.and_then(|term| scale.term(term)).map_or_else(String::new, |term| t.term_name(term)))
            };
            let [code, label] = item_cells(item, t);
            Some([
                people.get(&expert)?.clone().into(),
                study.into(),
                code,
                label,
                round.into(),
                words(before),
                words(after),
            ])
        }
        Change::Profile { expert, question, ref before, ref after } => {
            let question = project.questions.iter().find(|candidate| candidate.id == question)?;
            let words = |ticks: &BTreeSet<OptionId>| {
                let ticked = question.options.iter().filter(|option| ticks.contains(&option.id));
                or_blank(t.list(ticked.map(|option| option.label.get(t))))
            };
            let (code, label) = (Cell::code(&question.code), question.label.get(t).into());
            Some([
                people.get(&expert)?.clone().into(),
                t.profile().into(),
                code,
                label,
                Cell::Blank,
                words(before),
                words(after),
            ])
        }
    };
    for row in changes.iter().filter_map(cells) {
        table.push(None, row);
    }
    table.trimmed()
}
