//! Writes a reply's answers. A reply is read against the form that its expert saw, and then placed by id and by
//! words, so that changes made since can move an answer but never turn it into another.
//!
//! An expert who sends a reply again sends all its answers again. Only those that differ from the expert's previous
//! reply are news, so the rest leave alone whatever the study lead has typed since.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::changes::{AnswerCell, Change};
use super::intake::{Arrival, Taking};
use super::matching::{Rows, reads_as, term_for, words};
use super::preview::Outcome;
use crate::base::id::{ItemId, JudgementId, TermId};
use crate::base::label::fold;
use crate::base::problem::Place;
use crate::judgement::expertise::Expertise;
use crate::judgement::model::{Answer, Item};
use crate::judgement::scale::Scale;
use crate::survey::form::{Asked, Form, Part, Word};
use crate::survey::problem::SurveyProblem;
use crate::survey::reply::{CANNOT_JUDGE, UNANSWERED};

/// An answer that has found its cell.
struct Placed<'a> {
    item: ItemId,
    cell: AnswerCell,
    /// `None` for "I cannot judge".
    word: Option<&'a Word>,
    term: Option<TermId>,
}

/// What one of the expert's replies on record said of an item.
struct Statement<'a> {
    time: u32,
    part: &'a Part,
    word: Option<&'a Word>,
    /// The item still has the id and the words that it was asked by.
    item_unchanged: bool,
}

impl Statement<'_> {
    fn term(&self, scale: &Scale) -> Option<TermId> {
        term_for(self.word?, self.part, scale)
    }

    fn agrees_with(&self, placed: &Placed, scale: &Scale) -> bool {
        self.word.map(Word::key) == placed.word.map(Word::key)
            || (placed.term.is_some() && self.term(scale) == placed.term)
    }

    /// If it did reach its cell, a blank there is the study lead's doing.
    fn surely_counted(&self, scale: &Scale) -> bool {
        self.item_unchanged && self.term(scale).is_some()
    }
}

/// Each part of a form with its share of a reply's answers.
fn by_part<'a>(form: &'a Form, mut answers: &'a [u8]) -> impl Iterator<Item = (&'a Part, &'a [u8])> {
    form.parts.iter().map(move |part| {
        let (share, rest) = answers.split_at(part.items.len());
        answers = rest;
        (part, share)
    })
}

fn word_of(part: &Part, answer: u8) -> Option<&Word> {
    (answer != CANNOT_JUDGE).then(|| &part.words[usize::from(answer) - 1])
}

impl Arrival<'_> {
    /// The expert's latest word on each item of a judgement, in the replies on record for one round.
    fn statements(&self, id: JudgementId, rows: &Rows, second_round: bool) -> HashMap<ItemId, Statement<'_>> {
        let mut statements = HashMap::new();
        for earlier in self.on_record.iter().filter(|earlier| earlier.form.second_round == second_round) {
            let reply = &earlier.received.reply;
            for ((part, asked), &answer) in earlier.form.asked().zip(&reply.answers) {
                if part.judgement == id
                    && answer != UNANSWERED
                    && let Some((_, item)) = rows.find(asked)
                {
                    let word = word_of(part, answer);
                    let item_unchanged = item.id == asked.id && reads_as(asked, item);
                    statements.insert(item.id, Statement { time: reply.time, part, word, item_unchanged });
                }
            }
        }
        statements
    }
}

