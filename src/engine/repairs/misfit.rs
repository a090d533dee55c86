//! Whether the power law describes a history. It can only rise or only fall, smoothly, so it misses a bathtub, a step
//! and repairs that come in bursts.

use serde::{Deserialize, Serialize};

use super::counts::binomial_tail;
use super::{Fleet, PowerLawFit, SIGNIFICANCE, Window};
use crate::engine::solve::bisect;
use crate::engine::special::chi_squared_tail;

/// Chance takes Cramér and von Mises's statistic past this in about 2.5% of histories, when the shape is fitted.
const CRITICAL_DISTANCE: f64 = 0.27;

/// A very long history rejects any law. So the law must also miss by this share of all repairs, as a root mean square.
const LEAST_GAP: f64 = 0.01;

/// The latest shares of the exposure in which a rise is sought.
const LATEST_SHARES: [f64; 3] = [0.2, 0.1, 0.05];

/// Each of those is tested at this level, so that together they raise few false alarms.
const RISE_SIGNIFICANCE: f64 = 0.015;

/// A rise counts only if the repairs are at least this many times what the law expects.
const LEAST_RISE: f64 = 1.05;

/// The end of a history.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Stretch {
    pub after: f64,
    pub exposure: f64,
    pub repairs: usize,
    /// The repairs that the power law expects in it.
    pub expected: f64,
}

impl Stretch {
    /// The shortest of the stretches in which a rise is sought, set against a steady rate.
    pub(super) fn very_latest(fleet: &Fleet) -> Self {
        let [.., share] = LATEST_SHARES;
        Self::latest(fleet, share, |_| share * fleet.repairs() as f64)
    }

    /// The stretch that holds the latest `share` of the exposure.
    fn latest(fleet: &Fleet, share: f64, expected_after: impl Fn(f64) -> f64) -> Self {
        let (Window { start, end }, exposure) = (fleet.window(), share * fleet.exposure());
        let after = bisect([start, end], |age| fleet.exposure_after(age) <= exposure);
        let repairs = fleet.repairs() - fleet.ages.partition_point(|&age| age <= after);
        Self { after, exposure, repairs, expected: expected_after(after) }
    }
}

/// How a history departs from its power law.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Misfit {
    /// Cramér and von Mises's `W² = 1/(12n) + Σ (uᵢ − (2i − 1)/(2n))²`, where uᵢ is the share of all repairs that the
    /// law expects by the age of repair i.
    pub distance: f64,
    /// The law misses the history as a whole.
    pub is_off_course: bool,
    /// The end of the history has more repairs than the law allows.
    pub has_risen: bool,
    /// The stretch with the clearest rise, or else the latest fifth of the exposure.
    pub latest: Stretch,
    /// How many times more the counts vary from period to period than at random. It is 1 unless that is beyond chance.
    pub dispersion: f64,
}

impl Misfit {
    pub(super) fn of(fleet: &Fleet, law: &PowerLawFit) -> Self {
        let repairs = fleet.repairs() as f64;
        let shares = expected_shares(fleet, law);
        let gaps = shares.iter().enumerate().map(|(index, share)| share - (index as f64 + 0.5) / repairs);
        let distance = 1.0 / (12.0 * repairs) + gaps.map(|gap| gap * gap).sum::<f64>();

        let stretches = LATEST_SHARES.map(|share| Stretch::latest(fleet, share, |age| law.expected_after(fleet, age)));
        let chance = |stretch: &Stretch| binomial_tail(stretch.repairs, fleet.repairs(), stretch.expected / repairs);
        let has_risen = |stretch: &Stretch| {
            chance(stretch) < RISE_SIGNIFICANCE && stretch.repairs as f64 > LEAST_RISE * stretch.expected
        };
        let rise = stretches.into_iter().filter(has_risen).min_by(|one, other| chance(one).total_cmp(&chance(other)));
        Self {
            distance,
            is_off_course: distance > CRITICAL_DISTANCE && (distance / repairs).sqrt() > LEAST_GAP,
            has_risen: rise.is_some(),
            latest: rise.unwrap_or(stretches[0]),
            dispersion: dispersion(&shares),
        }
    }

    pub fn rejects_law(&self) -> bool {
        self.is_off_course || self.has_risen
    }
}

/// For each repair, the share of all repairs that the law expects by its age. If the law holds, they are uniform.
fn expected_shares(fleet: &Fleet, law: &PowerLawFit) -> Vec<f64> {
    let mut ages = fleet.ages.iter().peekable();
    let mut shares = Vec::new();
    let mut before_span = 0.0;
    for span in &fleet.spans {
        while let Some(&age) = ages.next_if(|&&age| age <= span.window.end) {
            let expected = before_span + span.units * law.expected(Window { end: age, ..span.window });
            shares.push(expected / fleet.repairs() as f64);
        }
        before_span += span.units * law.expected(span.window);
    }
    shares
}

/// Pearson's `χ² / (k − 2)` over k periods that each expect as many repairs, if chance gives that less than 5% of
/// the time. Otherwise 1.
fn dispersion(shares: &[f64]) -> f64 {
    const REPAIRS_PER_PERIOD: usize = 4;
    let periods = (shares.len() / REPAIRS_PER_PERIOD).min(24);
    if periods < 4 {
        return 1.0;
    }
    let mut counts = vec![0.0; periods];
    for share in shares {
        counts[((share * periods as f64) as usize).min(periods - 1)] += 1.0;
    }
    let expected = shares.len() as f64 / periods as f64;
    let statistic: f64 = counts.iter().map(|count| (count - expected).powi(2) / expected).sum();
    let degrees = periods - 2;
    let is_beyond_chance = chi_squared_tail(statistic, degrees) < SIGNIFICANCE;
    if is_beyond_chance { statistic / degrees as f64 } else { 1.0 }
}
