//! The distributions of counts of events.

use super::Estimate;
use crate::engine::solve::bisect;
use crate::engine::updating::density::Density;
use crate::engine::value::Interval;

/// The shares of a distribution that lie below the two ends of its 95% range.
const ENDS: Interval = [0.025, 0.975];

/// The chance of `count` or more in `trials`, each with this `chance`: `I_p(k, n − k + 1)`.
pub fn binomial_tail(count: usize, trials: usize, chance: f64) -> f64 {
    match count {
        0 => 1.0,
        _ if count > trials => 0.0,
        _ => incomplete_beta(chance, count as f64, (trials - count + 1) as f64),
    }
}

/// The mean of a Poisson count, with its exact bounds: the 2.5% point of gamma(k) and the 97.5% point of gamma(k + 1).
/// No events count as half of one, as with Jeffreys's prior, since a rate of 0 is never earned.
///
/// A count whose variance is `dispersion` times its mean says as much as one that is that many times smaller.
pub fn poisson_mean(count: usize, dispersion: f64) -> Estimate {
    let gamma_quantile = |shape: f64, share: f64| Density::of(|x| shape * x - x.exp()).quantile(share).exp();
    let value = (count as f64).max(0.5);
    let low = gamma_quantile((value / dispersion).max(0.5), ENDS[0]);
    let high = gamma_quantile(count as f64 / dispersion + 1.0, ENDS[1]);
    Estimate { value, bounds: [low * dispersion, high * dispersion] }
}

/// The counts that hold 95% of the negative binomial distribution with this mean and this larger variance.
/// That is the distribution of a Poisson count whose mean is itself uncertain.
pub fn count_range(mean: f64, variance: f64) -> Interval {
    let chance = (mean / variance).min(1.0 - 1e-6);
    let size = mean * chance / (1.0 - chance);
    // By Chebyshev's inequality, less than 2.5% lies beyond seven standard deviations.
    let beyond = mean + 7.0 * variance.sqrt() + 1.0;
    let at_most = |count: f64| incomplete_beta(chance, size, count.floor() + 1.0);
    ENDS.map(|share| bisect([0.0, beyond], |count| at_most(count) >= share).floor())
}

/// The regularised incomplete beta function `Iₓ(a, b)`.
fn incomplete_beta(x: f64, a: f64, b: f64) -> f64 {
    if x <= 0.0 {
        0.0
    } else if x >= 1.0 {
        1.0
    } else if x * (a + b + 2.0) < a + 1.0 {
        lower_beta_tail(x, a, b)
    } else {
        1.0 - lower_beta_tail(1.0 - x, b, a)
    }
}

/// `Iₓ(a, b) = xᵃ(1 − x)ᵇ / (a·B(a, b)) / (1 + d₁/(1 + d₂/(1 + …)))`, which converges quickly below the mean.
/// The fraction is summed from the front, as the ratios of its successive numerators and denominators.
fn lower_beta_tail(x: f64, a: f64, b: f64) -> f64 {
    const MOST_TERMS: u32 = 10_000;
    let (mut fraction, mut numerator_ratio, mut denominator_ratio) = (1.0, 1.0, f64::INFINITY);
    for index in 1..MOST_TERMS {
        let m = f64::from(index / 2);
        let term = if index.is_multiple_of(2) {
            m * (b - m) * x / ((a + 2.0 * m - 1.0) * (a + 2.0 * m))
        } else {
            -(a + m) * (a + b + m) * x / ((a + 2.0 * m) * (a + 2.0 * m + 1.0))
        };
        numerator_ratio = 1.0 + term / numerator_ratio;
        denominator_ratio = 1.0 + term / denominator_ratio;
        let change = numerator_ratio / denominator_ratio;
        fraction *= change;
        if (change - 1.0).abs() < 1e-14 {
            break;
        }
    }
    let ln_beta = libm::lgamma(a) + libm::lgamma(b) - libm::lgamma(a + b);
    (a * x.ln() + b * (-x).ln_1p() - ln_beta).exp() / (a * fraction)
}