impl Taking<'_> {
    pub fn take_answers(&mut self, arrival: &Arrival, outcome: &mut Outcome) {
        for (part, answers) in by_part(arrival.form, &arrival.reply.answers) {
            let rows = Rows::of(&self.project, part.judgement);
            let mut placed = self.place(arrival, part, answers, &rows, outcome);
            let (Some(judgement), Some(scale)) =
                (self.project.judgement(part.judgement), self.project.scale_of(part.judgement))
            else {
                continue;
            };
            let statements = arrival.statements(part.judgement, &rows, arrival.form.second_round);
            placed.retain(|placed| {
                let Some(previous) = statements.get(&placed.item) else { return true };
                if previous.time > arrival.reply.time {
                    return false;
                }
                let held = placed.cell.read(judgement);
                let is_corrected = held != placed.term
                    && previous.agrees_with(placed, scale)
                    && (held.is_some() || previous.surely_counted(scale));
                if is_corrected {
                    self.corrections.push(Change::Answer { cell: placed.cell, before: held, after: placed.term });
                }
                !is_corrected || self.decisions.replace_corrections
            });
            self.write(arrival, part.judgement, &rows, &placed);
        }
    }

    /// Where a cell still holds the reply's answer, it goes back to what the expert's other replies say.
    pub fn withdraw_answers(&mut self, arrival: &Arrival) {
        for (part, answers) in by_part(arrival.form, &arrival.reply.answers) {
            let rows = Rows::of(&self.project, part.judgement);
            let mut placed = self.place(arrival, part, answers, &rows, &mut Outcome::foreign());
            let (Some(judgement), Some(scale)) =
                (self.project.judgement(part.judgement), self.project.scale_of(part.judgement).cloned())
            else {
                continue;
            };
            placed.retain(|placed| placed.cell.read(judgement) == placed.term);
            let first_round = Arc::clone(&judgement.first_round);
            let statements = arrival.statements(part.judgement, &rows, arrival.form.second_round);
            for placed in &mut placed {
                placed.term = match statements.get(&placed.item) {
                    Some(other) => other.word.and_then(|word| self.term(word, other.part, &scale)),
                    None if arrival.form.second_round => {
                        first_round.get(&placed.item).and_then(|answers| answers.get(&arrival.expert)).copied()
                    }
                    None => None,
                };
            }
            self.write(arrival, part.judgement, &rows, &placed);
        }
    }

    /// Finds the cell and the term of each answer. Those that have none are noted in `outcome`.
    fn place<'a>(
        &mut self,
        arrival: &Arrival,
        part: &'a Part,
        answers: &[u8],
        rows: &Rows,
        outcome: &mut Outcome,
    ) -> Vec<Placed<'a>> {
        let answered = part.items.iter().zip(answers).filter(|&(_, &answer)| answer != UNANSWERED);
        let (Some(judgement), Some(scale)) =
            (self.project.judgement(part.judgement), self.project.scale_of(part.judgement).cloned())
        else {
            outcome.unplaced.extend(answered.map(|(asked, _)| asked.code.clone()));
            return Vec::new();
        };
        let reopened = Arc::clone(&judgement.first_round);
        // An item goes to the one that has its words, never also to one that only has its id.
        let exact = part.items.iter().filter_map(|asked| rows.find(asked).filter(|(_, item)| reads_as(asked, item)));
        let claimed: HashSet<ItemId> = exact.map(|(_, item)| item.id).collect();
        let (mut placed, mut taken) = (Vec::new(), HashSet::new());
        for (asked, &answer) in answered {
            let found = rows.find(asked).filter(|(_, item)| {
                let rival =
                    item.id != asked.id && part.items.iter().any(|other| other.id == item.id && reads_as(other, item));
                let fits = reads_as(asked, item) || (!claimed.contains(&item.id) && self.still_counts(asked, item));
                !rival && fits && taken.insert(item.id)
            });
            let Some((row, item)) = found else {
                outcome.unplaced.push(asked.code.clone());
                continue;
            };
            let is_reopened = reopened.contains_key(&item.id);
            if arrival.form.second_round && !is_reopened {
                outcome.round_closed.push(asked.code.clone());
                continue;
            }
            let word = word_of(part, answer);
            let term = word.and_then(|word| self.term(word, part, &scale));
            if word.is_some() && term.is_none() {
                outcome.unplaced.push(asked.code.clone());
                continue;
            }
            let first_round = is_reopened && !arrival.form.second_round;
            let cell = AnswerCell { judgement: part.judgement, row, expert: arrival.expert, first_round };
            placed.push(Placed { item: item.id, cell, word, term });
        }
        placed
    }

    /// A late answer to the first round is also the expert's latest, unless they have one in the second round: sent,
    /// or typed by the study lead.
    fn write(&mut self, arrival: &Arrival, id: JudgementId, rows: &Rows, placed: &[Placed]) {
        let expert = arrival.expert;
        let sent_in_second_round = arrival.statements(id, rows, true);
        let Some(judgement) = self.project.judgement_mut(id) else { return };
        let mut latest = Vec::new();
        for &Placed { item, cell, term, .. } in placed {
            if cell.first_round {
                let is_typed = judgement.answer(cell.row, expert) != cell.read(judgement);
                let first = Arc::make_mut(&mut judgement.first_round).entry(item).or_default();
                first.remove(&expert);
                first.extend(term.map(|term| (expert, term)));
                if is_typed || sent_in_second_round.contains_key(&item) {
                    continue;
                }
            }
            latest.push(Answer { row: cell.row, expert, term });
        }
        self.problems.extend(judgement.set_answers(&latest).err().map(|reason| reason.at(Place::Nowhere)));
    }

    /// Unless the user says otherwise, a reworded item is the same item if it kept its code and some word.
    fn still_counts(&mut self, asked: &Asked, item: &Item) -> bool {
        let alike = fold(&asked.code) == fold(&item.code)
            && words(&asked.label).iter().any(|word| word.len() > 3 && words(&item.label).contains(word));
        let counts = self.decisions.reworded.get(&item.id).copied().unwrap_or(alike);
        if self.reworded.iter().all(|(_, listed, _)| listed.id != item.id) {
            self.reworded.push((asked.clone(), item.clone(), counts));
        }
        counts
    }

    fn term(&mut self, word: &Word, part: &Part, scale: &Scale) -> Option<TermId> {
        term_for(word, part, scale).or_else(|| {
            let decided = self.decisions.words.get(&(part.judgement, word.key()));
            if self.strange_words.iter().all(|(id, listed)| (*id, listed.key()) != (part.judgement, word.key())) {
                self.strange_words.push((part.judgement, word.clone()));
                let unmatched = || SurveyProblem::WordGone(word.2.texts().next().unwrap_or(&word.1).to_owned());
                self.problems.extend(decided.is_none().then(|| unmatched().at(Place::Nowhere)));
            }
            *decided?
        })
    }
}

impl Word {
    /// A key that tells this word from one of another version with the same symbol.
    pub fn key(&self) -> String {
        let Self(_, symbol, label) = self;
        [symbol.as_str()].into_iter().chain(label.texts()).collect::<Vec<_>>().join("\n")
    }
}
