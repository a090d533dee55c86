//! The unavailability of a part that fails at the rate λ and is repaired at the rate μ: the probability that it has
//! failed or is under repair. Both functions give NaN outside their domain.

/// For a failure that is seen at once, which is Open-PSA's GLM. γ is the probability of failure on demand.
///
/// `P = γ·e^(−(λ+μ)t) + λ/(λ+μ)·(1 − e^(−(λ+μ)t))`, a form in which nothing cancels.
pub(super) fn revealed_unavailability(on_demand: f64, rate: f64, repair: f64, time: f64) -> f64 {
    if !((0.0..=1.0).contains(&on_demand) && rate >= 0.0 && repair >= 0.0 && time >= 0.0) {
        return f64::NAN;
    }
    let exponent = -(rate + repair) * time;
    let from_running = if rate == 0.0 { 0.0 } else { -rate / (rate + repair) * exponent.exp_m1() };
    on_demand * exponent.exp() + from_running
}

/// For a failure that stays hidden until the next periodic test. Tests start at `first`, and are `interval` apart.
///
/// What is down at a test goes to repair. If that is a share q, then s hours later `P = F(s) + q·C(s)`, with
/// `F(s) = 1 − e^(−λs)` and `C(s) = (μ·e^(−μs) − λ·e^(−λs))/(μ − λ)`. From test to test, q is a geometric series.
pub(super) fn tested_unavailability(rate: f64, repair: f64, interval: f64, first: f64, time: f64) -> f64 {
    if !(rate >= 0.0 && repair >= 0.0 && interval > 0.0 && first >= 0.0 && time >= 0.0) {
        return f64::NAN;
    }
    let failed = |hours: f64| -(-rate * hours).exp_m1();
    if time <= first || rate == 0.0 {
        return failed(time);
    }
    // C(s) = e^(−fast·s) − slow·e^(−slow·s)·(1 − e^(−gap·s))/gap, which holds for λ = μ too.
    let (slow, fast) = (rate.min(repair), rate.max(repair));
    let gap = fast - slow;
    let failed_again = |hours: f64| {
        let spread = if gap == 0.0 { hours } else { -(-gap * hours).exp_m1() / gap };
        slow * (-slow * hours).exp() * spread
    };
    let carried = |hours: f64| (-fast * hours).exp() - failed_again(hours);

    let since_test = (time - first) % interval;
    let intervals = ((time - first - since_test) / interval).round();
    // q starts at F(first), and its gap from the settled value shrinks by the factor C(interval) at each test.
    let settled = failed(interval) / (failed_again(interval) - (-fast * interval).exp_m1());
    let fading = carried(interval).powf(intervals);
    let at_test = fading * failed(first) + (1.0 - fading) * settled;
    (failed(since_test) + at_test * carried(since_test)).clamp(0.0, 1.0)
}
