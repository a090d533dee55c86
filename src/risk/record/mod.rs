//! The plant's record of a quantity, such as 2 failures in 35 years, and the value that it leads to.

#[cfg(not(target_arch = "wasm32"))]
pub mod cli;
pub mod figure;
pub mod problem;
pub mod text;
mod words;
pub mod working;

use problem::RecordProblem;
use serde::{Deserialize, Serialize};

use super::quantity::Measure;
use crate::base::problem::Reason;
use crate::engine::alpha_cuts::AlphaCuts;
use crate::engine::updating::{Belief, Conflict, Evidence, Exposure, Lognormal, is_plain};
use crate::engine::value::{Interval, Positive};

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Record {
    pub evidence: Evidence,
    /// Gives a range to a prior that is a plain number: from the number divided by this to the number times this.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub error_factor: Option<Positive>,
}

/// What a record makes of a prior.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Update {
    pub evidence: Evidence,
    /// The prior's 5% and 95% values. `None` where the record stands alone.
    pub prior_range: Option<Interval>,
    pub posterior: Belief,
    pub conflict: Option<Conflict>,
}

/// What a reader must know before relying on an update.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Caveat {
    Conflict(Evidence, Conflict),
    /// The prior's most likely value is this many times its mean, so that even an empty record would lower it.
    Lopsided(f64),
    /// The record would give less than this, which is the least that the prior's source allows.
    HeldAt(f64),
    /// The prior was itself worked out from the plant's failures, which may be those of the record.
    CountedTwice,
}

/// A prior's range is lopsided if its mean is below this share of its most likely value.
const LOPSIDED_BELOW: f64 = 0.75;

impl Record {
    pub fn measure(self) -> Measure {
        match self.evidence.exposure {
            Exposure::Years(_) => Measure::Frequency,
            Exposure::Demands(_) => Measure::Probability,
        }
    }

    /// Checks what can be told without the prior.
    pub fn checked(self) -> Result<Self, Reason> {
        self.evidence.checked()?;
        match self.error_factor.map(Positive::get) {
            Some(factor) if factor <= 1.0 => Err(RecordProblem::ErrorFactor(factor).into()),
            _ => Ok(self),
        }
    }

    /// Updates the prior that has this range. Its ends are the same for a plain number.
    pub fn update(self, range: Option<Interval>) -> Result<Update, Reason> {
        let evidence = self.checked()?.evidence;
        let prior_range = range.map(|range| self.widened(range));
        let prior = prior_range.map(Lognormal::spanning).transpose()?;
        let conflict = prior.and_then(|prior| evidence.conflict(prior));
        Ok(Update { evidence, prior_range, posterior: evidence.posterior(prior), conflict })
    }

    /// The result of an update as it enters a study. Its pessimistic range is the worst of its own, the update of the
    /// most pessimistic expert's range, and what would hold if the doubt of a caveat came true.
    pub fn cuts(self, update: &Update, prior: Option<&AlphaCuts>, caveats: &[Caveat]) -> AlphaCuts {
        let mut cuts = update.posterior.cuts();
        let mut allow_for = |[low, high]: Interval| {
            cuts.pessimistic = [low.max(cuts.pessimistic[0]), high.max(cuts.pessimistic[1])];
        };
        if let Some(prior) = prior.filter(|prior| prior.pessimistic != prior.support()) {
            let updated = self.update(Some(prior.pessimistic));
            allow_for(updated.map_or(prior.pessimistic, |updated| updated.posterior.cuts().support()));
        }
        for caveat in caveats {
            match (caveat, prior) {
                (Caveat::Conflict(_, Conflict::MoreFailures(_)), _) => {
                    allow_for(self.evidence.posterior(None).cuts().support());
                }
                (Caveat::Conflict(_, Conflict::FewerFailures(_)) | Caveat::CountedTwice, Some(prior)) => {
                    allow_for(prior.hull());
                }
                _ => {}
            }
        }
        cuts
    }

    /// Only a plain number takes the error factor. A prior that has a range keeps it.
    fn widened(self, range: Interval) -> Interval {
        match self.error_factor {
            Some(factor) if is_plain(range) => [range[0] / factor.get(), range[1] * factor.get()],
            _ => range,
        }
    }
}

impl Update {
    /// `None` where the record stands alone.
    pub fn prior(&self) -> Option<Lognormal> {
        Lognormal::spanning(self.prior_range?).ok()
    }

    pub fn prior_mean(&self) -> Option<f64> {
        Some(match self.evidence.exposure {
            Exposure::Years(_) => self.prior()?.mean(),
            Exposure::Demands(_) => self.prior()?.mean_as_probability(),
        })
    }

    /// `prior_mode` is the most likely value before the record, if there was one.
    pub fn caveats(&self, prior_mode: Option<f64>) -> Vec<Caveat> {
        let mut caveats = Vec::from_iter(self.conflict.map(|conflict| Caveat::Conflict(self.evidence, conflict)));
        if let (Some(mode), Some(mean)) = (prior_mode, self.prior_mean())
            && mean < LOPSIDED_BELOW * mode
            && self.posterior.mean < mode
        {
            caveats.push(Caveat::Lopsided(mode / mean));
        }
        caveats
    }
}
