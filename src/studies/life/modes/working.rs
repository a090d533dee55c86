//! The working behind the results for modes and groups, with the numbers filled in.

use super::analysis::BreakdownAnalysis;
use super::by_group::{GroupFit, Groups};
use super::by_mode::Modes;
use crate::base::label::Language;
use crate::engine::lifetime::groups::RatioTest;
use crate::kit::working::Step;

pub fn steps(analysis: &BreakdownAnalysis, t: Language) -> Vec<Step> {
    let (modes, groups) = (analysis.modes(), analysis.groups());
    let steps = [
        modes.map(|modes| product(modes, t)),
        modes.and_then(|modes| {
            Some(Step::new(t.asks_modes_alike(), t.working_same_shape(), [verdict(modes.same_shape?, t)]))
        }),
        groups.and_then(|groups| same_life(groups, t)),
    ];
    steps.into_iter().flatten().collect()
}

/// Shows that the modes' reliabilities multiply to 0.9 at the B10 life.
fn product(modes: &Modes, t: Language) -> Step {
    let b10 = modes.together.b10;
    let factors = Vec::from_iter(modes.fits.iter().map(|fit| t.chance(fit.curve.reliability(b10))));
    let at_b10 =
        format!("R({}) = {} = {}", t.number(b10), factors.join(" × "), t.chance(modes.competing().reliability(b10)));
    Step::new(t.all_modes_together(), t.working_product_of_modes(), ["R(t) = R₁(t) × R₂(t) × …".to_owned(), at_b10])
}

fn same_life(groups: &Groups, t: Language) -> Option<Step> {
    let (test, pooled) = (groups.same_life?, groups.pooled?);
    let of_groups: f64 = groups.fits.iter().filter_map(GroupFit::fit).map(|fit| fit.log_likelihood).sum();
    let formulas = [
        format!(
            "χ² = 2·(Σ ℓᵢ − ℓ) = 2 × ({} − ({})) = {}",
            t.decimals(of_groups, 2),
            t.decimals(pooled.log_likelihood, 2),
            t.decimals(test.statistic, 2)
        ),
        verdict(test, t),
        t.corrected_for_few_failures(&t.p_value_of_test(groups.corrected_p_value()?)),
    ];
    Some(Step::new(t.asks_groups_differ(), t.working_same_life(), formulas))
}

fn verdict(test: RatioTest, t: Language) -> String {
    t.chi_squared_gives(&t.decimals(test.statistic, 2), &t.count(test.degrees), &t.p_value_of_test(test.p_value))
}
