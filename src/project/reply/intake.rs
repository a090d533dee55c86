//! Takes replies into a project. A reply is read against the form that its expert saw, and then placed by id and
//! by words, so that changes made since can move an answer but never turn it into another.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use super::{CANNOT_JUDGE, Received, Reply, UNANSWERED};
use crate::id::{ExpertId, ItemId, JudgementId, TermId};
use crate::problem::{Place, Problems, Reason, unless};
use crate::project::{
    Answer, Applied, Asked, Expert, Form, Item, Judgement, Part, Project, Scale, Weighting, Word, fold,
};

/// What the user has settled in the preview. Replies are named by their index.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Decisions {
    pub senders: BTreeMap<usize, Sender>,
    /// What a word that the scale no longer has becomes, by the judgement and `Word::key`.
    pub words: BTreeMap<(JudgementId, String), Option<TermId>>,
    /// Whether answers to an item that was reworded still count.
    pub reworded: BTreeMap<ItemId, bool>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Sender {
    Known(ExpertId),
    New,
    /// The reply is left out.
    Nobody,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Standing {
    First,
    /// The same reply is in the project already.
    Repeated,
    /// The expert has replied before, perhaps from another device.
    Later {
        other_device: bool,
    },
    /// A later reply is in already, so this one only fills that one's gaps.
    Earlier,
    /// It answers no questionnaire of this project.
    Foreign,
}

/// What becomes of one reply.
#[derive(Debug, Clone, PartialEq)]
pub struct Outcome {
    pub standing: Standing,
    pub sender: Sender,
    /// The code that the expert has, or gets.
    pub code: String,
    /// The questionnaire has changed since it was sent.
    pub outdated: bool,
    /// Answers that were in the project, and become others.
    pub replaced: usize,
    /// Codes of answered items that the project no longer has.
    pub unplaced: Vec<String>,
    /// Profile options that the project no longer has.
    pub lost_choices: usize,
    /// Weights come from scores or profiles, and this expert has none.
    pub unweighted: bool,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Intake {
    /// In the replies' order.
    pub outcomes: Vec<Outcome>,
    /// Answered words that the scale no longer has, whether or not they are decided.
    pub strange_words: Vec<(JudgementId, Word)>,
    /// Items as they were asked and as they read now, and whether their answers count.
    pub reworded: Vec<(Asked, Item, bool)>,
    pub applied: Result<Applied, Problems>,
}

/// Finds an item of a form among a judgement's: by id, or if it was deleted and entered again, by its words.
pub(super) struct Rows {
    items: Arc<Vec<Item>>,
    by_id: HashMap<ItemId, usize>,
    by_code: HashMap<String, usize>,
}

impl Rows {
    pub fn of(judgement: &Judgement) -> Self {
        let by_code = judgement.items.iter().enumerate().map(|(row, item)| (fold(&item.code), row)).collect();
        Self { items: Arc::clone(&judgement.items), by_id: judgement.rows_by_id(), by_code }
    }

    pub fn find(&self, asked: &Asked) -> Option<(usize, &Item)> {
        let by_words = || self.by_code.get(&fold(&asked.code)).filter(|&&row| reads_as(asked, &self.items[row]));
        let own = self.by_id.get(&asked.id);
        // Descriptions pasted in another order leave an id with another item's words.
        let row = *own.filter(|&&row| reads_as(asked, &self.items[row])).or_else(by_words).or(own)?;
        Some((row, &self.items[row]))
    }
}

fn reads_as(asked: &Asked, item: &Item) -> bool {
    if asked.label.is_empty() { fold(&asked.code) == fold(&item.code) } else { asked.label.reads_like(&item.label) }
}

/// The term that says what the word said: by its label, or if it had none, by its symbol.
fn term_for(Word(id, symbol, label): &Word, part: &Part, scale: &Scale) -> Option<TermId> {
    let alike = scale.terms.iter().filter(|term| match label.is_empty() {
        true => scale.id == part.scale && fold(&term.symbol) == fold(symbol),
        false => term.label.reads_like(label),
    });
    match alike.map(|term| term.id).collect::<Vec<_>>()[..] {
        [only] => Some(only),
        ref several => (scale.id == part.scale && several.contains(id)).then_some(*id),
    }
}

impl Project {
    /// The form that a reply answers. A copy of the project from before it was sent still knows it.
    pub fn form_of(&self, reply: &Reply) -> Option<Arc<Form>> {
        let current =
            || [false, true].into_iter().filter_map(|round| self.form(round).ok()).find(|f| f.id == reply.form);
        self.survey.form(reply.form).cloned().or_else(|| current().map(Arc::new)).filter(|form| reply.fits(form))
    }

    pub fn intake(&self, replies: &[Reply], decisions: &Decisions) -> Intake {
        let mut desk = Desk {
            project: self.clone(),
            decisions,
            current: [false, true].map(|round| self.form(round).ok()),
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
    current: [Option<Form>; 2],
    strange_words: Vec<(JudgementId, Word)>,
    reworded: Vec<(Asked, Item, bool)>,
    problems: Problems,
}

impl Desk<'_> {
    fn take(&mut self, reply: &Reply, chosen: Option<&Sender>) -> Outcome {
        let mut outcome = Outcome {
            standing: Standing::Foreign,
            sender: Sender::Nobody,
            code: String::new(),
            outdated: false,
            replaced: 0,
            unplaced: Vec::new(),
            lost_choices: 0,
            unweighted: false,
        };
        let Some(form) = self.project.form_of(reply) else { return outcome };
        let repeated = self.project.survey.replies.iter().any(|received| received.reply == *reply);
        let current = self.current[usize::from(form.second_round)].as_ref();
        outcome.outdated = current.is_none_or(|now| (&now.parts, &now.questions) != (&form.parts, &form.questions));
        outcome.standing = if repeated { Standing::Repeated } else { Standing::First };
        let known = |id: ExpertId| self.project.experts.iter().any(|expert| expert.id == id);
        outcome.sender = match chosen {
            Some(&Sender::Known(id)) if !known(id) => self.sender_of(reply),
            Some(&chosen) => chosen,
            None if repeated => Sender::Nobody,
            None => self.sender_of(reply),
        };
        let expert = match outcome.sender {
            Sender::Nobody => return outcome,
            Sender::Known(id) => id,
            Sender::New => self.add_expert(&reply.name),
        };
        self.project.survey.replies.retain(|received| received.reply != *reply);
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

        self.take_profile(reply, &form, expert, is_latest, &mut outcome);
        let mut answers = reply.answers.as_slice();
        for part in &form.parts {
            let own;
            (own, answers) = answers.split_at(part.items.len());
            self.take_part(
                ReplyPart { form: &form, part, expert, time: reply.time, others: &others },
                own,
                &mut outcome,
            );
        }
        self.project.survey.issue(form);
        self.project.survey.replies.push(Arc::new(Received { expert, reply: reply.clone() }));
        outcome
    }

    /// Whoever was invited, or sent a reply under this name before, or has this code or name.
    fn sender_of(&self, reply: &Reply) -> Sender {
        let (name, experts) = (fold(&reply.name), &self.project.experts);
        let namesakes = || self.project.survey.replies.iter().rev().filter(|own| fold(&own.reply.name) == name);
        let found = (experts.iter().find(|expert| Some(expert.id) == reply.invited).map(|expert| expert.id))
            .or_else(|| namesakes().find(|own| own.reply.sender == reply.sender).map(|own| own.expert))
            .or_else(|| experts.iter().find(|expert| fold(&expert.code) == name).map(|expert| expert.id))
            .or_else(|| experts.iter().find(|expert| fold(&expert.name) == name).map(|expert| expert.id))
            .or_else(|| namesakes().next().map(|own| own.expert));
        found.filter(|_| !name.is_empty()).map_or(Sender::New, Sender::Known)
    }

    /// A short name with a digit or in capitals is a code. Anyone else gets one.
    fn add_expert(&mut self, name: &str) -> ExpertId {
        let taken: HashSet<String> = self.project.experts.iter().map(|expert| fold(&expert.code)).collect();
        let is_code = (1..=6).contains(&name.len())
            && name.chars().all(|letter| letter.is_ascii_alphanumeric())
            && (name.contains(|letter: char| letter.is_ascii_digit()) || name == name.to_uppercase());
        let numbered = (taken.len() + 1..).map(|number| format!("E{number}"));
        let mut codes = is_code.then(|| name.to_owned()).into_iter().chain(numbered);
        let code = codes.find(|code| !taken.contains(&fold(code))).unwrap_or_default();
        let id = self.project.ids().take();
        let name = if code == name { String::new() } else { name.to_owned() };
        Arc::make_mut(&mut self.project.experts).push(Expert { name, ..Expert::new(id, &code) });
        self.project.last_id = id.0;
        id
    }

    fn take_profile(&mut self, reply: &Reply, form: &Form, id: ExpertId, is_latest: bool, outcome: &mut Outcome) {
        let Project { experts, questions, weighting, .. } = &mut self.project;
        let Some(expert) = Arc::make_mut(experts).iter_mut().find(|expert| expert.id == id) else { return };
        outcome.code.clone_from(&expert.code);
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
        let held =
            self.project.judgement(part.judgement).map(Rows::of).zip(self.project.scale_of(part.judgement).cloned());
        let Some((rows, scale)) = held else {
            outcome.unplaced.extend(answered().map(|(asked, _)| asked.code.clone()));
            return;
        };
        let mut placed = Vec::new();
        for (asked, &answer) in answered() {
            let found = rows.find(asked).filter(|(_, item)| self.still_counts(asked, item));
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

    /// Unless the user says otherwise, a reworded item that kept its code is the same item.
    fn still_counts(&mut self, asked: &Asked, item: &Item) -> bool {
        if reads_as(asked, item) {
            return true;
        }
        let counts = self.decisions.reworded.get(&item.id).copied().unwrap_or(fold(&asked.code) == fold(&item.code));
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
