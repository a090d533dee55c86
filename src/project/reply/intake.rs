//! Takes replies into a project. A reply is read against the form that its expert saw, and then placed by id and
//! by words, so that changes made since can move an answer but never turn it into another.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use super::matching::{Rows, reads_as, term_for, words};
use super::{CANNOT_JUDGE, Decisions, Intake, Outcome, Received, Reply, Sender, Standing, UNANSWERED};
use crate::id::{ExpertId, ItemId, JudgementId, TermId};
use crate::problem::{Place, Problems, Reason, unless};
use crate::project::{
    Answer, Applied, Asked, Audience, Expert, Form, Item, Part, Project, Scale, Weighting, Word, fold,
};

impl Project {
    /// The form that a reply answers. A copy of the project from before it was sent still knows it.
    pub fn form_of(&self, reply: &Reply) -> Option<Arc<Form>> {
        let audiences = self.studies.iter().map(|study| Audience::Inspectors(study.id));
        let audiences = [Audience::Experts, Audience::SecondRound].into_iter().chain(audiences);
        let current = || audiences.filter_map(|audience| self.form(audience).ok()).find(|form| form.id == reply.form);
        self.survey.form(reply.form).cloned().or_else(|| current().map(Arc::new)).filter(|form| reply.fits(form))
    }

    pub fn intake(&self, replies: &[Reply], decisions: &Decisions) -> Intake {
        let mut desk = Desk {
            project: self.clone(),
            decisions,

            strange_words: Vec::new(),
            reworded: Vec::new(),
            problems: Vec::new(),
        };
        // Oldest first, whatever their order in the thread.
        let mut order: Vec<usize> = (0..replies.len()).collect();
        order.sort_by_key(|&index| replies[index].time);
        let outcomes: BTreeMap<usize, Outcome> =
            order.into_iter().map(|index| (index, desk.take(&replies[index], decisions.senders.get(&index)))).collect();
        let Desk { project, strange_words, reworded, mut problems, .. } = desk;
        problems.extend(project.check());
        let applied = unless(problems, Applied { project, notices: Vec::new() });
        Intake { outcomes: outcomes.into_values().collect(), strange_words, reworded, applied }
    }
}

struct Desk<'a> {
    project: Project,
    decisions: &'a Decisions,
    strange_words: Vec<(JudgementId, Word)>,
    reworded: Vec<(Asked, Item, bool)>,
    problems: Problems,
}

