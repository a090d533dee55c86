//! What holds of every project, whether it was just edited or just read from a file.

use std::collections::HashSet;
use std::sync::Arc;

use super::reply::Received;
use super::{Item, Panel, Project, Scale, Shape, Study, fold};
use crate::engine::fuzzy::check_corners;
use crate::problem::{Limit, List, Place, Problems, Reason};

/// Leaves room to give out ids without overflow.
const HIGHEST_ID: u32 = 1 << 31;

impl Project {
    pub fn check(&self) -> Problems {
        let mut check = Check { project: self, problems: Vec::new() };
        check.ids();
        check.experts();
        check.count(Limit::Entries, self.scales.len().max(self.studies.len()), Place::Nowhere);
        let size = self.studies.iter().map(file_size).sum::<usize>() + self.survey.file_size();
        check.count(Limit::Megabytes, size >> 20, Place::Nowhere);
        // Past a limit, the rest could be slow and would only bury the cause.
        if check.problems.iter().all(|problem| !matches!(problem.reason, Reason::PastLimit(_))) {
            self.scales.iter().for_each(|scale| check.scale(scale));
            self.studies.iter().for_each(|study| check.study(study));
            check.survey();
        }
        check.problems
    }
}

/// Generously, the bytes that a study takes in a file. What can be saved must be small enough to open again.
fn file_size(study: &Study) -> usize {
    let Panel { judgement, findings } = study.panel();
    let item = |item: &Item| 400 + 2 * (item.code.len() + item.label.texts().map(str::len).sum::<usize>());
    let texts = findings.tags.iter().chain(&findings.places).map(|text| 20 + 2 * text.len());
    let earlier: usize = judgement.first_round.values().map(|row| 40 * (row.len() + 1)).sum();
    earlier
        + 4 * judgement.items.len() * judgement.answers.len()
        + judgement.items.iter().map(item).chain(texts).sum::<usize>()
}

struct Check<'a> {
    project: &'a Project,
    problems: Problems,
}

