//! What holds of the experts, of every scale and of every judgement in a project.

use std::collections::HashSet;

use super::expertise::Expertise;
use super::lists::JudgementList;
use super::model::{BLANK, Judgement};
use super::problem::JudgementProblem;
use super::scale::{Scale, Shape};
use crate::base::id::{ExpertId, JudgementId, Topic};
use crate::base::limit::Limit;
use crate::base::problem::{Place, Reason};
use crate::engine::fuzzy::check_corners;
use crate::kit::check::Check;

/// Checks the limits and codes of the experts' lists, and that their scores and ticks refer to what exists.
pub fn check_experts(expertise: &dyn Expertise, check: &mut Check) {
    let (criteria, questions, experts) = (expertise.criteria(), expertise.questions(), expertise.experts());
    let within_limits =
        check.codes(JudgementList::Criteria, Limit::Entries, criteria.iter().map(|criterion| &criterion.code))
            && check.codes(JudgementList::Questions, Limit::Entries, questions.iter().map(|question| &question.code))
            && check.codes(JudgementList::Experts, Limit::Experts, experts.iter().map(|expert| &expert.code));
    let options: HashSet<_> = questions.iter().flat_map(|question| &question.options).map(|option| option.id).collect();
    if !within_limits || !check.count(Limit::Entries, options.len(), Place::list(JudgementList::Options)) {
        return;
    }
    let criteria: HashSet<_> = criteria.iter().map(|criterion| criterion.id).collect();
    for (row, expert) in experts.iter().enumerate() {
        let place = || Place::row(JudgementList::Experts, row);
        let are_scores_known = expert.scores.keys().all(|id| criteria.contains(id));
        check.references(are_scores_known && expert.choices.iter().all(|id| options.contains(id)), place());
        for question in questions {
            if !question.several && question.ticked(expert).count() > 1 {
                check.refuse(JudgementProblem::OneChoiceOnly(question.code.clone()), place());
            }
        }
    }
}

/// Checks the terms' symbols and ids, and the corners that have been typed so far.
pub fn check_scale(scale: &Scale, check: &mut Check) {
    let list = JudgementList::Terms(scale.id);
    if !check.codes(list, Limit::Terms, scale.terms.iter().map(|term| &term.symbol)) {
        return;
    }
    let is_triangle = scale.shape == Shape::Triangle;
    for (row, term) in scale.terms.iter().enumerate() {
        let [a, b, c, d] = term.corners;
        let corners = if is_triangle { [a, b, None, d] } else { [a, b, c, d] };
        let corners: Vec<f64> = corners.into_iter().flatten().collect();
        if let Err(problem) = check_corners(&corners) {
            check.refuse(problem, Place::row(list, row));
        }
        let has_own_id = scale.terms[..row].iter().all(|earlier| earlier.id != term.id);
        check.references(has_own_id && (!is_triangle || b == c), Place::row(list, row));
    }
}

/// Returns whether the judgement is within its limits, and free of repeated codes.
pub fn check_judgement(expertise: &dyn Expertise, id: JudgementId, judgement: &Judgement, check: &mut Check) -> bool {
    let answers = Place::list(JudgementList::Answers(id));
    let problems_before = check.problems.len();
    if id.topic == Topic::Main {
        check.codes(JudgementList::Groups(id), Limit::Entries, judgement.groups.iter().map(|group| &group.code));
        check.codes(JudgementList::Items(id), Limit::Items, judgement.items.iter().map(|item| &item.code));
    } else if id.topic == Topic::Disturbance && check.count(Limit::Items, judgement.items.len(), Place::Nowhere) {
        let mut seen = HashSet::new();
        if let Some(repeated) = judgement.items.iter().find(|pair| !seen.insert(pair.link)) {
            check.refuse(Reason::RepeatedCode(repeated.code.clone()), answers.clone());
        }
    }
    check.count(Limit::Answers, judgement.items.len().saturating_mul(judgement.answers.len()), answers.clone());
    if check.problems.len() > problems_before {
        return false;
    }
    check.references(references_hold(expertise, id, judgement), answers);
    true
}

/// Whether every scale, group, person, item and term that the judgement names exists.
fn references_hold(expertise: &dyn Expertise, id: JudgementId, judgement: &Judgement) -> bool {
    let scale = expertise.scale_of(id);
    let people: HashSet<_> = expertise.respondents(id).iter().map(|person| person.id).collect();
    scale.is_some() == judgement.scale.is_some()
        && judgement.items.iter().all(|item| item.group.is_none() || judgement.group(item.group).is_some())
        && judgement.answers.keys().chain(&judgement.left_out).all(|person| people.contains(person))
        && first_round_references_hold(judgement, &people)
        && judgement.answers.values().all(|column| column.len() == judgement.items.len())
        && are_answers_on_scale(judgement, scale)
}

fn first_round_references_hold(judgement: &Judgement, people: &HashSet<ExpertId>) -> bool {
    if judgement.first_round.is_empty() {
        return true;
    }
    let items: HashSet<_> = judgement.items.iter().map(|item| item.id).collect();
    let mut rows = judgement.first_round.iter();
    rows.all(|(item, answers)| items.contains(item) && answers.keys().all(|person| people.contains(person)))
}

fn are_answers_on_scale(judgement: &Judgement, scale: Option<&Scale>) -> bool {
    let mut unexplained = judgement.uses();
    unexplained[usize::from(BLANK)] = 0;
    for term in scale.iter().flat_map(|scale| &scale.terms) {
        unexplained[usize::from(term.id.get())] = 0;
    }
    unexplained.iter().all(|&uses| uses == 0)
}
