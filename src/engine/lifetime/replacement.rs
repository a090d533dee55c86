//! The age at which replacing a part costs least.

use super::LifeCurve;
use crate::engine::solve::bisect;
use crate::engine::weibull::Costs;

impl LifeCurve {
    /// The cost for each unit of time, when a part is replaced at `age` or at failure: `(cₚ·R + cᵤ·F) / ∫R`.
    pub fn cost_rate(self, age: f64, Costs { planned, unplanned }: Costs) -> f64 {
        (planned * self.reliability(age) + unplanned * self.probability(age)) / self.service(age)
    }

    /// Returns the age of least cost, where `h·∫R − F = cₚ / (cᵤ − cₚ)`. `None` if running to failure costs no more.
    /// The left side rises only while the hazard does, so the search ends at the hazard's peak.
    pub fn replacement_age(self, costs: Costs) -> Option<f64> {
        if let Self::Weibull(weibull) = self {
            return weibull.replacement_age(costs);
        }
        let Costs { planned, unplanned } = costs;
        let is_past = |share: f64| {
            let age = self.life(share);
            let hazard = self.hazard(age);
            (hazard * self.service(age) - share) * (unplanned - planned) > planned
                || self.hazard(age * (1.0 + 1e-6)) <= hazard
        };
        let best = self.life(bisect([0.0, 1.0 - 1e-9], is_past));
        (self.cost_rate(best, costs) < unplanned / self.mean() * (1.0 - 1e-4)).then_some(best)
    }
}
