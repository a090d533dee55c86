//! Takes replies into a project: whose each one is, and how it stands to that expert's others.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use super::changes::{Change, changes};
use super::preview::{Decisions, Intake, Outcome, Sender, Standing};
use crate::base::id::{ExpertId, JudgementId};
use crate::base::label::fold;
use crate::base::problem::{Problems, unless};
use crate::judgement::expert::Expert;
use crate::judgement::expertise::Expertise;
use crate::judgement::model::Item;
use crate::kit::document::{Applied, Document};
use crate::project::Project;
use crate::survey::form::{Asked, Audience, Form, Word};
use crate::survey::reply::{Received, Reply};

impl Project {
    /// The form that a reply answers. A copy of the project from before it was sent still knows it.
    pub fn form_of(&self, reply: &Reply) -> Option<Arc<Form>> {
        let audiences = self.studies.iter().map(|study| Audience::Inspectors(study.id));
        let audiences = [Audience::Experts, Audience::SecondRound].into_iter().chain(audiences);
        let current = || audiences.filter_map(|audience| self.form(audience).ok()).find(|form| form.id == reply.form);
        self.survey.form(reply.form).cloned().or_else(|| current().map(Arc::new)).filter(|form| reply.fits(form))
    }

    pub fn intake(&self, replies: &[Reply], decisions: &Decisions) -> Intake {
        let mut taking = Taking {
            project: self.clone(),
            decisions,
            strange_words: Vec::new(),
            reworded: Vec::new(),
            corrections: Vec::new(),
            problems: Vec::new(),
        };
        // Oldest first, whatever their order in the thread.
        let mut order: Vec<usize> = (0..replies.len()).collect();
        order.sort_by_key(|&index| replies[index].time);
        let mut outcomes: BTreeMap<usize, Outcome> = BTreeMap::new();
        for index in order {
            outcomes.insert(index, taking.take(&replies[index], decisions.senders.get(&index)));
        }
        let Taking { project, strange_words, reworded, corrections: met, mut problems, .. } = taking;
        let changes = changes(self, &project);
        let mut corrections: Vec<Change> = Vec::new();
        for correction in met {
            // Another reply of the batch may have met the same correction, or brought news for its cell.
            let is_here = |other: &Change| other.is_in_same_place(&correction);
            if !corrections.iter().any(is_here) && (decisions.replace_corrections || !changes.iter().any(is_here)) {
                corrections.push(correction);
            }
        }
        problems.extend(project.check());
        let applied = unless(problems, Applied { document: Arc::new(project), notices: Vec::new() });
        Intake { outcomes: outcomes.into_values().collect(), strange_words, reworded, changes, corrections, applied }
    }
}

/// A project while replies are being taken into it.
pub struct Taking<'a> {
    pub project: Project,
    pub decisions: &'a Decisions,
    pub strange_words: Vec<(JudgementId, Word)>,
    pub reworded: Vec<(Asked, Item, bool)>,
    pub corrections: Vec<Change>,
    pub problems: Problems,
}

/// One reply, with the expert that it counts for.
pub struct Arrival<'a> {
    pub reply: &'a Reply,
    pub form: &'a Form,
    pub expert: ExpertId,
    /// The expert's replies that the project has, oldest first.
    pub on_record: Vec<OnRecord>,
}

pub struct OnRecord {
    pub form: Arc<Form>,
    pub received: Arc<Received>,
}

