//! A quantity's value: as it was given, or from the panel that it links to.

use std::collections::HashMap;

use crate::analysis::{Judged, judge};
use crate::engine::conversion::Reading;
use crate::engine::fuzzy::Trapezoid;
use crate::id::{ItemId, StudyId};
use crate::problem::{Doubt, Place, Problems, Reason};
use crate::project::{Bowtie, Conversion, Element, Meaning, Project, Quantity, Role};

#[derive(Debug, Clone, PartialEq)]
pub struct Resolved {
    shape: Trapezoid,
    /// The highest term that any expert chose, or else the shape itself.
    gloomiest: Trapezoid,
    /// Turns the shape's units into a probability or a frequency. `Position` leaves them as they are.
    reading: Reading,
}

impl Resolved {
    /// Never 0, which no log axis holds and no barrier earns.
    fn read(&self, x: f64) -> f64 {
        self.reading.convert(x).unwrap_or(x).max(1e-30)
    }

    pub fn mode(&self) -> f64 {
        self.read(self.shape.mode())
    }

    pub fn cut(&self, level: f64) -> [f64; 2] {
        let [a, b, c, d] = self.shape.corners();
        [a + level * (b - a), d - level * (d - c)].map(|x| self.read(x))
    }

    pub(super) fn gloomiest(&self) -> [f64; 2] {
        [self.gloomiest.low().max(self.shape.low()), self.gloomiest.high().max(self.shape.high())].map(|x| self.read(x))
    }
}

/// The panels whose results are frequencies, or else probabilities.
pub fn linkable(project: &Project, frequency: bool) -> impl Iterator<Item = StudyId> {
    let fits = move |study: &StudyId| {
        let reading = project
            .panel(*study)
            .zip(project.scale_of(study.main()))
            .map(|(own, scale)| (scale.meaning, own.judgement.conversion));
        match reading {
            None | Some((Meaning::Position, Conversion::None)) => false,
            Some((meaning, _)) => (meaning == Meaning::LogFrequency) == frequency,
        }
    };
    project.studies.iter().map(|study| study.id).filter(fits)
}

fn linked(
    project: &Project,
    element: &Element,
    (study, item): (StudyId, ItemId),
    judged: Option<&Judged>,
) -> Result<(Resolved, bool), Doubt> {
    let code = || element.code.clone();
    let row =
        project.panel(study).and_then(|panel| panel.judgement.row_of(item)).ok_or_else(|| Doubt::LinkGone(code()))?;
    let (judged, result) =
        judged.and_then(|own| Some((own, own.results[row].as_ref()?))).ok_or_else(|| Doubt::LinkEmpty(code()))?;
    if judged.reading == Reading::Position
        || (judged.reading == Reading::LogFrequency) != (element.role == Role::Threat)
    {
        return Err(Doubt::LinkUnits(code()));
    }
    let highest = result.pooled().and_then(|pooled| pooled.camps.iter().map(|camp| camp.term).max());
    let gloomiest = highest.map_or(result.aggregate, |term| judged.ballots.terms[term]);
    Ok((Resolved { shape: result.aggregate, gloomiest, reading: judged.reading.clone() }, result.is_disputed()))
}

/// A value for each element that has one, and the warnings of the links and of their sources.
pub(super) fn resolve(project: &Project, bowtie: &Bowtie) -> (Vec<Option<Resolved>>, Problems) {
    let (mut panels, mut warnings) = (HashMap::new(), Problems::new());
    let value = |element: &Element| match element.quantity? {
        Quantity::Given(shape) => Some(Resolved { shape, gloomiest: shape, reading: Reading::Position }),
        Quantity::Link(study, item) => {
            let judged = panels.entry(study).or_insert_with(|| {
                judge(project, study.main()).inspect(|own| warnings.extend(own.warnings.clone())).ok()
            });
            let outcome = linked(project, element, (study, item), judged.as_ref());
            let doubt = outcome
                .clone()
                .map_or_else(Some, |(_, disputed)| disputed.then(|| Doubt::LinkDisputed(element.code.clone())));
            warnings.extend(doubt.map(|doubt| Reason::from(doubt).at(Place::Nowhere)));
            outcome.ok().map(|(resolved, _)| resolved)
        }
    };
    (bowtie.elements.iter().map(value).collect(), warnings)
}
