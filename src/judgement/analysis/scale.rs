//! Whether a scale is ready for use, and how its values are read.

use crate::base::problem::{Place, Problems, unless};
use crate::engine::conversion::Reading;
use crate::engine::fuzzy::{Trapezoid, extent};
use crate::judgement::lists::JudgementList;
use crate::judgement::model::Conversion;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::scale::{Meaning, Scale, Term};

/// Past 10^±30, the corners were surely typed as plain numbers and not as logarithms.
const LARGEST_LOGARITHM: f64 = 30.0;

/// The terms with their shapes, in rising order of centroid.
pub fn check_scale(scale: &Scale) -> Result<Vec<(Term, Trapezoid)>, Problems> {
    let list = JudgementList::Terms(scale.id);
    let (mut terms, mut problems) = (Vec::new(), Vec::new());
    if scale.terms.len() < 2 {
        problems.push(JudgementProblem::TooFewTerms.at(Place::list(list)));
    }
    for (row, term) in scale.terms.iter().enumerate() {
        match term.shape().ok_or(JudgementProblem::MissingCorners).and_then(|shape| fits_meaning(shape, scale.meaning))
        {
            Ok(shape) => terms.push((term.clone(), shape)),
            Err(reason) => problems.push(reason.at(Place::row(list, row))),
        }
    }
    terms.sort_by(|(_, p), (_, q)| p.centroid().total_cmp(&q.centroid()));
    unless(problems, terms)
}

/// The top of a scale whose values can be read as shares of it.
pub fn top_of_positions(scale: &Scale, shapes: &[Trapezoid]) -> Result<f64, Problems> {
    let (low, high) = extent(shapes);
    let fits = scale.meaning == Meaning::Position && low >= 0.0 && shapes.iter().any(|shape| shape.mode() > 0.0);
    if fits {
        Ok(high)
    } else {
        Err(JudgementProblem::NeedsPositions.at(Place::list(JudgementList::Terms(scale.id))).into())
    }
}

pub fn fits_meaning(shape: Trapezoid, meaning: Meaning) -> Result<Trapezoid, JudgementProblem> {
    let huge = shape.corners().into_iter().find(|corner| corner.abs() > LARGEST_LOGARITHM);
    match (meaning, huge) {
        (Meaning::Position, _) => Ok(shape),
        (Meaning::LogProbability, _) if shape.high() > 0.0 => Err(JudgementProblem::NotALogProbability(shape.high())),
        (_, Some(corner)) => Err(JudgementProblem::NotALogarithm(corner)),
        (_, None) => Ok(shape),
    }
}

pub fn reading(
    meaning: Meaning,
    conversion: Conversion,
    terms: &[Term],
    shapes: &[Trapezoid],
) -> Result<Reading, JudgementProblem> {
    Ok(match (meaning, conversion) {
        (Meaning::LogProbability, _) => Reading::LogProbability,
        (Meaning::LogFrequency, _) => Reading::LogFrequency,
        (Meaning::Position, Conversion::None) => Reading::Position,
        (Meaning::Position, Conversion::Onisawa) => {
            let (low, high) = extent(shapes);
            Reading::Onisawa { low, high }
        }
        (Meaning::Position, Conversion::Stated) => {
            let anchor = |(term, shape): (&Term, &Trapezoid)| Some((shape.mode(), term.probability?.get()));
            let mut anchors: Vec<(f64, f64)> = terms.iter().zip(shapes).filter_map(anchor).collect();
            anchors.sort_by(|(p, _), (q, _)| p.total_cmp(q));
            if anchors.len() < 2 {
                return Err(JudgementProblem::TooFewProbabilities);
            }
            if !anchors.is_sorted_by(|(_, p), (_, q)| p <= q) {
                return Err(JudgementProblem::ProbabilitiesOutOfOrder);
            }
            Reading::Stated(anchors)
        }
    })
}
