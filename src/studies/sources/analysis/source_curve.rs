//! One source's curve: from its life study, from its cleaned readings, or from its parameters.

use std::sync::Arc;

use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::problem::{Place, Problem, Problems};
use crate::base::unit::Unit;
use crate::engine::cleaning::{Cleaned, Noise, Reading, rises};
use crate::engine::lifetime::LifeCurve;
use crate::engine::value::Fraction;
use crate::studies::Context;
use crate::studies::life::analysis::{CHARACTERISTIC, analyse};
use crate::studies::life::fits::Fits;
use crate::studies::life::lists::LifeList;
use crate::studies::life::model::Life;
use crate::studies::sources::job::SourceOutcome;
use crate::studies::sources::model::{ListedReading, Parameters, Source, TypedNoise};
use crate::studies::sources::problem::SourcesProblem;

/// If more than this percentage of a source's readings are flagged, its curve is in doubt.
const MOST_PERCENT_FLAGGED: usize = 15;

/// A source with its curve.
#[derive(Debug, Clone, PartialEq)]
pub struct SourceCurve {
    /// The source as the user gave it.
    pub input: Source,
    pub curve: LifeCurve,
    /// The readings that the curve is fitted to, in rising order of x. A curve from anything else has none.
    pub readings: Vec<ListedReading>,
    /// How those readings were cleaned, if there are any.
    pub cleaned: Option<Cleaned>,
    /// The greatest age in the life records that the curve is fitted to, if it is fitted to any.
    pub oldest_record: Option<f64>,
}

impl SourceCurve {
    pub fn name(&self, language: Language) -> &str {
        self.input.name(language)
    }

    /// Returns the readings without their rows.
    pub fn plain_readings(&self) -> impl Iterator<Item = &Reading> {
        self.readings.iter().map(|listed| &listed.reading)
    }

    /// Returns the source's noise. What is not declared is estimated from its readings, or is 0 if it has none.
    pub fn noise(&self) -> Noise {
        if let Some(cleaned) = &self.cleaned {
            return cleaned.noise;
        }
        let TypedNoise { on_x, on_p } = self.input.noise;
        Noise { on_x: on_x.map_or(0.0, Fraction::get), on_p: on_p.map_or(0.0, Fraction::get) }
    }

    /// Whether the reading stays in after cleaning and the user's ruling.
    pub fn keeps(&self, reading: &Reading) -> bool {
        self.cleaned.as_ref().is_none_or(|cleaned| cleaned.keeps(reading))
    }

    /// Whether a gross error among the source's readings would have been flagged.
    pub fn is_settled(&self) -> bool {
        self.cleaned.as_ref().is_none_or(|cleaned| cleaned.is_settled)
    }

    /// Returns the last x worth showing: that of its last reading, or else where its curve has nearly reached 1.
    pub(super) fn last_x(&self) -> f64 {
        match self.readings.last() {
            Some(last) => last.reading.x,
            None => self.curve.life(0.999).min(5.0 * self.curve.life(CHARACTERISTIC)),
        }
    }

    /// Whether too many readings are flagged, or more in a row on one side of the curve than chance would put there.
    fn departs_from_weibull(&self) -> bool {
        let Some(cleaned) = &self.cleaned else { return false };
        // For a flagged reading, whether it lies above the curve. Any other reading has `None`.
        let side_of = |reading: &Reading| cleaned.flags(reading).then(|| cleaned.deviation(reading) > 0.0);
        let sides: Vec<Option<bool>> = self.plain_readings().map(side_of).collect();
        let flagged = sides.iter().flatten().count();
        let flagged_runs = sides.chunk_by(PartialEq::eq).filter(|run| run[0].is_some());
        let unlikely_run = 2 + sides.len().max(10).ilog10() as usize;
        100 * flagged > MOST_PERCENT_FLAGGED * sides.len()
            || flagged_runs.map(<[_]>::len).any(|run| run >= unlikely_run)
    }
}

