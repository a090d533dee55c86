//! What is at stake in a consequence or an outcome: its impact, and the frequency that can be tolerated.

use super::problem::RiskProblem;
use crate::base::problem::Reason;

/// Checks the impact and the tolerable frequency of a consequence or an outcome.
pub fn check_stakes(impact: Option<f64>, tolerable: Option<f64>) -> Result<(), Reason> {
    let limit = tolerable.filter(|limit| !(1e-30..=1e12).contains(limit)).map(RiskProblem::NotPositive);
    let impact = impact.filter(|impact| !(0.0..=5.0).contains(impact)).map(RiskProblem::NotAnImpact);
    limit.or(impact).map_or(Ok(()), |problem| Err(problem.into()))
}