impl Desk<'_> {
    fn take(&mut self, reply: &Reply, chosen: Option<&Sender>) -> Outcome {
        let mut outcome = Outcome::foreign();
        let Some(form) = self.project.form_of(reply) else { return outcome };
        let repeated = self.project.survey.replies.iter().any(|received| received.reply == *reply);
        // Replies to the ratings of a study that is gone have nobody to count as.
        let asked = form.parts[0].judgement;
        if form.audience() != Audience::Experts && !form.second_round && self.project.judgement(asked).is_none() {
            return outcome;
        }
        outcome.asked = Some(asked);
        let current = self.project.form(form.audience()).ok();
        outcome.outdated = current.is_none_or(|now| (&now.parts, &now.questions) != (&form.parts, &form.questions));
        outcome.standing = if repeated { Standing::Repeated } else { Standing::First };
        let known = |id: ExpertId| self.project.respondents(asked).iter().any(|expert| expert.id == id);
        outcome.sender = match chosen {
            Some(&Sender::Known(id)) if !known(id) => self.sender_of(reply, asked),
            Some(&chosen) => chosen,
            None if repeated => Sender::Nobody,
            None => self.sender_of(reply, asked),
        };
        let expert = match outcome.sender {
            Sender::Nobody => return outcome,
            Sender::Known(id) => id,
            Sender::New => self.add_respondent(&reply.name, asked),
        };
        let held = self.project.survey.replies.iter().find(|own| own.reply == *reply).map(|own| own.expert);
        if let Some(former) = held.filter(|&former| former != expert) {
            outcome.moved_from = Some(self.code_of(former));
            self.withdraw(reply, &form, former);
        }
        self.project.survey.replies.retain(|received| received.reply != *reply);
        let device =
            self.project.survey.replies.iter().find(|own| own.reply.sender == reply.sender && own.expert != expert);
        outcome.same_device = device.filter(|_| held.is_none()).map(|own| self.code_of(own.expert));
        let others: Vec<(Arc<Form>, Reply)> = (self.project.survey.replies.iter())
            .filter(|received| received.expert == expert)
            .filter_map(|received| {
                Some((Arc::clone(self.project.survey.form(received.reply.form)?), received.reply.clone()))
            })
            .collect();
        let same_round =
            || others.iter().filter(|(own, _)| own.second_round == form.second_round).map(|(_, other)| other);
        let is_latest = same_round().all(|other| other.time <= reply.time);
        if !repeated && same_round().next().is_some() {
            let other_device = same_round().all(|other| other.sender != reply.sender);
            outcome.standing = if is_latest { Standing::Later { other_device } } else { Standing::Earlier };
        }

        outcome.code = self.code_of(expert);
        self.take_profile(reply, &form, expert, is_latest, &mut outcome);
        self.take_answers(&form, reply, expert, &others, &mut outcome);
        self.project.survey.issue(form);
        self.project.survey.replies.push(Arc::new(Received { expert, reply: reply.clone() }));
        outcome
    }

    /// Whoever was invited; or sent a reply from this device under much the same name; or has this code or name.
    fn sender_of(&self, reply: &Reply, asked: JudgementId) -> Sender {
        let (name, people) = (fold(&reply.name), self.project.respondents(asked));
        let earlier = || {
            self.project.survey.replies.iter().rev().filter(|own| people.iter().any(|person| person.id == own.expert))
        };
        let within = |p: &str, q: &str| p.split(' ').all(|word| q.split(' ').any(|other| other == word));
        let alike = |other: &str| within(&name, &fold(other)) || within(&fold(other), &name);
        // A code that was made up for someone who gave a name is not theirs to be known by.
        let answers_to_code = |person: &&Expert| {
            let own = || earlier().filter(|own| own.expert == person.id);
            own().next().is_none() || own().any(|own| own.reply.sender == reply.sender || fold(&own.reply.name) == name)
        };
        let found = (people.iter().find(|person| Some(person.id) == reply.invited).map(|person| person.id))
            .or_else(|| {
                earlier().find(|own| own.reply.sender == reply.sender && alike(&own.reply.name)).map(|own| own.expert)
            })
            .or_else(|| {
                people.iter().find(|person| fold(&person.code) == name).filter(answers_to_code).map(|person| person.id)
            })
            .or_else(|| people.iter().find(|person| fold(&person.name) == name).map(|person| person.id))
            .or_else(|| earlier().find(|own| fold(&own.reply.name) == name).map(|own| own.expert));
        found.filter(|_| !name.is_empty()).map_or(Sender::New, Sender::Known)
    }

    /// Takes a reply away from the one whom it was counted for. Their other replies then stand again.
    fn withdraw(&mut self, reply: &Reply, form: &Form, former: ExpertId) {
        self.project.survey.replies.retain(|received| received.reply != *reply);
        let erased = reply.answers.iter().map(|&answer| if answer == UNANSWERED { answer } else { CANNOT_JUDGE });
        self.take_answers(
            form,
            &Reply { answers: erased.collect(), ..reply.clone() },
            former,
            &[],
            &mut Outcome::foreign(),
        );
        let person = Arc::make_mut(&mut self.project.experts).iter_mut().find(|own| own.id == former);
        person.into_iter().for_each(|person| person.choices.retain(|choice| !reply.choices.contains(choice)));
        let others: Vec<_> = self.project.survey.replies.iter().filter(|own| own.expert == former).cloned().collect();
        others.iter().for_each(|other| _ = self.take(&other.reply, Some(&Sender::Known(former))));
    }

    fn take_answers(
        &mut self,
        form: &Form,
        reply: &Reply,
        expert: ExpertId,
        others: &[(Arc<Form>, Reply)],
        outcome: &mut Outcome,
    ) {
        let mut answers = reply.answers.as_slice();
        for part in &form.parts {
            let own;
            (own, answers) = answers.split_at(part.items.len());
            self.take_part(ReplyPart { form, part, expert, time: reply.time, others }, own, outcome);
        }
    }

    fn code_of(&self, id: ExpertId) -> String {
        self.project.people().find(|own| own.id == id).map(|own| own.code.clone()).unwrap_or_default()
    }

    /// A short name with a digit or in capitals is a code. Anyone else gets one.
    fn add_respondent(&mut self, name: &str, asked: JudgementId) -> ExpertId {
        let taken: HashSet<String> = self.project.respondents(asked).iter().map(|expert| fold(&expert.code)).collect();
        let is_code = (1..=6).contains(&name.len())
            && name.chars().all(|letter| letter.is_ascii_alphanumeric())
            && (name.contains(|letter: char| letter.is_ascii_digit()) || name == name.to_uppercase());
        let numbered = (taken.len() + 1..).map(|number| format!("{}{number}", asked.topic.prefix()));
        let mut codes = is_code.then(|| name.to_owned()).into_iter().chain(numbered);
        let code = codes.find(|code| !taken.contains(&fold(code))).unwrap_or_default();
        let id = self.project.ids().take();
        let name = if code == name { String::new() } else { name.to_owned() };
        Arc::make_mut(self.project.respondents_mut(asked)).push(Expert { name, ..Expert::new(id, &code) });
        self.project.last_id = id.0;
        id
    }

    fn take_profile(&mut self, reply: &Reply, form: &Form, id: ExpertId, is_latest: bool, outcome: &mut Outcome) {
        let Project { experts, questions, weighting, .. } = &mut self.project;
        let Some(expert) = Arc::make_mut(experts).iter_mut().find(|expert| expert.id == id) else { return };
        let seen: HashMap<_, _> =
            form.questions.iter().flat_map(|q| &q.options).map(|(id, label)| (*id, label)).collect();
        outcome.lost_choices = reply.choices.len();
        for question in questions.iter() {
            let ticked = question.options.iter().filter(|option| {
                reply.choices.contains(&option.id)
                    && seen.get(&option.id).is_some_and(|own| own.reads_like(&option.label))
            });
            let ticked: BTreeSet<_> = ticked.map(|option| option.id).collect();
            if ticked.is_empty() || (ticked.len() > 1 && !question.several) {
                continue;
            }
            outcome.lost_choices -= ticked.len();
            if is_latest || question.ticked(expert).next().is_none() {
                expert.choices.retain(|&id| question.options.iter().all(|option| option.id != id));
                expert.choices.extend(ticked);
            }
        }
        outcome.unweighted = match weighting {
            Weighting::Equal => false,
            Weighting::Scores => expert.scores.is_empty(),
            Weighting::Profile => expert.choices.is_empty(),
        };
    }

    fn take_part(&mut self, at: ReplyPart, answers: &[u8], outcome: &mut Outcome) {
        let ReplyPart { form, part, expert, .. } = at;
        let answered = || part.items.iter().zip(answers).filter(|&(_, &answer)| answer != UNANSWERED);
        let rows = Rows::of(&self.project, part.judgement);
        let Some(scale) = self.project.scale_of(part.judgement).cloned() else {
            outcome.unplaced.extend(answered().map(|(asked, _)| asked.code.clone()));
            return;
        };
        // An item goes to the one that has its words, never also to one that only has its id.
        let exact = part.items.iter().filter_map(|asked| rows.find(asked).filter(|(_, item)| reads_as(asked, item)));
        let (claimed, mut taken): (HashSet<ItemId>, _) = (exact.map(|(_, item)| item.id).collect(), HashSet::new());
        let mut placed = Vec::new();
        for (asked, &answer) in answered() {
            let found = rows.find(asked).filter(|(_, item)| {
                let rival =
                    item.id != asked.id && part.items.iter().any(|other| other.id == item.id && reads_as(other, item));
                let fits = reads_as(asked, item) || (!claimed.contains(&item.id) && self.still_counts(asked, item));
                !rival && fits && taken.insert(item.id)
            });
            let term = found.and_then(|_| match answer {
                CANNOT_JUDGE => Some(None),
                _ => self.term(&part.words[usize::from(answer) - 1], part, &scale).map(Some),
            });
            match found.zip(term) {
                Some(((row, item), term)) => placed.push((item.id, Answer { row, expert, term })),
                None => outcome.unplaced.push(asked.code.clone()),
            }
        }

        let overtaken =
            at.answered_by(&rows, |own, other| own.second_round == form.second_round && other.time > at.time);
        let in_second_round = at.answered_by(&rows, |own, _| own.second_round);
        placed.retain(|(item, _)| !overtaken.contains(item));
        let Some(judgement) = self.project.judgement_mut(part.judgement) else { return };
        if form.second_round {
            judgement.reopen(&placed.iter().map(|&(item, _)| item).collect::<Vec<_>>());
        } else {
            // A first-round reply that comes late goes to the first round, and stands until the expert's second.
            for (item, answer) in &placed {
                if let Some(first) = Arc::make_mut(&mut judgement.first_round).get_mut(item) {
                    first.remove(&expert);
                    first.extend(answer.term.map(|term| (expert, term)));
                }
            }
            placed.retain(|(item, _)| !(in_second_round.contains(item) && judgement.first_round.contains_key(item)));
        }
        let answers: Vec<Answer> = placed.into_iter().map(|(_, answer)| answer).collect();
        let replaces = |new: &&Answer| judgement.answer(new.row, expert).is_some_and(|old| Some(old) != new.term);
        outcome.replaced += answers.iter().filter(replaces).count();
        self.problems.extend(judgement.set_answers(&answers).err().map(|reason| reason.at(Place::Nowhere)));
    }

    /// Unless the user says otherwise, a reworded item is the same item if it kept its code and some word.
    fn still_counts(&mut self, asked: &Asked, item: &Item) -> bool {
        let alike = fold(&asked.code) == fold(&item.code)
            && words(&asked.label).iter().any(|word| word.len() > 3 && words(&item.label).contains(word));
        let counts = self.decisions.reworded.get(&item.id).copied().unwrap_or(alike);
        if self.reworded.iter().all(|(_, own, _)| own.id != item.id) {
            self.reworded.push((asked.clone(), item.clone(), counts));
        }
        counts
    }

    fn term(&mut self, word: &Word, part: &Part, scale: &Scale) -> Option<TermId> {
        term_for(word, part, scale).or_else(|| {
            let decided = self.decisions.words.get(&(part.judgement, word.key()));
            if self.strange_words.iter().all(|(id, own)| (*id, own.key()) != (part.judgement, word.key())) {
                self.strange_words.push((part.judgement, word.clone()));
                let unmatched = || Reason::WordGone(word.2.texts().next().unwrap_or(&word.1).to_owned());
                self.problems.extend(decided.is_none().then(|| unmatched().at(Place::Nowhere)));
            }
            *decided?
        })
    }
}

impl Word {
    /// Tells it from a word of another version that had the same symbol.
    pub fn key(&self) -> String {
        [self.1.as_str()].into_iter().chain(self.2.texts()).collect::<Vec<_>>().join("\n")
    }
}

/// One part of a reply, among the same expert's other replies.
#[derive(Clone, Copy)]
struct ReplyPart<'a> {
    form: &'a Form,
    part: &'a Part,
    expert: ExpertId,
    time: u32,
    others: &'a [(Arc<Form>, Reply)],
}

impl ReplyPart<'_> {
    /// The items of this judgement that some of the other replies answer.
    fn answered_by(&self, rows: &Rows, wanted: impl Fn(&Form, &Reply) -> bool) -> HashSet<ItemId> {
        let others = self.others.iter().filter(|(form, reply)| wanted(form, reply));
        (others.flat_map(|(form, reply)| form.asked().zip(&reply.answers)))
            .filter(|&((part, _), &answer)| part.judgement == self.part.judgement && answer != UNANSWERED)
            .filter_map(|((_, asked), _)| Some(rows.find(asked)?.1.id))
            .collect()
    }
}