/// Finds the curve of one source, and adds the warnings about it.
pub(super) struct CurveFinder<'a> {
    pub context: &'a dyn Context,
    pub source: &'a Source,
    /// The source's row, where its problems are placed.
    pub place: Place,
    /// The unit that the curve is wanted in.
    pub unit: Unit,
    pub warnings: &'a mut Problems,
}

impl CurveFinder<'_> {
    /// Takes the first that the source has of a life study, readings and parameters.
    pub fn find(mut self, readings: Vec<ListedReading>, outcome: &SourceOutcome) -> Result<SourceCurve, Problems> {
        let source = self.source;
        let inputs = [source.life.is_some(), !readings.is_empty(), source.parameters != Parameters::default()];
        if inputs.into_iter().filter(|&is_given| is_given).count() > 1 {
            self.warn(SourcesProblem::InputUnused);
        }
        let curve = if let Some(id) = source.life {
            let (Some(life), SourceOutcome::Fitted(fits)) = (Life::of(self.context, id), outcome) else {
                return Err(self.problem(SourcesProblem::LifeGone).into());
            };
            return self.curve_of_life(id, life, fits);
        } else if let SourceOutcome::Cleaned(Some(cleaned)) = outcome {
            return self.curve_of_readings(readings, cleaned);
        } else if !readings.is_empty() {
            return Err(self.problem(SourcesProblem::TooFewReadings).into());
        } else {
            source.parameters.curve().ok_or_else(|| self.problem(SourcesProblem::NoCurve))?.into()
        };
        Ok(SourceCurve { input: source.clone(), curve, readings: Vec::new(), cleaned: None, oldest_record: None })
    }

    /// Returns a life study's curve in the wanted unit. That study's own problems are placed at its records.
    fn curve_of_life(&mut self, id: StudyId, life: &Life, fits: &Arc<Fits>) -> Result<SourceCurve, Problems> {
        if life.unit == Unit::Unstated && self.unit != Unit::Unstated {
            self.warn(SourcesProblem::LifeHasNoUnit);
        }
        let at_records = |problems: Problems| -> Problems {
            problems.into_iter().map(|problem| problem.reason.at(Place::list(LifeList::Records(id)))).collect()
        };
        let analysis = analyse(id, life, fits).map_err(at_records)?;
        self.warnings.extend(at_records(analysis.warnings_on_curve()));
        let factor = life.unit.factor_to(self.unit).map_err(|reason| reason.at(self.place.clone()))?;
        Ok(SourceCurve {
            input: self.source.clone(),
            curve: analysis.curve.stretched(factor),
            readings: Vec::new(),
            cleaned: None,
            oldest_record: analysis.fits().map(|fits| fits.oldest * factor),
        })
    }

    fn curve_of_readings(&mut self, readings: Vec<ListedReading>, cleaned: &Cleaned) -> Result<SourceCurve, Problems> {
        if !rises(readings.iter().map(|listed| &listed.reading)) {
            return Err(self.problem(SourcesProblem::ReadingsFall).into());
        }
        let input = self.source.clone();
        let source = SourceCurve {
            input,
            curve: cleaned.curve.into(),
            readings,
            cleaned: Some(cleaned.clone()),
            oldest_record: None,
        };
        if !source.is_settled() {
            self.warn(SourcesProblem::NoiseUnsettled);
        }
        if source.departs_from_weibull() {
            self.warn(SourcesProblem::NotWeibull);
        }
        Ok(source)
    }

    /// Returns a problem that names the source by its code.
    fn problem(&self, with_code: fn(String) -> SourcesProblem) -> Problem {
        with_code(self.source.code.clone()).at(self.place.clone())
    }

    fn warn(&mut self, with_code: fn(String) -> SourcesProblem) {
        let warning = self.problem(with_code);
        self.warnings.push(warning);
    }
}
