//! The sources study: curves and readings of a probability of failure against x.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::problem::SourcesProblem;
use crate::base::id::{ItemId, Renumbering, StudyId};
use crate::base::label::{Label, Language};
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::base::sorting::OrderBy;
use crate::base::unit::{Unit, rounded_product};
use crate::engine::cleaning::Reading;
use crate::engine::paraconsistent::Controls;
use crate::engine::value::{Fraction, Positive, Probability};
use crate::engine::weibull::Weibull;
use crate::studies::life::model::{check_age, check_shape, convert_age};

/// A sources study as it is saved.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Sources {
    /// The unit of x, which is an age.
    pub unit: Unit,
    pub sources: Vec<Source>,
    pub readings: Arc<Readings>,
    /// The control limits C1 to C4, which bound the regions of the lattice.
    pub controls: Controls,
    /// The x at which figures and tables end.
    pub end: Option<Positive>,
    /// The age at which the sources' probabilities are compared by their ratio.
    pub age: Option<Positive>,
    /// Whether simulated readings are shown.
    pub noisy: bool,
    /// The seed that simulated readings are drawn with.
    pub seed: u32,
}

/// One source of a probability of failure against x. Its curve comes from its life study if it has one, or else from
/// its readings, or else from its parameters.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Source {
    pub id: ItemId,
    pub code: String,
    pub label: Label,
    /// The life study that gives its curve. That study may since have been deleted.
    pub life: Option<StudyId>,
    /// The shape, the scale and the location of its curve.
    #[cfg_attr(test, schemars(with = "[Option<f64>; 3]"))]
    pub parameters: Parameters,
    /// Its noise on x, and on P.
    #[cfg_attr(test, schemars(with = "[Option<Fraction>; 2]"))]
    pub noise: TypedNoise,
}

impl Source {
    pub fn new(id: ItemId, code: &str) -> Self {
        Self {
            id,
            code: code.to_owned(),
            label: Label::default(),
            life: None,
            parameters: Parameters::default(),
            noise: TypedNoise::default(),
        }
    }

    /// Returns its name, or its code if it has none.
    pub fn name(&self, language: Language) -> &str {
        self.label.or(language, &self.code)
    }

    /// Refuses the first parameter that no Weibull curve can have.
    pub fn check(&self) -> Result<(), Reason> {
        if let Some(shape) = self.parameters.shape {
            check_shape(shape)?;
        }
        if let Some(scale) = self.parameters.scale {
            Positive::new(scale)?;
        }
        if let Some(location) = self.parameters.location {
            check_age(location)?;
        }
        Ok(())
    }
}

/// The parameters of a Weibull curve, as far as the user has typed them. They are saved as `[shape, scale, location]`.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
#[serde(from = "[Option<f64>; 3]", into = "[Option<f64>; 3]")]
pub struct Parameters {
    pub shape: Option<f64>,
    pub scale: Option<f64>,
    pub location: Option<f64>,
}

impl Parameters {
    /// Returns the curve, once it has a shape and a scale. A blank location is 0.
    pub fn curve(self) -> Option<Weibull> {
        Some(Weibull { shape: self.shape?, scale: self.scale?, location: self.location.unwrap_or(0.0) })
    }
}

impl From<[Option<f64>; 3]> for Parameters {
    fn from([shape, scale, location]: [Option<f64>; 3]) -> Self {
        Self { shape, scale, location }
    }
}

impl From<Parameters> for [Option<f64>; 3] {
    fn from(parameters: Parameters) -> Self {
        [parameters.shape, parameters.scale, parameters.location]
    }
}

/// The noise in a source's readings, as far as the user has declared it. It is saved as `[on_x, on_p]`.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
#[serde(from = "[Option<Fraction>; 2]", into = "[Option<Fraction>; 2]")]
pub struct TypedNoise {
    pub on_x: Option<Fraction>,
    pub on_p: Option<Fraction>,
}

impl From<[Option<Fraction>; 2]> for TypedNoise {
    fn from([on_x, on_p]: [Option<Fraction>; 2]) -> Self {
        Self { on_x, on_p }
    }
}

