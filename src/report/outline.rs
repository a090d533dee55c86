//! What the project adds to its studies' outlines: where each study comes from, and what they all share.

use std::collections::HashSet;
use std::sync::Arc;

use super::input::settings;
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::judgement::expert::Weighting;
use crate::judgement::lists::JudgementList;
use crate::kit::job::{AnyOutcome, JobCache};
use crate::kit::outline::{Depth, EVERYWHERE, Outline, Use};
use crate::kit::table::results::Table;
use crate::project::Project;
use crate::studies::Study;
use crate::studies::examples::example;
use crate::studies::kind::Reporting;

/// The studies that it draws on, and the example that it was copied from, in words.
pub fn origins(project: &Project, study: &Study, t: Language) -> Vec<String> {
    let mut origins = Vec::new();
    let linked: HashSet<StudyId> = study.links().into_iter().map(|link| link.source).collect();
    for source in project.studies.iter().filter(|other| linked.contains(&other.id)) {
        let absent = if project.report.left_out.contains(&source.id) { t.source_left_out() } else { "" };
        origins.push(format!("{} {absent}", t.draws_on_study(source.name.get(t))).trim_end().to_owned());
    }
    let copied = project.example.as_deref().and_then(example).filter(|example| example.has(study.id));
    origins.extend(copied.map(|example| t.copied_from_example((example.source)(t))));
    origins
}

/// A study's inputs and settings. They need no job.
pub fn inputs_of(project: &Project, study: &Study, t: Language) -> Outline {
    let cache = &JobCache::default();
    study.outline(Reporting { context: project, cache, study: study.id, outcomes: &AnyOutcome::NONE, t }, Depth::Inputs)
}

/// What the studies share.
pub fn shared(project: &Project, t: Language) -> Outline {
    let weighting = match project.weighting {
        Weighting::Equal => t.equal_weights(),
        Weighting::Scores => t.typed_scores(),
        Weighting::Profile => t.profile(),
    };
    let people = [JudgementList::Experts, JudgementList::Criteria, JudgementList::Questions, JudgementList::Options];
    let mut outline = Outline::new(Depth::Inputs);
    outline.add_lists(EVERYWHERE, people);
    outline.add_lists(&[Use::Compare], project.scales.iter().map(|scale| JudgementList::Terms(scale.id)));
    outline.add_setting(t.weights(), weighting);
    outline
}

impl Outline {
    /// Its settings and inputs, as the tables that are set beside another version's.
    pub fn compared(self, project: &Arc<Project>, t: Language) -> Vec<Table> {
        let inputs = self.inputs.into_iter().filter(|(_, uses)| uses.contains(&Use::Compare));
        let tables = inputs.filter_map(|(input, _)| input.table(project, Use::Compare, t));
        [settings(self.settings, t)].into_iter().chain(tables).collect()
    }

    /// Moves the counts in among the settings.
    pub fn counted(mut self) -> Self {
        self.settings.append(&mut self.counts);
        self
    }
}
