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
use crate::judgement::model::Judgement;
use crate::judgement::notice::JudgementNotice;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::scale::{SameWords, Scale, Term};
use crate::project::Project;
use crate::studies::Study;

impl Draft {
    pub(super) fn put_scale(&mut self, scale: Scale) -> Result<(), Problem> {
        refuse_same_words(&self.project, &scale)?;
        let uses = self.project.uses(scale.id);
        let Some(slot) = self.project.scales.iter_mut().find(|old| old.id == scale.id) else {
            self.project.scales.push(scale);
            return Ok(());
        };
        let mut symbols = Vec::new();
        let (mut reshaped, mut total) = (0, 0);
        for (row, old) in slot.terms.iter().enumerate() {
            let answers = uses[usize::from(old.id.get())];
            if answers == 0 {
                continue;
            }
            let in_use = || JudgementProblem::TermInUse { symbol: old.symbol.clone(), answers };
            let new = scale.term(old.id).ok_or_else(|| in_use().at(Place::row(JudgementList::Terms(scale.id), row)))?;
            let words = |term: &Term| {
                format!("{} {}", term.symbol, term.label.texts().collect::<Vec<_>>().join(" / ")).trim().to_owned()
            };
            if words(old) != words(new) {
                self.notices.push(JudgementNotice::TermReworded { from: words(old), to: words(new), answers }.into());
            }
            if old.corners != new.corners {
                symbols.push(new.symbol.clone());
                reshaped += answers;
            }
            total += answers;
        }
        let reread = if slot.meaning == scale.meaning { 0 } else { total };
        let id = scale.id;
        let numbers_change = numbers(slot) != numbers(&scale);
        *slot = scale;
        self.notices.extend(Notice::counting(reshaped, |answers| JudgementNotice::TermsReshaped { symbols, answers }));
        self.notices.extend(Notice::counting(reread, |answers| JudgementNotice::MeaningChanged { answers }));
        if numbers_change {
            self.name_studies_on(id);
        }
        Ok(())
    }

    /// A scale is shared, so an edit to it reaches studies that are out of sight.
    fn name_studies_on(&mut self, scale: ScaleId) {
        let has_values = |judgement: &Judgement| {
            judgement.scale == Some(scale)
                && (!judgement.answers.is_empty() || judgement.items.iter().any(|item| item.given.is_some()))
        };
        let studies = self.project.studies.iter();
        let studies =
            studies.filter(|study| study.judgements().into_iter().any(|(_, judgement)| has_values(judgement)));
        let names = studies.map(|study| study.name.clone()).collect();
        let notice = Notice::naming(names, JudgementNotice::StudiesAffected);
        self.notices.extend(notice.filter(|notice| !self.notices.contains(notice)));
    }

    pub(super) fn remove_scale(&mut self, id: ScaleId) -> Result<(), Problem> {
        if self.project.uses(id)[1..].iter().any(|&uses| uses > 0) {
            return Err(JudgementProblem::ScaleInUse.at(Place::list(JudgementList::Terms(id))));
        }
        let studies: Vec<Label> = self.project.studies_on(id).into_iter().cloned().collect();
        for judgement in self.project.judgements_mut() {
            judgement.scale.take_if(|scale| *scale == id);
        }
        for judging in self.project.studies.iter_mut().filter_map(Study::judging_mut) {
            if judging.result_scale() == Some(id) {
                judging.clear_result_scale();
            }
        }
        self.notices
            .extend(self.project.scale(id).map(|scale| JudgementNotice::ScaleRemoved(scale.name.clone()).into()));
        self.notices.extend(Notice::naming(studies, JudgementNotice::StudiesLostScale));
        self.project.scales.retain(|scale| scale.id != id);
        Ok(())
    }

    pub(super) fn move_answers(&mut self, scale: ScaleId, from: TermId, to: Option<TermId>) {
        let moved = self.project.uses(scale)[usize::from(from.get())];
        // Named first, since a study whose answers all become blank has no values afterwards.
        self.name_studies_on(scale);
        for judgement in self.project.judgements_mut().filter(|judgement| judgement.scale == Some(scale)) {
            translate(judgement, &[(from, to)]);
        }
        let cleared = if to.is_some() { 0 } else { moved };
        self.notices
            .extend(Notice::counting(moved, |moved| JudgementNotice::AnswersMoved { kept: moved - cleared, cleared }));
    }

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
            return Err(
                JudgementProblem::UnmatchedTerm(term.symbol.clone()).at(Place::list(JudgementList::Answers(id)))
            );
        }
        let judgement = self.judgement(id)?;
        let before = judgement.answer_count();
        let is_another = judgement.scale.replace(scale).is_some_and(|old| old != scale);
        let given = judgement.items.iter().filter(|item| is_another && item.given.is_some());
        let given = given.map(|item| item.code.clone()).collect();
        translate(judgement, terms);
        let kept = judgement.answer_count();
        self.notices
            .extend(Notice::counting(before, |before| JudgementNotice::AnswersMoved { kept, cleared: before - kept }));
        self.notices.extend(Notice::naming(given, JudgementNotice::GivenValuesKept));
        Ok(())
    }
}

/// All of a scale that a result can depend on, whatever the order of its terms.
fn numbers(scale: &Scale) -> impl PartialEq + use<> {
    let shaped = scale.terms.iter().filter_map(|term| Some((term.id, (term.shape()?, term.probability))));
    (scale.meaning, shaped.collect::<BTreeMap<_, _>>())
}

/// Two terms that read the same in the project already may stay so, or a scale saved in format 1 could not be edited.
fn refuse_same_words(project: &Project, scale: &Scale) -> Result<(), Problem> {
    for pair in scale.terms_with_same_words() {
        let SameWords { row, other, language } = pair;
        let is_as_in = |old: &Scale, term: &Term| {
            old.term(term.id).is_some_and(|old| old.folded_words(language) == term.folded_words(language))
        };
        let [later, earlier] = [row, other].map(|row| &scale.terms[row]);
        if project.scales.iter().any(|old| is_as_in(old, later) && is_as_in(old, earlier)) {
            continue;
        }
        // The term at fault is the one that was just written.
        let earlier_changed = project.scale(scale.id).is_some_and(|old| is_as_in(old, later));
        let fault = if earlier_changed { SameWords { row: other, other: row, language } } else { pair };
        return Err(fault.problem(scale));
    }
    Ok(())
}

/// Replaces terms all at once, so that two of them can swap.
fn translate(judgement: &mut Judgement, terms: &[(TermId, Option<TermId>)]) {
    let mut table: [u8; 256] = std::array::from_fn(|id| id as u8);
    for (from, to) in terms {
        table[usize::from(from.get())] = to.map_or(0, TermId::get);
    }
    for column in judgement.answers.values_mut() {
        *column = Arc::new(column.iter().map(|&term| table[usize::from(term)]).collect());
    }
    let moved = |(&expert, term): (&ExpertId, &TermId)| Some((expert, TermId::new(table[usize::from(term.get())])?));
    judgement.edit_first_round(|_, answers| *answers = answers.iter().filter_map(moved).collect());
    judgement.drop_blank_columns();
}
