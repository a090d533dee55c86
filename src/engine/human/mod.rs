//! Human reliability: factors against a standard, a procedure's two models, and rates from exams.

pub mod conditional;
pub mod conditions;
pub mod factors;
pub mod published;
mod simulation;
#[cfg(test)]
mod tests;

/// At least one of several independent events: `P = 1 − ∏(1 − pᵢ)`, by logarithms so that rare events survive.
pub fn any_of(events: impl IntoIterator<Item = f64>) -> f64 {
    // Subtracting from 0 keeps a zero positive, where negating it would give −0.
    0.0 - events.into_iter().map(|p| (-p).ln_1p()).sum::<f64>().exp_m1()
}

/// `events` in `trials`, with Wilson's 95% interval.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Rate {
    pub events: usize,
    pub trials: usize,
    pub value: f64,
    pub low: f64,
    pub high: f64,
}

impl Rate {
    /// `(x + z²/2 ± z·√(x(n − x)/n + z²/4)) / (n + z²)`. `None` with no trials, or more events than trials.
    pub fn of(events: usize, trials: usize) -> Option<Self> {
        /// The standard normal quantile for two-sided 95%.
        const Z: f64 = 1.959_963_984_540_054;
        if trials == 0 || events > trials {
            return None;
        }
        let (x, n) = (events as f64, trials as f64);
        let (centre, half) = (x + Z * Z / 2.0, Z * (x * (n - x) / n + Z * Z / 4.0).sqrt());
        let low = if events == 0 { 0.0 } else { (centre - half) / (n + Z * Z) };
        let high = if events == trials { 1.0 } else { (centre + half) / (n + Z * Z) };
        Some(Self { events, trials, value: x / n, low, high })
    }
}
