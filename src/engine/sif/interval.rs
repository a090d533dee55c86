//! The longest proof test interval that keeps a PFD within a limit.

use super::Subsystem;
use crate::engine::solve::bisect;
use crate::engine::value::HOURS_PER_YEAR;

/// The search runs from a test every hour to one in a hundred years.
const SHORTEST: f64 = 1.0;
const LONGEST: f64 = 100.0 * HOURS_PER_YEAR;

/// The longest interval, in hours, by what sets it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum LongestInterval {
    /// Past this, the PFD is over the limit.
    AtTarget(f64),
    /// Past this, the equations no longer hold.
    AtValidity(f64),
    /// The PFD is still within the limit when the interval reaches the shortest mission time.
    AtMissionTime(f64),
    /// There is no mission time, and the PFD is still within the limit after a hundred years.
    Unlimited,
    /// The PFD is over the limit however often it is tested.
    Unreachable,
    /// The equations hold at no interval.
    NeverValid,
}

impl LongestInterval {
    pub fn hours(self) -> Option<f64> {
        match self {
            Self::AtTarget(hours) | Self::AtValidity(hours) | Self::AtMissionTime(hours) => Some(hours),
            Self::Unlimited | Self::Unreachable | Self::NeverValid => None,
        }
    }
}

/// The longest interval at which these subsystems can all be tested, so that the high ends of their PFDs add up to no
/// more than `limit`. A PFD never falls as the interval grows, so bisection finds it.
pub fn longest_interval(tested: &[&Subsystem], limit: f64) -> LongestInterval {
    let is_over = |hours: f64| tested.iter().map(|subsystem| subsystem.highest_pfd_at(hours)).sum::<f64>() > limit;
    let is_invalid = |hours: f64| !tested.iter().all(|subsystem| subsystem.is_valid_at(hours));
    let is_too_long = |hours: f64| is_over(hours) || is_invalid(hours);
    if is_over(SHORTEST) {
        return LongestInterval::Unreachable;
    }
    if is_invalid(SHORTEST) {
        return LongestInterval::NeverValid;
    }
    let mission_time = tested.iter().filter_map(|subsystem| subsystem.design.mission_time).reduce(f64::min);
    let end = mission_time.unwrap_or(LONGEST).max(SHORTEST);
    if !is_too_long(end) {
        return mission_time.map_or(LongestInterval::Unlimited, LongestInterval::AtMissionTime);
    }
    let hours = bisect([SHORTEST, end], is_too_long);
    if is_over(hours) { LongestInterval::AtTarget(hours) } else { LongestInterval::AtValidity(hours) }
}