impl Taking<'_> {
    fn take(&mut self, reply: &Reply, chosen: Option<&Sender>) -> Outcome {
        let mut outcome = Outcome::foreign();
        let Some(form) = self.project.form_of(reply) else { return outcome };
        let repeated = self.project.survey.replies.iter().any(|received| received.reply == *reply);
        // Replies to the ratings of a study that is gone have nobody to count as.
        let asked = form.parts[0].judgement;
        if form.audience() != Audience::Experts && !form.second_round && self.project.judgement(asked).is_none() {
            return outcome;
        }
        if self.project.is_closed(&form) {
            return Outcome { standing: Standing::RoundClosed, ..outcome };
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
        let held = self.project.survey.replies.iter().find(|received| received.reply == *reply);
        let held = held.map(|received| received.expert);
        if let Some(former) = held.filter(|&former| former != expert) {
            outcome.moved_from = Some(self.code_of(former));
            self.project.survey.replies.retain(|received| received.reply != *reply);
            let withdrawn = self.arrival(reply, &form, former);
            self.withdraw_profile(&withdrawn);
            self.withdraw_answers(&withdrawn);
        }
        let device = (self.project.survey.replies.iter())
            .find(|received| received.reply.sender == reply.sender && received.expert != expert);
        outcome.same_device = device.filter(|_| held.is_none()).map(|received| self.code_of(received.expert));

        let arrival = self.arrival(reply, &form, expert);
        let same_round = arrival.on_record.iter().filter(|earlier| earlier.form.second_round == form.second_round);
        let same_round: Vec<&Reply> = same_round.map(|earlier| &earlier.received.reply).collect();
        if let Some(latest) = same_round.last().filter(|_| !repeated) {
            let other_device = same_round.iter().all(|other| other.sender != reply.sender);
            outcome.standing =
                if latest.time <= reply.time { Standing::Later { other_device } } else { Standing::Earlier };
        }

        outcome.code = self.code_of(expert);
        self.take_profile(&arrival, &mut outcome);
        self.take_answers(&arrival, &mut outcome);
        self.project.survey.issue(form);
        if held != Some(expert) {
            self.project.survey.replies.push(Arc::new(Received { expert, reply: reply.clone() }));
        }
        outcome
    }

    fn arrival<'a>(&self, reply: &'a Reply, form: &'a Form, expert: ExpertId) -> Arrival<'a> {
        let survey = &self.project.survey;
        let with_form = |received: &Arc<Received>| {
            Some(OnRecord { form: Arc::clone(survey.form(received.reply.form)?), received: Arc::clone(received) })
        };
        let mut on_record: Vec<OnRecord> =
            survey.replies.iter().filter(|received| received.expert == expert).filter_map(with_form).collect();
        on_record.sort_by_key(|earlier| earlier.received.reply.time);
        Arrival { reply, form, expert, on_record }
    }

    /// Whoever was invited; or sent a reply from this device under much the same name; or has this code or name.
    fn sender_of(&self, reply: &Reply, asked: JudgementId) -> Sender {
        let name = fold(&reply.name);
        let people = self.project.respondents(asked);
        let earlier = || {
            self.project
                .survey
                .replies
                .iter()
                .rev()
                .filter(|received| people.iter().any(|person| person.id == received.expert))
        };
        let within = |p: &str, q: &str| p.split(' ').all(|word| q.split(' ').any(|other| other == word));
        let alike = |other: &str| within(&name, &fold(other)) || within(&fold(other), &name);
        // A code that was made up for someone who gave a name is not theirs to be known by.
        let answers_to_code = |person: &&Expert| {
            let theirs = || earlier().filter(|received| received.expert == person.id);
            theirs().next().is_none()
                || theirs().any(|received| received.reply.sender == reply.sender || fold(&received.reply.name) == name)
        };
        let found = (people.iter().find(|person| Some(person.id) == reply.invited).map(|person| person.id))
            .or_else(|| {
                earlier()
                    .find(|received| received.reply.sender == reply.sender && alike(&received.reply.name))
                    .map(|received| received.expert)
            })
            .or_else(|| {
                people.iter().find(|person| fold(&person.code) == name).filter(answers_to_code).map(|person| person.id)
            })
            .or_else(|| people.iter().find(|person| fold(&person.name) == name).map(|person| person.id))
            .or_else(|| earlier().find(|received| fold(&received.reply.name) == name).map(|received| received.expert));
        found.filter(|_| !name.is_empty()).map_or(Sender::New, Sender::Known)
    }

    fn code_of(&self, id: ExpertId) -> String {
        self.project
            .people()
            .into_iter()
            .find(|person| person.id == id)
            .map(|person| person.code.clone())
            .unwrap_or_default()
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
}
