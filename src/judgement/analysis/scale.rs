//! Whether a scale is ready for use, and how its values are read.

use crate::base::problem::{Place, Problems, ok_unless};
use crate::base::sorting::OrderBy;
use crate::engine::conversion::Reading;
use crate::engine::fuzzy::{Trapezoid, extent};
use crate::judgement::lists::JudgementList;
use crate::judgement::model::Conversion;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::scale::{Meaning, Scale, Term};

/// Past 10^±30, the corners were surely typed as plain numbers and not as logarithms.
const LARGEST_LOGARITHM: f64 = 30.0;

/// Returns the terms with their shapes, in rising order of centroid, or all that the scale still lacks.
pub fn check_scale(scale: &Scale) -> Result<Vec<(Term, Trapezoid)>, Problems> {
    let list = JudgementList::Terms(scale.id);
    let (mut terms, mut problems) = (Vec::new(), Vec::new());
    if scale.terms.len() < 2 {
        problems.push(JudgementProblem::TooFewTerms.at(Place::list(list)));
    }
    for (row, term) in scale.terms.iter().enumerate() {
        let shape = term.shape().ok_or(JudgementProblem::MissingCorners);
        match shape.and_then(|shape| fits_meaning(shape, scale.meaning)) {
            Ok(shape) => terms.push((term.clone(), shape)),
            Err(reason) => problems.push(reason.at(Place::row(list, row))),
        }
    }
    terms.order_by(|(_, first), (_, second)| first.centroid().total_cmp(&second.centroid()));
    ok_unless(problems, terms)
}

/// Returns the highest value of a scale, so that its values can be read as shares of that. Only a scale of positions
/// that starts at 0 or above can be read so.
pub fn top_of_positions(scale: &Scale, shapes: &[Trapezoid]) -> Result<f64, Problems> {
    let (low, high) = extent(shapes);
    let fits = scale.meaning == Meaning::Position && low >= 0.0 && shapes.iter().any(|shape| shape.mode() > 0.0);
    if fits {
        Ok(high)
    } else {
        Err(JudgementProblem::NeedsPositions.at(Place::list(JudgementList::Terms(scale.id))).into())
    }
}

/// Returns the shape, unless the scale holds logarithms and the corners cannot be such.
pub fn fits_meaning(shape: Trapezoid, meaning: Meaning) -> Result<Trapezoid, JudgementProblem> {
    let huge = shape.corners().into_iter().find(|corner| corner.abs() > LARGEST_LOGARITHM);
    match (meaning, huge) {
        (Meaning::Position, _) => Ok(shape),
        (Meaning::LogProbability, _) if shape.high() > 0.0 => Err(JudgementProblem::NotALogProbability(shape.high())),
        (_, Some(corner)) => Err(JudgementProblem::NotALogarithm(corner)),
        (_, None) => Ok(shape),
    }
}

/// How a crisp value on the scale is read: as a bare position, as a probability or as a frequency.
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
        (Meaning::Position, Conversion::Stated) => stated_reading(terms, shapes)?,
    })
}

/// Interpolation between anchors. An anchor is a term's mode, with the probability that is stated for the term.
fn stated_reading(terms: &[Term], shapes: &[Trapezoid]) -> Result<Reading, JudgementProblem> {
    let mut anchors = Vec::new();
    for (term, shape) in terms.iter().zip(shapes) {
        if let Some(probability) = term.probability {
            anchors.push((shape.mode(), probability.get()));
        }
    }
    anchors.order_by(|(mode, _), (other_mode, _)| mode.total_cmp(other_mode));
    if anchors.len() < 2 {
        return Err(JudgementProblem::TooFewProbabilities);
    }
    if !anchors.is_sorted_by_key(|&(_, probability)| probability) {
        return Err(JudgementProblem::ProbabilitiesOutOfOrder);
    }
    Ok(Reading::Stated(anchors))
}
