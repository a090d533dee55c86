//! The cost of replacing a part at a set age, and the age at which that is least.

use super::LifeCurve;
use crate::engine::solve::bisect;

/// A smaller saving than this counts as none.
const LEAST_SAVING: f64 = 1e-4;
/// The search for an age leaves out this share of the lives, at either end.
const TAIL: f64 = 1e-12;

/// What it costs to replace a part.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Costs {
    /// The cost before it fails, cₚ.
    pub planned: f64,
    /// The cost after it has failed, cᵤ.
    pub unplanned: f64,
}

impl LifeCurve {
    /// The cost for each unit of time, when a part is replaced at `age` or at failure: `(cₚ·R + cᵤ·F) / ∫R`.
    pub fn cost_rate(self, age: f64, Costs { planned, unplanned }: Costs) -> f64 {
        (planned * self.reliability(age) + unplanned * self.probability(age)) / self.service(age)
    }

    /// The share of the cost of running to failure, `cᵤ / mean life`, that replacing at `age` saves.
    /// A loss is negative.
    pub fn saving(self, age: f64, costs: Costs) -> f64 {
        1.0 - self.cost_rate(age, costs) * self.mean() / costs.unplanned
    }

    /// Returns the age of least cost, or `None` if running to failure costs no more.
    ///
    /// The cost rises where `h·∫R − F > cₚ / (cᵤ − cₚ)`, and the left side rises and falls with the hazard h. So the
    /// cost has at most one dip, which lies before the hazard's peak. Past the peak it may fall again, below that dip.
    pub fn replacement_age(self, costs: Costs) -> Option<f64> {
        let Costs { planned, unplanned } = costs;
        let cost_rises =
            |age: f64| (self.hazard(age) * self.service(age) - self.probability(age)) * (unplanned - planned) > planned;
        let dip = match self {
            Self::Weibull(curve) if curve.shape > 1.0 => bisect([curve.location, self.life(1.0 - TAIL)], cost_rises),
            // With no wear, the only candidate is the end of the failure-free period.
            Self::Weibull(_) | Self::Exponential { .. } => self.location(),
            Self::Lognormal { .. } | Self::Loglogistic { .. } => bisect([0.0, self.end_of_wear()], cost_rises),
        };
        (dip > 0.0 && self.saving(dip, costs) > LEAST_SAVING).then_some(dip)
    }

    /// Returns the age at which a hazard that rises and then falls has its peak.
    fn end_of_wear(self) -> f64 {
        let log_ages = [TAIL, 1.0 - TAIL].map(|share| self.life(share).ln());
        bisect(log_ages, |log_age| self.hazard((log_age + 1e-4).exp()) < self.hazard(log_age.exp())).exp()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::lifetime::Distribution;
    use crate::engine::weibull::Weibull;

    /// Returns the least cost rate on a fine grid of ages, with its age. The time in service is summed as it goes.
    fn cheapest_on_a_grid(curve: LifeCurve, costs: Costs) -> (f64, f64) {
        let (mut age, mut service) = (0.01, 0.01 * curve.reliability(0.005));
        let mut best = (f64::INFINITY, age);
        while age < 1e5 {
            service += 0.001 * age * curve.reliability(1.0005 * age);
            age *= 1.001;
            let rate = (costs.planned * curve.reliability(age) + costs.unplanned * curve.probability(age)) / service;
            if rate < best.0 {
                best = (rate, age);
            }
        }
        best
    }

    #[test]
    fn the_replacement_age_is_the_cheapest_of_a_fine_search() {
        let mut rng = fastrand::Rng::with_seed(191);
        let mut curves = Vec::new();
        for (shape, location) in [(1.3, 20.0), (0.8, 200.0), (8.0, 0.0)] {
            curves.push(LifeCurve::from(Weibull { shape, scale: 100.0, location }));
        }
        for distribution in Distribution::ALL.iter().cycle().take(120) {
            curves.push(LifeCurve::new(*distribution, 0.7 + 4.0 * rng.f64().powi(2), 100.0));
        }
        let mut replaced = 0;
        for curve in curves {
            let costs = Costs { planned: 1.0, unplanned: 10f64.powf(2.0 * rng.f64() - 0.1) };
            let (rate, age) = cheapest_on_a_grid(curve, costs);
            match curve.replacement_age(costs) {
                Some(best) => {
                    replaced += 1;
                    assert!((best / age - 1.0).abs() < 5e-3, "{curve:?} {costs:?}: {best} {age}");
                    assert!((curve.cost_rate(best, costs) / rate - 1.0).abs() < 2e-3, "{curve:?} {costs:?}");
                }
                None => assert!(rate > 0.999 * costs.unplanned / curve.mean(), "{curve:?} {costs:?}: {age}"),
            }
        }
        assert!(replaced > 30, "{replaced}");
    }

    /// The expected numbers are from SciPy.
    #[test]
    fn a_dip_that_is_dearer_than_running_to_failure_is_no_answer() {
        let curve = LifeCurve::Lognormal { median: 100.0, sigma: 1.0 };
        let costs = |unplanned| Costs { planned: 1.0, unplanned };
        let [before, dip, after] = [10.0, 28.5, 60.0].map(|age| curve.cost_rate(age, costs(12.0)));
        assert!(dip < before && dip < after);
        assert_eq!(curve.replacement_age(costs(12.0)), None);
        assert!((curve.replacement_age(costs(50.0)).unwrap() - 10.694_062).abs() < 1e-3);
    }
}
