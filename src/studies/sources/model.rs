//! The sources study: curves and readings of a probability of failure against x.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::problem::SourcesProblem;
use crate::base::id::{ItemId, StudyId};
use crate::base::label::Label;
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::base::unit::{Unit, converted};
use crate::engine::paraconsistent::Controls;
use crate::engine::value::{Fraction, Positive, Probability};
use crate::studies::life::model::{check_age, check_shape, stretch};

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Sources {
    pub unit: Unit,
    pub sources: Vec<Source>,
    pub readings: Arc<Readings>,
    pub controls: Controls,
    /// Where figures and tables end.
    pub end: Option<Positive>,
    /// The age at which the sources' probabilities are compared by their ratio.
    pub age: Option<Positive>,
    /// Simulated readings are shown, drawn with this seed.
    pub noisy: bool,
    pub seed: u32,
}

/// Its curve comes from the life study if it has one, or else from its readings, or else from its parameters.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Source {
    pub id: ItemId,
    pub code: String,
    pub label: Label,
    /// It may be gone.
    pub life: Option<StudyId>,
    /// Shape, scale and location.
    pub parameters: [Option<f64>; 3],
    /// On x, and on P.
    pub noise: [Option<Fraction>; 2],
}

impl Source {
    pub fn new(id: ItemId, code: &str) -> Self {
        Self { id, code: code.to_owned(), label: Label::default(), life: None, parameters: [None; 3], noise: [None; 2] }
    }

    pub fn check(&self) -> Result<(), Reason> {
        let [shape, scale, location] = self.parameters;
        shape
            .map_or(Ok(()), check_shape)
            .and(scale.map(Positive::new).transpose().map_err(Reason::from))
            .and(location.map_or(Ok(()), check_age))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct ReadingRow {
    pub source: Option<ItemId>,
    pub x: Option<f64>,
    pub probability: Option<Probability>,
    /// The user's ruling, over the flag.
    pub is_bad: Option<bool>,
}

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Readings {
    sources: Vec<Option<ItemId>>,
    xs: Vec<Option<f64>>,
    probabilities: Vec<Option<Probability>>,
    bad: Vec<Option<bool>>,
}

impl Readings {
    pub fn len(&self) -> usize {
        self.xs.len()
    }

    pub fn get(&self, row: usize) -> ReadingRow {
        ReadingRow {
            source: self.sources[row],
            x: self.xs[row],
            probability: self.probabilities[row],
            is_bad: self.bad[row],
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = ReadingRow> {
        (0..self.len()).map(|row| self.get(row))
    }

    pub fn rule(&mut self, row: usize, is_bad: Option<bool>) {
        if let Some(ruling) = self.bad.get_mut(row) {
            *ruling = is_bad;
        }
    }
}

impl FromIterator<ReadingRow> for Readings {
    fn from_iter<I: IntoIterator<Item = ReadingRow>>(rows: I) -> Self {
        let (sources, xs, probabilities, bad) =
            rows.into_iter().map(|row| (row.source, row.x, row.probability, row.is_bad)).collect();
        Self { sources, xs, probabilities, bad }
    }
}

impl Sources {
    /// Every age that was typed or imported.
    pub fn ages(&self) -> impl Iterator<Item = f64> {
        let curves = self.sources.iter().flat_map(|source| &source.parameters[1..]);
        let settings = [self.end, self.age].into_iter().flatten().map(Positive::get);
        curves.chain(&self.readings.xs).flatten().copied().chain(settings)
    }

    /// As `Life::in_unit`.
    pub fn in_unit(&self, unit: Unit) -> Result<Self, Reason> {
        let factor = self.unit.to(unit).unwrap_or(1.0);
        let mut study = Self { unit, ..self.clone() };
        let curves = study.sources.iter_mut().flat_map(|source| &mut source.parameters[1..]);
        for age in curves.chain(&mut Arc::make_mut(&mut study.readings).xs).flatten() {
            *age = converted(*age, factor);
        }
        stretch(&mut study.age, factor)?;
        stretch(&mut study.end, factor)?;
        Ok(study)
    }

    /// Refuses the first value that no sources study can hold.
    pub fn check_values(&self) -> Result<(), Reason> {
        let Readings { sources, xs, probabilities, bad } = &*self.readings;
        Limit::Findings.check(xs.len())?;
        let is_known = |id: &ItemId| self.sources.iter().any(|source| source.id == *id);
        if [sources.len(), probabilities.len(), bad.len()] != [xs.len(); 3] || !sources.iter().flatten().all(is_known) {
            return Err(Reason::BrokenReference);
        }
        let mut limits = self.controls.0.into_iter().zip([1.0, -1.0, 1.0, -1.0]);
        if let Some((limit, _)) = limits.find(|(limit, sign)| !(0.01..=1.0).contains(&(limit * sign))) {
            return Err(SourcesProblem::NotAControl(limit).into());
        }
        for &x in xs.iter().flatten() {
            check_age(x)?;
        }
        self.sources.iter().try_for_each(Source::check)
    }
}
