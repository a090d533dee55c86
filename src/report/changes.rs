//! Compare: what has changed between two states of a project, in inputs, results and verdicts.

use std::sync::Arc;

use super::difference::{Change, Found, Matching, Matter, between};
use super::outline::{inputs_of, shared};
use super::summary::{outcomes_of, summary};
use crate::base::label::{Label, Language};
use crate::judgement::expert::Expert;
use crate::kit::finding::Verdict;
use crate::kit::job::{AnyJob, AnyOutcome, JobCache};
use crate::kit::outline::{Outline, Setting};
use crate::kit::summary::Summary;
use crate::kit::table::results::{Cell, Table};
use crate::project::Project;
use crate::project::link::anonymised;
use crate::studies::{Context, Study};

/// The earlier state and the present one.
#[derive(Debug, Clone, PartialEq)]
pub struct States {
    pub projects: [Arc<Project>; 2],
    /// What each is called, at the head of its column.
    pub names: [String; 2],
    /// People's names and profiles were taken out of both.
    pub is_anonymous: bool,
}

/// A study, or what the studies share.
#[derive(Debug, Clone, PartialEq)]
pub struct Section {
    pub name: String,
    pub notes: Vec<String>,
    /// Every table has at least one row.
    pub tables: Vec<Table>,
}

#[derive(Debug, Clone, PartialEq, Default)]
pub struct Changes {
    /// How many verdicts, inputs and other results have changed.
    pub counts: [usize; 3],
    /// The changed verdicts of every study.
    pub verdicts: Table,
    pub sections: Vec<Section>,
    /// The names of the studies in which nothing has changed.
    pub unchanged: Vec<String>,
}

impl States {
    pub fn since(baseline: Arc<Project>, name: &str, now: Arc<Project>, t: Language) -> Self {
        Self { projects: [baseline, now], names: [name.to_owned(), t.now_column().to_owned()], is_anonymous: false }
    }

    /// A link is usually anonymous. It is then compared with the project as a link would show it, or every name would
    /// count as a change.
    pub fn beside(theirs: Arc<Project>, mine: Arc<Project>, t: Language) -> Self {
        let is_anonymous = names_nobody(&theirs, t) && !names_nobody(&mine, t);
        let is_copy = |other: &Study| mine.study(other.id).is_some_and(|study| study.name == other.name);
        let known = if theirs.studies.iter().any(is_copy) { &mine.experts[..] } else { &[] };
        let coded = |project: &Project| {
            let mut project = anonymised(project, t);
            for expert in Arc::make_mut(&mut project.experts) {
                for original in known {
                    if original.id == expert.id {
                        expert.code.clone_from(&original.code);
                    }
                }
            }
            Arc::new(project)
        };
        let projects = if is_anonymous { [coded(&theirs), coded(&mine)] } else { [theirs, mine] };
        Self { projects, names: [t.theirs_column().to_owned(), t.mine_column().to_owned()], is_anonymous }
    }

    /// One job for the earlier studies and then the present ones. How far ranks can be trusted is not compared.
    pub fn job(&self, cache: &JobCache) -> AnyJob {
        let mut jobs = Vec::new();
        for project in &self.projects {
            jobs.extend(project.studies.iter().map(|study| study.findings_job(&**project, cache)));
        }
        AnyJob::Several(jobs)
    }

