//! Whether a unit has had more repairs than bad luck explains.

use serde::{Deserialize, Serialize};

use super::counts::binomial_tail;
use super::{Fleet, PowerLawFit, SIGNIFICANCE, Window};

/// How one unit stands among the others.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Standing {
    /// Its share of all repairs if the units were alike, given when and how long it was watched.
    pub expected: f64,
    /// The chance that this unit would then have as many as it has, or more.
    pub chance_alone: f64,
    /// The chance that some unit of the fleet would look as bad: `1 − (1 − p)ᵐ` among m units.
    pub chance_of_any: f64,
}

impl Standing {
    pub fn stands_out(self) -> bool {
        self.chance_of_any < SIGNIFICANCE
    }
}

/// Returns each unit's standing. Given n repairs in all, a unit's count is binomial, with its share of the exposure.
/// With a `law`, that exposure counts for more at the ages when the whole fleet has more repairs.
pub fn standings(fleet: &Fleet, law: Option<&PowerLawFit>) -> Vec<Standing> {
    let weight = |window: Window| law.map_or(window.length(), |law| law.expected(window));
    let total: f64 = fleet.units.iter().map(|unit| weight(unit.window)).sum();
    let mut standings = Vec::new();
    for unit in &fleet.units {
        let share = weight(unit.window) / total;
        let chance_alone = binomial_tail(unit.ages.len(), fleet.repairs(), share);
        let chance_of_any = -(fleet.units.len() as f64 * (-chance_alone).ln_1p()).exp_m1();
        standings.push(Standing { expected: share * fleet.repairs() as f64, chance_alone, chance_of_any });
    }
    standings
}
