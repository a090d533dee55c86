//! Checks that a judgement has all that aggregation needs, and puts its answers in the engine's form.

use super::scale::{check_scale, fits_meaning};
use super::weights::weigh;
use crate::base::id::{JudgementId, Topic};
use crate::base::problem::{Place, Problems, ok_unless};
use crate::engine::fuzzy::{Trapezoid, extent};
use crate::engine::judgement::ExpertAnswers;
use crate::judgement::expert::Expert;
use crate::judgement::expertise::Expertise;
use crate::judgement::lists::JudgementList;
use crate::judgement::model::{BLANK, Judgement};
use crate::judgement::problem::JudgementProblem;
use crate::judgement::scale::{Scale, Term};

/// The inputs of a judgement that can be aggregated.
pub struct Checked<'a> {
    pub experts: Vec<CountedExpert<'a>>,
    pub scale: &'a Scale,
    /// The scale's terms, from the lowest to the highest.
    pub terms: Vec<Term>,
    /// The fuzzy number of each of `terms`.
    pub shapes: Vec<Trapezoid>,
    pub warnings: Problems,
}

/// An expert who is not left out, and has answered an item that has no given value.
pub struct CountedExpert<'a> {
    pub expert: &'a Expert,
    total_score: f64,
}

/// What the checks have found so far. A problem stops the aggregation, and a warning does not.
#[derive(Default)]
struct Faults {
    problems: Problems,
    warnings: Problems,
}

/// Returns the inputs, or everything that they still lack.
pub fn check_inputs<'a>(
    context: &'a dyn Expertise,
    id: JudgementId,
    judgement: &Judgement,
) -> Result<Checked<'a>, Problems> {
    let mut faults = Faults::default();
    if judgement.items.is_empty() {
        faults.problems.push(JudgementProblem::NoItems.at(Place::list(JudgementList::Items(id))));
    }
    let experts = counted_experts(context, judgement, &mut faults);
    if experts.is_empty() && judgement.items.iter().all(|item| item.given.is_none()) {
        faults.problems.push(JudgementProblem::NoAnswers.at(Place::list(JudgementList::Answers(id))));
    }
    let Some(scale) = context.scale_of(id) else {
        faults.problems.push(JudgementProblem::NoScale.at(Place::list(JudgementList::Answers(id))));
        return Err(faults.problems);
    };
    faults.warnings.extend(scale.same_words());
    check_given_values(id, judgement, scale, &mut faults);

    let Faults { mut problems, warnings } = faults;
    match check_scale(scale) {
        Ok(shaped_terms) => {
            let (terms, shapes) = shaped_terms.into_iter().unzip();
            ok_unless(problems, Checked { experts, scale, terms, shapes, warnings })
        }
        Err(scale_problems) => {
            problems.extend(scale_problems);
            Err(problems)
        }
    }
}

fn counted_experts<'a>(
    context: &'a dyn Expertise,
    judgement: &Judgement,
    faults: &mut Faults,
) -> Vec<CountedExpert<'a>> {
    let mut counted = Vec::new();
    let mut are_all_scored = true;
    for (row, (expert, weight)) in context.experts().iter().zip(weigh(context)).enumerate() {
        if !counts(expert, judgement) {
            continue;
        }
        let code = || expert.code.clone();
        let place = || Place::row(JudgementList::Experts, row);
        let Some(weight) = weight else {
            faults.problems.push(JudgementProblem::NoScore(code()).at(place()));
            are_all_scored = false;
            counted.push(CountedExpert { expert, total_score: 0.0 });
            continue;
        };
        if weight.has_blanks {
            faults.warnings.push(JudgementProblem::BlankScores(code()).at(place()));
        } else if weight.total == 0.0 {
            faults.warnings.push(JudgementProblem::ZeroWeight(code()).at(place()));
        }
        counted.push(CountedExpert { expert, total_score: weight.total });
    }
    if are_all_scored && !counted.is_empty() && counted.iter().all(|expert| expert.total_score == 0.0) {
        faults.problems.push(JudgementProblem::AllScoresZero.at(Place::list(JudgementList::Experts)));
    }
    counted
}

/// Whether any of the expert's answers goes into a result.
fn counts(expert: &Expert, judgement: &Judgement) -> bool {
    let Some(column) = judgement.answers.get(&expert.id) else { return false };
    !judgement.left_out.contains(&expert.id)
        && column.iter().zip(judgement.items.iter()).any(|(&term, item)| term != BLANK && item.given.is_none())
}

/// Refuses a given value that the scale cannot mean, and warns of one that lies off the scale or hides answers.
fn check_given_values(id: JudgementId, judgement: &Judgement, scale: &Scale, faults: &mut Faults) {
    let (lowest, highest) = extent(&scale.terms.iter().filter_map(Term::shape).collect::<Vec<_>>());
    // A disturbance may be nil, wherever its scale starts.
    let lowest = if id.topic == Topic::Disturbance { 0.0 } else { lowest };
    for (row, item) in judgement.items.iter().enumerate() {
        let Some(given) = item.given else { continue };
        let place = || Place::row(JudgementList::Items(id), row);
        if let Err(reason) = fits_meaning(given, scale.meaning) {
            faults.problems.push(reason.at(place()));
        } else if given.low() < lowest || given.high() > highest {
            faults.warnings.push(JudgementProblem::GivenOffScale(item.code.clone()).at(place()));
        }
        if judgement.answers.values().any(|column| column[row] != BLANK) {
            faults.warnings.push(JudgementProblem::GivenOverAnswers(item.code.clone()).at(place()));
        }
    }
}

/// An expert's column for the engine, which names a term by its position in `terms`, from 1, and not by its id.
/// An answer to an item with a given value becomes a blank.
pub fn expert_answers(judgement: &Judgement, terms: &[Term], counted: &CountedExpert) -> ExpertAnswers {
    let mut position_by_id = [BLANK; 256];
    for (position, term) in (1..).zip(terms) {
        position_by_id[usize::from(term.id.get())] = position;
    }
    let column = judgement.answers[&counted.expert.id].iter().zip(judgement.items.iter());
    let answers = column.map(|(&id, item)| if item.given.is_some() { BLANK } else { position_by_id[usize::from(id)] });
    ExpertAnswers { weight: counted.total_score, answers: answers.collect() }
}
