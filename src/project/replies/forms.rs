//! The project's questionnaires, as they would go out now.

use crate::base::id::{ExpertId, JudgementId};
use crate::base::label::Label;
use crate::base::limit::Limit;
use crate::base::problem::{Place, Problems, Reason, unless};
use crate::judgement::expert::Weighting;
use crate::judgement::expertise::Expertise;
use crate::judgement::lists::JudgementList;
use crate::judgement::model::Judgement;
use crate::judgement::problem::JudgementProblem;
use crate::project::Project;
use crate::studies::Context;
use crate::survey::form::{Asked, Audience, Earlier, Form, FormQuestion, Invitation, Letter, Part, Personal, Word};
use crate::survey::problem::SurveyProblem;

impl Project {
    pub fn letter(&self, audience: Audience) -> &Letter {
        let study = if let Audience::Inspectors(study) = audience { self.study(study) } else { None };
        let inspectors = study.and_then(|study| study.content.get().judging()?.inspectors());
        inspectors.map_or(&self.survey.letter, |(_, letter)| letter)
    }

    /// The questionnaire as it would go out now. An item with a given value is not asked.
    pub fn form(&self, audience: Audience) -> Result<Form, Problems> {
        let Letter { title, note, reply_to, skipped } = self.letter(audience);
        let second_round = audience == Audience::SecondRound;
        let chosen = |&(id, judgement): &(JudgementId, &Judgement)| {
            if second_round {
                !judgement.first_round.is_empty()
            } else {
                Audience::of(id) == audience && !skipped.contains(&id)
            }
        };
        let (mut parts, mut problems) = (Vec::new(), Vec::new());
        for (id, judgement) in self.judgements().into_iter().filter(chosen) {
            match self.part(id, judgement, second_round) {
                Ok(part) => parts.extend(part),
                Err(reason) => problems.push(reason.at(Place::list(JudgementList::Answers(id)))),
            }
        }
        let profile = self.questions.iter().filter(|question| !question.options.is_empty());
        let profile = profile.filter(|_| self.weighting == Weighting::Profile && audience == Audience::Experts);
        let questions = profile.map(|question| FormQuestion {
            label: Label::from_fn(|language| question.label.or(language, &question.code)).compact(),
            several: question.several,
            options: question.options.iter().map(|option| (option.id, option.label.clone())).collect(),
        });
        let mut form = Form {
            id: 0,
            title: if title.is_empty() { &self.name } else { title }.clone(),
            note: note.clone(),
            reply_to: reply_to.clone(),
            second_round,
            questions: questions.collect(),
            parts,
        };
        form.id = crc32fast::hash(&serde_json::to_vec(&form).unwrap_or_default());
        let empty = (form.parts.is_empty() && problems.is_empty()).then(|| SurveyProblem::NothingToAsk.into());
        problems.extend(empty.or(Limit::Items.check(form.len()).err()).map(|reason| reason.at(Place::Nowhere)));
        unless(problems, form)
    }

    fn part(&self, id: JudgementId, judgement: &Judgement, second_round: bool) -> Result<Option<Part>, Reason> {
        let wanted = self.askable(id).into_iter().map(|(_, item)| item).filter(|item| item.given.is_none());
        let wanted = wanted.filter(|item| !second_round || judgement.first_round.contains_key(&item.id));
        let asked = wanted.map(|item| {
            let group = judgement
                .group(item.group)
                .map(|group| Label::from_fn(|language| group.label.or(language, &group.code)));
            let group = group.unwrap_or_default().compact();
            Asked { id: item.id, code: item.code, label: item.label, group }
        });
        let items: Vec<Asked> = asked.collect();
        if items.is_empty() {
            return Ok(None);
        }
        let scale = self.scale_of(id).filter(|scale| scale.terms.len() > 1).ok_or(JudgementProblem::NoScale)?;
        Ok(Some(Part {
            judgement: id,
            name: self.study(id.study).ok_or(Reason::Gone)?.name.clone(),
            question: judgement.question.clone(),
            scale: scale.id,
            words: scale.terms.iter().map(|term| Word(term.id, term.symbol.clone(), term.label.clone())).collect(),
            items,
        }))
    }

    /// The second round's form for one expert.
    pub fn invitation(&self, form: &Form, expert: ExpertId) -> Option<Invitation> {
        let earlier = |(part, item): (&Part, &Asked)| {
            let judgement = self.judgement(part.judgement)?;
            let answers = judgement.first_round.get(&item.id)?;
            let counted = || answers.iter().filter(|(expert, _)| !judgement.left_out.contains(expert));
            let spread = part.words.iter().map(|word| counted().filter(|&(_, &term)| term == word.0).count() as u32);
            Some(Earlier(answers.get(&expert).copied(), spread.collect()))
        };
        let person = self.experts.iter().find(|person| person.id == expert)?;
        let name = if person.name.is_empty() { &person.code } else { &person.name }.clone();
        let personal = Personal { expert, name, earlier: form.asked().map(earlier).collect::<Option<_>>()? };
        Some(Invitation { form: form.clone(), personal: Some(personal) })
    }

    /// Whether the form is of a second round that was dropped. Only the study lead opens a round, never a reply.
    pub fn is_closed(&self, form: &Form) -> bool {
        let is_open =
            |part: &Part| self.judgement(part.judgement).is_some_and(|judgement| !judgement.first_round.is_empty());
        form.second_round && !form.parts.iter().any(is_open)
    }
}
