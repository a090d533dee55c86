//! Whether groups of units, such as those of several suppliers, have the same life.

use serde::{Deserialize, Serialize};

use super::LifeFit;
use crate::engine::special::chi_squared_tail;

/// A likelihood-ratio test.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct RatioTest {
    /// `2·Δℓ`.
    pub statistic: f64,
    /// The degrees of freedom: how many more parameters the larger model has.
    pub degrees: usize,
    pub p_value: f64,
}

/// Tests a fit for each group against one fit to the records of just those groups. `None` with fewer than two groups.
/// `unfailed_groups` more have no failure and so no fit. The best log-likelihood of each is 0, at the cost of one degree.
pub fn same_life(groups: &[LifeFit], unfailed_groups: usize, pooled: &LifeFit) -> Option<RatioTest> {
    let parameters = groups.iter().map(LifeFit::parameters).sum::<usize>() + unfailed_groups;
    let degrees = parameters.checked_sub(pooled.parameters()).filter(|&degrees| degrees > 0)?;
    let gain = groups.iter().map(|fit| fit.log_likelihood).sum::<f64>() - pooled.log_likelihood;
    let statistic = (2.0 * gain).max(0.0);
    Some(RatioTest { statistic, degrees, p_value: chi_squared_tail(statistic, degrees) })
}