impl Check<'_> {
    /// Returns whether the count is within the limit.
    fn count(&mut self, limit: Limit, count: usize, place: Place) -> bool {
        limit.check(count).map_err(|reason| self.problems.push(reason.at(place))).is_ok()
    }

    fn references(&mut self, hold: bool, place: Place) {
        if !hold {
            self.problems.push(Reason::BrokenReference.at(place));
        }
    }

    /// Returns whether the list is within its limit.
    fn codes<'a>(&mut self, list: List, limit: Limit, codes: impl ExactSizeIterator<Item = &'a String>) -> bool {
        if !self.count(limit, codes.len(), Place::list(list)) {
            return false;
        }
        let mut seen = HashSet::with_capacity(codes.len());
        for (row, code) in codes.enumerate() {
            if code.trim().is_empty() {
                self.problems.push(Reason::MissingCode.at(Place::row(list, row)));
            } else if !seen.insert(fold(code)) {
                self.problems.push(Reason::RepeatedCode(code.clone()).at(Place::row(list, row)));
            }
        }
        true
    }

    fn ids(&mut self) {
        let mut ids: Vec<u32> = self.project.all_ids().collect();
        ids.sort_unstable();
        let last = self.project.last_id;
        let sound = ids.windows(2).all(|pair| pair[0] < pair[1]) && ids.iter().all(|&id| id <= last);
        self.references(sound && last < HIGHEST_ID, Place::Nowhere);
    }

    fn experts(&mut self) {
        let Project { criteria, questions, experts, .. } = self.project;
        let within_limits =
            self.codes(List::Criteria, Limit::Entries, criteria.iter().map(|criterion| &criterion.code))
                && self.codes(List::Questions, Limit::Entries, questions.iter().map(|question| &question.code))
                && self.codes(List::Experts, Limit::Experts, experts.iter().map(|expert| &expert.code));
        let options: HashSet<_> =
            questions.iter().flat_map(|question| &question.options).map(|option| option.id).collect();
        if !within_limits || !self.count(Limit::Entries, options.len(), Place::list(List::Options)) {
            return;
        }
        let criteria: HashSet<_> = criteria.iter().map(|criterion| criterion.id).collect();
        for (row, expert) in experts.iter().enumerate() {
            let known = expert.scores.keys().all(|id| criteria.contains(id))
                && expert.choices.iter().all(|id| options.contains(id));
            self.references(known, Place::row(List::Experts, row));
            for question in questions.iter().filter(|question| !question.several && question.ticked(expert).count() > 1)
            {
                self.problems.push(Reason::OneChoiceOnly(question.code.clone()).at(Place::row(List::Experts, row)));
            }
        }
    }

    fn survey(&mut self) {
        let Project { survey, experts, .. } = self.project;
        let experts: HashSet<_> = experts.iter().map(|expert| expert.id).collect();
        let fits = |received: &Arc<Received>| {
            experts.contains(&received.expert)
                && survey.form(received.reply.form).is_some_and(|f| received.reply.fits(f))
        };
        let sound = survey.issued.iter().all(|form| form.is_sound()) && survey.replies.iter().all(fits);
        self.references(sound, Place::Nowhere);
    }

    fn scale(&mut self, scale: &Scale) {
        let list = List::Terms(scale.id);
        if !self.codes(list, Limit::Terms, scale.terms.iter().map(|term| &term.symbol)) {
            return;
        }
        for (row, term) in scale.terms.iter().enumerate() {
            let [a, b, c, d] = term.corners;
            let triangle = scale.shape == Shape::Triangle;
            let corners: Vec<f64> = [a, b, c.filter(|_| !triangle), d].into_iter().flatten().collect();
            if let Err(reason) = check_corners(&corners) {
                self.problems.push(reason.at(Place::row(list, row)));
            }
            let unique = scale.terms[..row].iter().all(|earlier| earlier.id != term.id);
            self.references(unique && (!triangle || b == c), Place::row(list, row));
        }
    }

    fn study(&mut self, study: &Study) {
        let (panel, id) = (study.panel(), study.id.main());
        let (judgement, findings) = (&panel.judgement, &panel.findings);
        let cells = judgement.items.len().saturating_mul(judgement.answers.len());
        let within_limits =
            self.codes(List::Groups(id), Limit::Entries, judgement.groups.iter().map(|group| &group.code))
                && self.codes(List::Items(id), Limit::Items, judgement.items.iter().map(|item| &item.code))
                && self.count(Limit::Answers, cells, Place::list(List::Answers(id)))
                && self.count(Limit::Findings, findings.len(), Place::list(List::Findings(study.id)));
        if !within_limits {
            return;
        }
        let grouped = judgement.items.iter().all(|item| item.group.is_none() || judgement.group(item.group).is_some());
        self.references(grouped, Place::list(List::Items(id)));

        let scale = self.project.scale_of(id);
        let is_term = |id: usize| scale.is_some_and(|scale| scale.terms.iter().any(|t| usize::from(t.id.get()) == id));
        let experts: HashSet<_> = self.project.experts.iter().map(|expert| expert.id).collect();
        let is_expert = |id| experts.contains(&id);
        let items: HashSet<_> = judgement.items.iter().map(|item| item.id).collect();
        let sound = scale.is_some() == judgement.scale.is_some()
            && judgement.answers.keys().chain(&judgement.left_out).all(|&id| is_expert(id))
            && judgement.first_round.iter().all(|(id, row)| items.contains(id) && row.keys().all(|&id| is_expert(id)))
            && judgement.answers.values().all(|column| column.len() == judgement.items.len())
            && judgement.uses().iter().enumerate().skip(1).all(|(id, &uses)| uses == 0 || is_term(id));
        self.references(sound, Place::list(List::Answers(id)));

        let sound = [findings.places.len(), findings.items.len(), findings.zones.len()] == [findings.len(); 3]
            && findings.items.iter().flatten().all(|id| items.contains(id));
        self.references(sound, Place::list(List::Findings(study.id)));
    }
}
