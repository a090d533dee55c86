//! A safety function in low demand, by the simplified equations of IEC 61508-6. Rates are per hour, and times in hours.
//!
//! *PFD* is the average probability of failure on demand. A function is its subsystems in series.

mod equations;
mod interval;
mod level;
#[cfg(test)]
mod tests;
mod voting;

pub use equations::{Design, Rates, VALIDITY_LIMIT};
pub use interval::{LongestInterval, longest_interval};
pub use level::Sil;
pub use voting::{BadVoting, Voting};

use super::alpha_cuts::AlphaCuts;

/// A group of like channels, with the failure rates of each channel.
#[derive(Debug, Clone, PartialEq)]
pub struct Subsystem {
    pub design: Design,
    /// λDU: dangerous failures that only a proof test finds.
    pub undetected: AlphaCuts,
    /// λDD: dangerous failures that the diagnostics find at once.
    pub detected: AlphaCuts,
}

impl Subsystem {
    pub fn likeliest_rates(&self) -> Rates {
        Rates { undetected: self.undetected.mode, detected: self.detected.mode }
    }

    /// The highest rates that the ranges and the most pessimistic answers allow.
    pub fn highest_rates(&self) -> Rates {
        Rates { undetected: self.undetected.hull()[1], detected: self.detected.hull()[1] }
    }

    pub fn pfd(&self) -> AlphaCuts {
        let Self { design, undetected, detected } = self;
        let [pessimistic_low, _] = design.pfd_range(undetected.pessimistic, detected.pessimistic);
        AlphaCuts {
            mode: design.pfd(self.likeliest_rates()),
            cuts: std::array::from_fn(|level| design.pfd_range(undetected.cuts[level], detected.cuts[level])),
            pessimistic: [pessimistic_low, self.highest_pfd_at(design.test_interval)],
        }
    }

    /// The most plausible PFD, if it were tested at this interval.
    pub fn likeliest_pfd_at(&self, test_interval: f64) -> f64 {
        Design { test_interval, ..self.design }.pfd(self.likeliest_rates())
    }

    /// The high end of the PFD's whole range, if it were tested at this interval.
    pub fn highest_pfd_at(&self, test_interval: f64) -> f64 {
        Design { test_interval, ..self.design }.pfd_range(self.undetected.hull(), self.detected.hull())[1]
    }

    /// Whether the equations hold for its highest rates, if it were tested at this interval.
    pub fn is_valid_at(&self, test_interval: f64) -> bool {
        Design { test_interval, ..self.design }.expected_failures(self.highest_rates()) <= VALIDITY_LIMIT
    }
}

/// The PFD of subsystems in series: `Σ PFDᵢ`, and at most 1.
pub fn in_series(pfds: &[&AlphaCuts]) -> AlphaCuts {
    let sum = |pick: &dyn Fn(&AlphaCuts) -> f64| pfds.iter().map(|pfd| pick(pfd)).sum::<f64>().min(1.0);
    AlphaCuts {
        mode: sum(&|pfd| pfd.mode),
        cuts: std::array::from_fn(|level| [0, 1].map(|end| sum(&|pfd| pfd.cuts[level][end]))),
        pessimistic: [0, 1].map(|end| sum(&|pfd| pfd.pessimistic[end])),
    }
}
