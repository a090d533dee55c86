//! Edits to scales, and to the answers that rest on them.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Draft;
use crate::base::id::{ExpertId, JudgementId, ScaleId, TermId};
use crate::base::label::Label;
use crate::base::notice::Notice;
use crate::base::problem::{Place, Problem};
use crate::judgement::expertise::Expertise;
use crate::judgement::lists::JudgementList;
use crate::judgement::model::{BLANK, Judgement};
use crate::judgement::notice::JudgementNotice;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::scale::{SameWords, Scale, Term};
use crate::project::Project;
use crate::studies::Study;

impl Draft {
    /// Adds the scale, or replaces the one with its id.
    pub(super) fn put_scale(&mut self, scale: Scale) -> Result<(), Problem> {
        refuse_same_words(&self.project, &scale)?;
        let id = scale.id;
        let uses = self.project.uses(id);
        let Some(old) = self.project.scales.iter_mut().find(|old| old.id == id) else {
            self.project.scales.push(scale);
            return Ok(());
        };
        self.notices.extend(effects_on_answers(old, &scale, &uses)?);
        let numbers_change = numbers(old) != numbers(&scale);
        *old = scale;
        if numbers_change {
            self.name_studies_on(id);
        }
        Ok(())
    }

    /// Tells which studies have values on the scale. It is shared, so an edit to it reaches studies out of sight.
    fn name_studies_on(&mut self, scale: ScaleId) {
        let has_values = |judgement: &Judgement| {
            judgement.scale == Some(scale)
                && (!judgement.answers.is_empty() || judgement.items.iter().any(|item| item.given.is_some()))
        };
        let mut names = Vec::new();
        for study in &self.project.studies {
            if study.judgements().into_iter().any(|(_, judgement)| has_values(judgement)) {
                names.push(study.name.clone());
            }
        }
        if let Some(notice) = Notice::naming(names, JudgementNotice::StudiesAffected)
            && !self.notices.contains(&notice)
        {
            self.notices.push(notice);
        }
    }

    /// Deletes a scale that has no answers on it. The studies that chose it are left with none.
    pub(super) fn remove_scale(&mut self, id: ScaleId) -> Result<(), Problem> {
        // The count at index 0 is that of the blanks.
        if self.project.uses(id)[1..].iter().any(|&uses| uses > 0) {
            return Err(JudgementProblem::ScaleInUse.at(Place::list(JudgementList::Terms(id))));
        }
        let studies: Vec<Label> = self.project.studies_on(id).into_iter().cloned().collect();
        for judgement in self.project.judgements_mut() {
            if judgement.scale == Some(id) {
                judgement.scale = None;
            }
        }
        for judging in self.project.studies.iter_mut().filter_map(Study::judging_mut) {
            if judging.result_scale() == Some(id) {
                judging.clear_result_scale();
            }
        }
        if let Some(scale) = self.project.scale(id) {
            self.notices.push(JudgementNotice::ScaleRemoved(scale.name.clone()).into());
        }
        self.notices.extend(Notice::naming(studies, JudgementNotice::StudiesLostScale));
        self.project.scales.retain(|scale| scale.id != id);
        Ok(())
    }

    /// Turns every answer `from` on the scale into `to`, or into a blank.
    pub(super) fn move_answers(&mut self, scale: ScaleId, from: TermId, to: Option<TermId>) {
        let moved = self.project.uses(scale)[usize::from(from.get())];
        // The studies are named first, since a study whose answers all become blank has no values afterwards.
        self.name_studies_on(scale);
        for judgement in self.project.judgements_mut().filter(|judgement| judgement.scale == Some(scale)) {
            replace_terms(judgement, &[(from, to)]);
        }
        let cleared = if to.is_some() { 0 } else { moved };
        self.notices
            .extend(Notice::counting(moved, |moved| JudgementNotice::AnswersMoved { kept: moved - cleared, cleared }));
    }