impl From<TypedNoise> for [Option<Fraction>; 2] {
    fn from(noise: TypedNoise) -> Self {
        [noise.on_x, noise.on_p]
    }
}

/// A complete reading, with its row in the study's list.
#[derive(Debug, Clone, PartialEq)]
pub struct ListedReading {
    pub row: usize,
    pub reading: Reading,
}

/// One row of the list of readings. Any of its cells may be blank.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct ReadingRow {
    pub source: Option<ItemId>,
    pub x: Option<f64>,
    pub probability: Option<Probability>,
    /// The user's ruling on whether the reading is bad. It overrides the automatic flag.
    pub is_bad: Option<bool>,
}

/// The readings, held by column. All the columns have one length.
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

    pub fn renumber(&mut self, ids: &Renumbering) {
        ids.change_all(self.sources.iter_mut().flatten());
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

    /// Records whether the user takes a reading as bad. `None` leaves that to the automatic flag.
    pub fn set_ruling(&mut self, row: usize, is_bad: Option<bool>) {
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
    /// Returns a source's complete readings, in rising order of x.
    pub fn readings_of(&self, source: &Source) -> Vec<ListedReading> {
        let mut readings = Vec::new();
        for (row, cells) in self.readings.iter().enumerate() {
            if cells.source == Some(source.id)
                && let (Some(x), Some(probability)) = (cells.x, cells.probability)
            {
                readings
                    .push(ListedReading { row, reading: Reading { x, p: probability.get(), is_bad: cells.is_bad } });
            }
        }
        readings.order_by(|ListedReading { reading: first, .. }, ListedReading { reading: second, .. }| {
            first.x.total_cmp(&second.x).then(first.p.total_cmp(&second.p))
        });
        readings
    }

    /// Returns every age that was typed or imported.
    pub fn ages(&self) -> impl Iterator<Item = f64> {
        let curves = self.sources.iter().flat_map(|source| [source.parameters.scale, source.parameters.location]);
        let settings = [self.end, self.age].into_iter().flatten().map(Positive::get);
        curves.chain(self.readings.xs.iter().copied()).flatten().chain(settings)
    }

    /// Returns the study in another unit. Between units of time every age is converted. Between others there is no
    /// factor, so the ages keep their numbers.
    pub fn in_unit(&self, unit: Unit) -> Result<Self, Reason> {
        let factor = self.unit.factor_to(unit).unwrap_or(1.0);
        let mut study = Self { unit, ..self.clone() };
        let curves =
            study.sources.iter_mut().flat_map(|source| [&mut source.parameters.scale, &mut source.parameters.location]);
        for age in curves.chain(&mut Arc::make_mut(&mut study.readings).xs).flatten() {
            *age = rounded_product(*age, factor);
        }
        convert_age(&mut study.age, factor)?;
        convert_age(&mut study.end, factor)?;
        Ok(study)
    }

    /// Refuses the first value that no sources study can hold.
    pub fn check_values(&self) -> Result<(), Reason> {
        let Readings { sources, xs, probabilities, bad } = &*self.readings;
        Limit::Observations.check(xs.len())?;
        let is_known = |id: &ItemId| self.sources.iter().any(|source| source.id == *id);
        let are_lengths_equal = [sources.len(), probabilities.len(), bad.len()] == [xs.len(); 3];
        if !are_lengths_equal || !sources.iter().flatten().all(is_known) {
            return Err(Reason::BrokenReference);
        }
        // The limits C1 and C3 are positive, and C2 and C4 are negative.
        for (limit, sign) in self.controls.0.into_iter().zip([1.0, -1.0, 1.0, -1.0]) {
            if !(0.01..=1.0).contains(&(limit * sign)) {
                return Err(SourcesProblem::NotAControl(limit).into());
            }
        }
        for &x in xs.iter().flatten() {
            check_age(x)?;
        }
        self.sources.iter().try_for_each(Source::check)
    }
}
