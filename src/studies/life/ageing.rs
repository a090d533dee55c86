//! How a part ages: whether its failure rate rises or falls, as far as the records show.

use super::analysis::LifeAnalysis;
use crate::engine::lifetime::{Distribution, LifeCurve};
use crate::engine::solve::bisect;

/// With fewer failures than this, a fitted shape says nothing of how the part ages.
const ENOUGH_FAILURES_FOR_AGEING: usize = 3;
/// A failure rate that rises until this share of the units has failed is wear-out, though it falls afterwards.
const WORN_SHARE: f64 = 0.5;
/// A failure rate that peaks within this share of the failures seen is one of early failures.
const EARLY_SHARE: f64 = 0.1;
/// The peak of a failure rate is looked for between these shares failed.
const PEAK_SEARCH: [f64; 2] = [1e-9, 0.999];

/// What the curve says of how a part ages.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ageing {
    EarlyFailures,
    Random,
    WearOut,
    /// The failure rate has a peak, which may come before half of the units have failed.
    RisesThenFalls,
    TooFewData,
}

/// Returns the share of units that have failed when the failure rate of a lognormal or a loglogistic is highest.
/// It grows with the shape, and is 0 for a rate that falls from the start.
pub fn share_at_peak(distribution: Distribution, shape: f64) -> f64 {
    let curve = LifeCurve::new(distribution, shape, 1.0);
    let hazard_at = |share: f64| curve.hazard(curve.life(share));
    let rises = |share: f64| hazard_at(share * (1.0 + 1e-5)) > hazard_at(share);
    let [first_share, _] = PEAK_SEARCH;
    if rises(first_share) { bisect(PEAK_SEARCH, |share| !rises(share)) } else { 0.0 }
}

impl LifeAnalysis {
    /// Returns how the part ages, from the bounds on its shape. A shape that is not fitted is taken as exact.
    pub fn ageing(&self) -> Ageing {
        let (Some(bounds), Some(fits)) = (self.shape_bounds(), self.fits()) else {
            return of_weibull_shape([self.curve.shape(); 2]);
        };
        if fits.failed < ENOUGH_FAILURES_FOR_AGEING {
            return Ageing::TooFewData;
        }
        match self.curve.distribution() {
            Distribution::Weibull | Distribution::Exponential => {
                of_weibull_shape([bounds.low.unwrap_or(0.0), bounds.high.unwrap_or(f64::INFINITY)])
            }
            distribution @ (Distribution::Lognormal | Distribution::Loglogistic) => {
                let peak = |shape: f64| share_at_peak(distribution, shape);
                let peaks = [bounds.low.map_or(0.0, peak), bounds.high.map_or(1.0, peak)];
                of_peak(peaks, self.curve.probability(fits.oldest))
            }
        }
    }
}

/// Bounds that hold 1 say "random" only if they are narrow enough to rule out real ageing.
fn of_weibull_shape([low, high]: [f64; 2]) -> Ageing {
    if high < 1.0 {
        Ageing::EarlyFailures
    } else if low > 1.0 {
        Ageing::WearOut
    } else if low >= 2.0 / 3.0 && high <= 1.5 {
        Ageing::Random
    } else {
        Ageing::TooFewData
    }
}

/// Judges a failure rate by the bounds on the share failed at its peak. `share_seen` has failed by the oldest record.
fn of_peak([earliest, latest]: [f64; 2], share_seen: f64) -> Ageing {
    let early = EARLY_SHARE * share_seen;
    let may_only_fall = earliest <= EARLY_SHARE * early;
    let may_only_rise = latest >= WORN_SHARE.min(share_seen);
    if earliest >= WORN_SHARE {
        Ageing::WearOut
    } else if latest <= early {
        Ageing::EarlyFailures
    } else if may_only_fall || (earliest <= early && may_only_rise) {
        Ageing::TooFewData
    } else {
        Ageing::RisesThenFalls
    }
}
