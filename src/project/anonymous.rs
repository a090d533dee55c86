//! A project with nothing in it that names or describes an expert, and the same results.

use std::sync::Arc;

use super::{Criterion, Expert, Label, Project, Survey, Weighting};
use crate::engine::value::Score;

impl Project {
    /// `totals` are the experts' total scores, which stand in for their profiles under the name `score`.
    /// Replies go too, since they hold names and comments.
    pub fn anonymous(&self, totals: impl Iterator<Item = Option<f64>>, score: &str) -> Self {
        let mut ids = self.ids();
        let criterion = Criterion { id: ids.take(), code: score.to_owned(), label: Label::default() };
        let weighted = self.weighting != Weighting::Equal;
        let coded = |((expert, total), number): ((&Expert, Option<f64>), usize)| {
            let total = total.filter(|_| weighted).and_then(|total| Score::new(total).ok());
            let scores = total.map(|total| (criterion.id, total)).into_iter().collect();
            Expert { scores, ..Expert::new(expert.id, &format!("E{number}")) }
        };
        Self {
            experts: Arc::new(self.experts.iter().zip(totals).zip(1..).map(coded).collect()),
            weighting: if weighted { Weighting::Scores } else { Weighting::Equal },
            criteria: weighted.then_some(criterion).into_iter().collect(),
            questions: Vec::new(),
            survey: Survey::default(),
            last_id: ids.0,
            ..self.clone()
        }
    }
}
