//! Writes a reply's profile answers, by the same rule as its other answers: only news replaces what is there.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::changes::{Change, ticks};
use super::intake::{Arrival, Taking};
use super::preview::Outcome;
use crate::base::id::OptionId;
use crate::judgement::expert::{Expert, Question, Weighting};
use crate::project::Project;
use crate::survey::form::Form;
use crate::survey::reply::Reply;

/// The options of a question that a reply ticks, if they still read as they did. `None` if it gives no answer.
fn ticked_in(reply: &Reply, form: &Form, question: &Question) -> Option<BTreeSet<OptionId>> {
    let seen = || form.questions.iter().flat_map(|question| &question.options);
    let ticked = question.options.iter().filter(|option| {
        reply.choices.contains(&option.id)
            && seen().any(|(id, label)| *id == option.id && label.reads_like(&option.label))
    });
    let ticked: BTreeSet<_> = ticked.map(|option| option.id).collect();
    (ticked.len() == 1 || (ticked.len() > 1 && question.several)).then_some(ticked)
}

fn set_ticks(expert: &mut Expert, question: &Question, ticked: impl IntoIterator<Item = OptionId>) {
    expert.choices.retain(|&id| question.options.iter().all(|option| option.id != id));
    expert.choices.extend(ticked);
}

impl Arrival<'_> {
    /// The expert's latest answer to a question among the replies on record, with its time.
    fn previous_ticks(&self, question: &Question) -> Option<(u32, BTreeSet<OptionId>)> {
        self.on_record.iter().rev().find_map(|earlier| {
            let reply = &earlier.received.reply;
            Some((reply.time, ticked_in(reply, &earlier.form, question)?))
        })
    }
}

impl Taking<'_> {
    pub fn take_profile(&mut self, arrival: &Arrival, outcome: &mut Outcome) {
        let Project { experts, questions, weighting, .. } = &mut self.project;
        let Some(expert) = Arc::make_mut(experts).iter_mut().find(|expert| expert.id == arrival.expert) else { return };
        outcome.lost_choices = arrival.reply.choices.len();
        for question in questions.iter() {
            let Some(ticked) = ticked_in(arrival.reply, arrival.form, question) else { continue };
            outcome.lost_choices -= ticked.len();
            let held = ticks(question, expert);
            match arrival.previous_ticks(question) {
                Some((time, _)) if time > arrival.reply.time => continue,
                Some((_, previous)) if previous == ticked && held != ticked => {
                    let (expert, question) = (expert.id, question.id);
                    self.corrections.push(Change::Profile { expert, question, before: held, after: previous });
                    if !self.decisions.replace_corrections {
                        continue;
                    }
                }
                _ => {}
            }
            set_ticks(expert, question, ticked);
        }
        outcome.unweighted = match weighting {
            Weighting::Equal => false,
            Weighting::Scores => expert.scores.is_empty(),
            Weighting::Profile => expert.choices.is_empty(),
        };
    }

    pub fn withdraw_profile(&mut self, arrival: &Arrival) {
        let Project { experts, questions, .. } = &mut self.project;
        let Some(expert) = Arc::make_mut(experts).iter_mut().find(|expert| expert.id == arrival.expert) else { return };
        for question in questions.iter() {
            if ticked_in(arrival.reply, arrival.form, question) == Some(ticks(question, expert)) {
                set_ticks(expert, question, arrival.previous_ticks(question).into_iter().flat_map(|(_, ticks)| ticks));
            }
        }
    }
}