    /// `outcome` comes from running `job`.
    pub fn changes(&self, cache: &JobCache, outcome: &AnyOutcome, t: Language) -> Changes {
        let head = [t.study_column(), t.verdict_of(), t.what_column(), &self.names[0], &self.names[1]];
        let mut changes = Changes { verdicts: Table::new(t.verdicts(), head), ..Changes::default() };
        let shared =
            [0, 1].map(|side| self.inputs(side, &self.projects[side].name, shared(&self.projects[side], t), t));
        let shared = between([&shared[0], &shared[1]], Matter::Inputs, t);
        changes.counts[1] = shared.count;
        changes.sections.extend((shared.count > 0).then(|| Section {
            name: t.shared_by_studies().to_owned(),
            notes: Vec::from_iter(cut_note(&shared, t)),
            tables: vec![self.table(t.inputs(), shared, t)],
        }));

        let study = |side: usize, index: usize| &self.projects[side].studies[index];
        // Two copies can each give the next id to another study, so a name counts for more than an id.
        let studies = Matching::new([0, 1].map(|side| self.projects[side].studies.len()))
            .by(|side, index| Some(study(side, index)).map(|found| (found.kind(), found.name.get(t), found.id)))
            .by(|side, index| Some(study(side, index)).map(|found| (found.kind(), found.name.get(t))))
            .by(|side, index| Some(study(side, index)).map(|found| (found.kind(), found.id)));
        for pair in studies.pairs() {
            let outcomes = |side: usize, index| outcomes_of(outcome, side * self.projects[0].studies.len() + index);
            let versions = [0, 1].map(|side| pair[side].map(|index| (study(side, index), outcomes(side, index))));
            self.study(cache, versions, &mut changes, t);
        }
        // Causes come before their effects.
        changes.sections.sort_by_key(|section| section.tables.first().is_some_and(|table| table.title != t.inputs()));
        changes
    }

    fn inputs(&self, side: usize, name: &Label, mut outline: Outline, t: Language) -> Vec<Table> {
        outline.settings.insert(0, Setting { name: t.name_column().to_owned(), value: name.get(t).to_owned() });
        outline.counted().compared(&self.projects[side], t)
    }

    fn study(&self, cache: &JobCache, pair: [Option<(&Study, &AnyOutcome)>; 2], changes: &mut Changes, t: Language) {
        let Some((either, _)) = pair[1].or(pair[0]) else { return };
        let name = either.name.get(t).to_owned();
        let summaries = [0, 1].map(|side| {
            pair[side]
                .map(|(study, outcomes)| summary(&self.projects[side], cache, study, outcomes, t))
                .unwrap_or_default()
        });
        let mut results = between([&summaries[0].tables, &summaries[1].tables], Matter::Results, t);
        let mut inputs = Found::default();
        let mut notes = Vec::new();
        if let [Some((before, _)), Some((after, _))] = pair {
            let [earlier, later] = [(0, before), (1, after)]
                .map(|(side, study)| self.inputs(side, &study.name, inputs_of(&self.projects[side], study, t), t));
            inputs = between([&earlier, &later], Matter::Inputs, t);
            if inputs.count == 0 && before.id == after.id && before.content != after.content {
                notes.push(t.unlisted_change().to_owned());
            }
        } else {
            let [earlier_name, later_name] = &self.names;
            notes.push(t.only_in(if pair[1].is_some() { later_name } else { earlier_name }));
            results = Found::default();
        }

        let verdicts = verdicts_that_differ(summaries.each_ref().map(|summary| summary.verdicts().collect()), t);
        let counts = [verdicts.len(), inputs.count + notes.len(), results.count];
        for (total, count) in changes.counts.iter_mut().zip(counts) {
            *total += count;
        }
        for cells in verdicts {
            changes.verdicts.push(None, [name.as_str().into()].into_iter().chain(cells));
        }
        notes.extend([&inputs, &results].into_iter().filter_map(|found| cut_note(found, t)));
        let tables =
            [self.table(t.inputs(), inputs, t), self.words(&summaries, t), self.table(t.results(), results, t)];
        let tables = Vec::from_iter(tables.into_iter().filter(|table| !table.rows.is_empty()));
        if tables.is_empty() && notes.is_empty() && counts[0] == 0 {
            changes.unchanged.push(name);
        } else {
            changes.sections.push(Section { name, notes, tables });
        }
    }

