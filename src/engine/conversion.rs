//! From a crisp value on a scale to a probability or a frequency.

/// How a crisp value is read.
#[derive(Debug, Clone, PartialEq)]
pub enum Reading {
    /// It ranks, and nothing more.
    Position,
    /// Straight lines through `(mode, probability)`, in rising order of mode, and level beyond the ends.
    Stated(Vec<(f64, f64)>),
    /// Onisawa's convention, on a scale that runs from `low` to `high`.
    Onisawa { low: f64, high: f64 },
    /// The value is log₁₀ of a probability.
    LogProbability,
    /// The value is log₁₀ of a frequency per year.
    LogFrequency,
}

impl Reading {
    /// The probability, or the frequency per year. A position has neither.
    pub fn convert(&self, x: f64) -> Option<f64> {
        match self {
            Self::Position => None,
            Self::Stated(anchors) => {
                let ((x0, p0), (x1, p1)) = bracket(anchors, x)?;
                Some(if x1 > x0 { p0 + (p1 - p0) * (x - x0) / (x1 - x0) } else { p0 })
            }
            Self::Onisawa { low, high } => Some(onisawa(unit_position(x, *low, *high))),
            Self::LogProbability | Self::LogFrequency => Some(10f64.powf(x)),
        }
    }
}

/// Returns the anchors on either side of `x`, or the same one twice beyond the ends. `None` if there are none.
pub fn bracket(anchors: &[(f64, f64)], x: f64) -> Option<((f64, f64), (f64, f64))> {
    let above = anchors.partition_point(|&(mode, _)| mode <= x);
    Some((*anchors.get(above.saturating_sub(1))?, *anchors.get(above).or(anchors.last())?))
}

/// `u = (x − low) / (high − low)`, held within [0, 1].
pub fn unit_position(x: f64, low: f64, high: f64) -> f64 {
    if high > low { ((x - low) / (high - low)).clamp(0.0, 1.0) } else { 0.0 }
}

/// Onisawa's conversion of a position to a probability: `P = 10^(−2.301 · ((1 − u)/u)^(1/3))`, which is 0 at `u = 0`.
pub fn onisawa(u: f64) -> f64 {
    10f64.powf(-2.301 * ((1.0 - u) / u).cbrt())
}

/// The position that `onisawa` turns into this probability.
pub fn onisawa_position(probability: f64) -> f64 {
    1.0 / (1.0 + (-probability.log10() / 2.301).powi(3))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn onisawa_matches_its_published_values() {
        let reading = Reading::Onisawa { low: 0.0, high: 6.0 };
        assert!((reading.convert(3.0).unwrap() - 0.0050003).abs() < 1e-7);
        assert_eq!((reading.convert(0.0), reading.convert(6.0)), (Some(0.0), Some(1.0)));
        assert!([0.0, 0.3, 1.0].iter().all(|&u| (onisawa_position(onisawa(u)) - u).abs() < 1e-12));
        // A unanimous "Certain" on the ignition scale.
        assert!((reading.convert(6.0 * 0.854167).unwrap() - 0.053).abs() < 1e-3);
    }

    #[test]
    fn stated_probabilities_interpolate_between_modes_and_stop_at_the_ends() {
        let reading = Reading::Stated(vec![(0.125, 0.0), (0.5, 0.5), (0.875, 1.0)]);
        for (x, expected) in [(0.0, 0.0), (0.125, 0.0), (0.3125, 0.25), (0.5, 0.5), (0.875, 1.0), (1.0, 1.0)] {
            assert_eq!(reading.convert(x), Some(expected), "at {x}");
        }
    }

    #[test]
    fn a_position_is_not_a_probability() {
        assert_eq!(Reading::Position.convert(0.5), None);
        assert!((Reading::LogFrequency.convert(-2.0).unwrap() - 0.01).abs() < 1e-15);
    }
}
