//! The saved document. It may be unfinished, but never inconsistent: `check` holds after every edit.

mod check;
mod edit;
mod expert;
mod history;
mod label;
mod scale;
mod study;

use std::sync::Arc;

pub use edit::{Applied, Edit, Notice};
pub use expert::{Criterion, Expert, Question, QuestionOption, Weighting};
pub use history::History;
pub use label::{Label, Language, fold};
pub use scale::{Meaning, Scale, Shape, Term};
use serde::{Deserialize, Serialize};
pub use study::{Answer, Conversion, Finding, Findings, Group, Item, Judgement, Panel, Study, Zone};

use crate::id::{Ids, ScaleId, StudyId};

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Project {
    pub name: Label,
    /// The example that this project was copied from. It brings the lesson along.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub example: Option<String>,
    /// The highest id ever used, so that the id of something deleted is not given out again.
    pub last_id: u32,
    pub weighting: Weighting,
    pub criteria: Vec<Criterion>,
    pub questions: Vec<Question>,
    pub experts: Arc<Vec<Expert>>,
    pub scales: Vec<Scale>,
    pub studies: Vec<Study>,
}

impl Project {
    pub fn named(name: Label) -> Self {
        Self { name, ..Self::default() }
    }

    pub fn ids(&self) -> Ids {
        Ids(self.last_id)
    }

    pub fn scale(&self, id: ScaleId) -> Option<&Scale> {
        self.scales.iter().find(|scale| scale.id == id)
    }

    pub fn study(&self, id: StudyId) -> Option<&Study> {
        self.studies.iter().find(|study| study.id == id)
    }

    pub fn panel(&self, id: StudyId) -> Option<&Panel> {
        self.study(id).map(Study::panel)
    }

    pub fn judgement(&self, id: StudyId) -> Option<&Judgement> {
        self.panel(id).map(|panel| &panel.judgement)
    }

    pub fn scale_of(&self, id: StudyId) -> Option<&Scale> {
        self.scale(self.judgement(id)?.scale?)
    }

    pub fn studies_on(&self, scale: ScaleId) -> impl Iterator<Item = &Study> {
        self.studies.iter().filter(move |study| study.panel().judgement.scale == Some(scale))
    }

    /// How often each term of a scale was answered, in all studies, indexed by the term's id.
    pub fn uses(&self, scale: ScaleId) -> [usize; 256] {
        study::count_terms(self.studies_on(scale).map(|study| &study.panel().judgement))
    }

    fn judgements_mut(&mut self) -> impl Iterator<Item = &mut Judgement> {
        self.studies.iter_mut().map(|study| &mut study.panel_mut().judgement)
    }

    fn all_ids(&self) -> impl Iterator<Item = u32> {
        let options = self.questions.iter().flat_map(|question| &question.options);
        let judgements = || self.studies.iter().map(|study| &study.panel().judgement);
        (self.criteria.iter().map(|criterion| criterion.id.0))
            .chain(self.questions.iter().map(|question| question.id.0))
            .chain(options.map(|option| option.id.0))
            .chain(self.experts.iter().map(|expert| expert.id.0))
            .chain(self.scales.iter().map(|scale| scale.id.0))
            .chain(self.studies.iter().map(|study| study.id.0))
            .chain(judgements().flat_map(|judgement| &judgement.groups).map(|group| group.id.0))
            .chain(judgements().flat_map(|judgement| judgement.items.iter()).map(|item| item.id.0))
    }
}