    /// Puts a judgement on a scale. `terms` must say what becomes of each term that has been answered.
    pub(super) fn choose_scale(
        &mut self,
        id: JudgementId,
        scale: ScaleId,
        terms: &[(TermId, Option<TermId>)],
    ) -> Result<(), Problem> {
        let uses = self.judgement(id)?.uses();
        let unmatched = |id: TermId| uses[usize::from(id.get())] > 0 && terms.iter().all(|&(from, _)| from != id);
        let mut old_terms = self.project.scale_of(id).into_iter().flat_map(|old| &old.terms);
        if let Some(term) = old_terms.find(|term| unmatched(term.id)) {
            return Err(JudgementProblem::UnmatchedTerm(term.name()).at(Place::list(JudgementList::Answers(id))));
        }
        let judgement = self.judgement(id)?;
        let before = judgement.answer_count();
        let old_scale = judgement.scale.replace(scale);
        let mut given = Vec::new();
        if old_scale.is_some_and(|old| old != scale) {
            given.extend(judgement.items.iter().filter(|item| item.given.is_some()).map(|item| item.code.clone()));
        }
        replace_terms(judgement, terms);
        let kept = judgement.answer_count();
        self.notices
            .extend(Notice::counting(before, |before| JudgementNotice::AnswersMoved { kept, cleared: before - kept }));
        self.notices.extend(Notice::naming(given, JudgementNotice::GivenValuesKept));
        Ok(())
    }
}

/// Tells what replacing `old` with `new` does to the answers, which `uses` counts by term id.
/// It refuses to drop a term that has answers.
fn effects_on_answers(old: &Scale, new: &Scale, uses: &[usize; 256]) -> Result<Vec<Notice>, Problem> {
    let mut notices = Vec::new();
    let mut reshaped_terms = Vec::new();
    let (mut reshaped_answers, mut all_answers) = (0, 0);
    for (row, old_term) in old.terms.iter().enumerate() {
        let answers = uses[usize::from(old_term.id.get())];
        if answers == 0 {
            continue;
        }
        let Some(new_term) = new.term(old_term.id) else {
            let in_use = JudgementProblem::TermInUse { term: old_term.name(), answers };
            return Err(in_use.at(Place::row(JudgementList::Terms(new.id), row)));
        };
        let (from, to) = (wording(old_term), wording(new_term));
        if from != to {
            notices.push(JudgementNotice::TermReworded { from, to, answers }.into());
        }
        if old_term.corners != new_term.corners {
            reshaped_terms.push(new_term.name());
            reshaped_answers += answers;
        }
        all_answers += answers;
    }
    if reshaped_answers > 0 {
        notices.push(JudgementNotice::TermsReshaped { terms: reshaped_terms, answers: reshaped_answers }.into());
    }
    if old.meaning != new.meaning && all_answers > 0 {
        notices.push(JudgementNotice::MeaningChanged { answers: all_answers }.into());
    }
    Ok(notices)
}

/// A term's symbol and all its labels: `H High / Alta`.
fn wording(term: &Term) -> String {
    let labels: Vec<&str> = term.label.texts().collect();
    format!("{} {}", term.symbol, labels.join(" / ")).trim().to_owned()
}

/// All of a scale that a result can depend on, whatever the order of its terms.
fn numbers(scale: &Scale) -> impl PartialEq + use<> {
    let shaped = scale.terms.iter().filter_map(|term| Some((term.id, (term.shape()?, term.probability))));
    (scale.meaning, shaped.collect::<BTreeMap<_, _>>())
}

/// Refuses a scale in which two terms read the same. Two that already do in the project may stay so, or a scale saved
/// in format 1 could not be edited.
fn refuse_same_words(project: &Project, scale: &Scale) -> Result<(), Problem> {
    for pair in scale.terms_with_same_words() {
        let SameWords { row, other, language } = pair;
        let reads_as_in = |old: &Scale, term: &Term| {
            old.term(term.id).is_some_and(|old| old.folded_words(language) == term.folded_words(language))
        };
        let [later, earlier] = [row, other].map(|row| &scale.terms[row]);
        if project.scales.iter().any(|old| reads_as_in(old, later) && reads_as_in(old, earlier)) {
            continue;
        }
        // The term at fault is the one that was just written.
        let earlier_changed = project.scale(scale.id).is_some_and(|old| reads_as_in(old, later));
        let fault = if earlier_changed { SameWords { row: other, other: row, language } } else { pair };
        return Err(fault.problem(scale));
    }
    Ok(())
}

/// Replaces terms all at once, so that two of them can swap.
fn replace_terms(judgement: &mut Judgement, terms: &[(TermId, Option<TermId>)]) {
    let mut new_ids: [u8; 256] = std::array::from_fn(|id| id as u8);
    for (from, to) in terms {
        new_ids[usize::from(from.get())] = to.map_or(BLANK, TermId::get);
    }
    for column in judgement.answers.values_mut() {
        *column = Arc::new(column.iter().map(|&term| new_ids[usize::from(term)]).collect());
    }
    let moved = |(&expert, term): (&ExpertId, &TermId)| Some((expert, TermId::new(new_ids[usize::from(term.get())])?));
    judgement.edit_first_round(|_, answers| *answers = answers.iter().filter_map(moved).collect());
    judgement.drop_blank_columns();
}