    fn table(&self, title: &str, found: Found, t: Language) -> Table {
        let head = [t.where_column(), t.row_column(), t.what_column(), &self.names[0], &self.names[1]];
        let mut table = Table::new(title, head.into_iter().chain([t.times_as_much()]));
        for Change { table: place, row, column, cells } in found.changes {
            let ratio = match cells {
                [Cell::Number(p) | Cell::Chance(p), Cell::Number(q) | Cell::Chance(q)] if p > 0.0 && q >= 0.0 => {
                    Cell::Number(q / p)
                }
                _ => Cell::Blank,
            };
            let place = [place, row, column].map(Cell::from);
            table.push(None, place.into_iter().chain(cells.map(dashed)).chain([ratio]));
        }
        table.trimmed()
    }

    /// Findings that read differently, side by side; and warnings that came or went.
    fn words(&self, summaries: &[Summary; 2], t: Language) -> Table {
        let mut table = Table::new(t.findings_and_warnings(), [t.what_column(), &self.names[0], &self.names[1]]);
        let missing = |summary: &Summary| summary.missing.iter().map(|problem| t.problem(problem)).collect();
        let sorts: [(&str, [Vec<String>; 2]); 3] = [
            (
                t.finding_label(),
                summaries.each_ref().map(|summary| summary.sentences().chain(&summary.details).cloned().collect()),
            ),
            (t.still_missing(), summaries.each_ref().map(missing)),
            (t.warning_label(), summaries.each_ref().map(|summary| summary.cautions(t))),
        ];
        for (sort, lines) in sorts {
            let matching = Matching::new(lines.each_ref().map(Vec::len))
                .by(|side, index| Some(&lines[side][index]))
                .by(|_, _| (sort == t.finding_label()).then_some(()));
            for pair in matching.pairs() {
                let texts = [0, 1].map(|side| pair[side].map_or("", |index| lines[side][index].as_str()));
                if texts[0] != texts[1] {
                    table.push(None, [Cell::code(sort)].into_iter().chain(texts.map(|text| dashed(text.into()))));
                }
            }
        }
        table
    }
}

fn names_nobody(project: &Project, t: Language) -> bool {
    let coded = anonymised(project, t);
    let is_coded = |(expert, coded): (&Expert, &Expert)| expert.code == coded.code && expert.name.is_empty();
    project.criteria.len() <= 1
        && project.questions.is_empty()
        && project.experts.iter().zip(coded.experts.iter()).all(is_coded)
        && project.studies == coded.studies
}

/// A row for each verdict that differs: what it is about, its question, and the answers before and after.
fn verdicts_that_differ(sides: [Vec<&Verdict>; 2], t: Language) -> Vec<[Cell; 4]> {
    let verdict = |side: usize, index: usize| sides[side][index];
    let matching = Matching::new(sides.each_ref().map(Vec::len))
        .by(|side, index| Some(verdict(side, index)).map(|verdict| (verdict.question.key, &verdict.about.name)))
        .by(|side, index| Some(verdict(side, index)).map(|verdict| (verdict.question.key, &verdict.about.ids)));
    let mut rows = Vec::new();
    for pair in matching.pairs() {
        let [before, after] = [0, 1].map(|side| pair[side].map(|index| verdict(side, index)));
        let answers = [before, after].map(|verdict| verdict.map(|verdict| verdict.answer.as_str()));
        if let Some(Verdict { about, question, .. }) = after.or(before).filter(|_| answers[0] != answers[1]) {
            rows.push(
                [Some(about.name.as_str()), Some(question.name(t)), answers[0], answers[1]]
                    .map(|text| dashed(text.into())),
            );
        }
    }
    rows
}

pub fn dashed(cell: Cell) -> Cell {
    if cell == Cell::Blank { Cell::code("—") } else { cell }
}

fn cut_note(found: &Found, t: Language) -> Option<String> {
    (found.count > found.changes.len()).then(|| t.changes_cut(&t.count(found.changes.len()), &t.count(found.count)))
}

impl Changes {
    pub fn finding(&self, t: Language) -> String {
        match self.counts {
            _ if self.sections.is_empty() => t.no_differences().to_owned(),
            [verdicts, inputs, results] => t.differences(&t.count(verdicts), &t.count(inputs), &t.count(results)),
        }
    }
}
