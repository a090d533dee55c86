//! The distributions ranked by how well they fit, and where those that fit well disagree.

use super::analysis::{B10, LifeAnalysis};
use super::fits::Fits;
use super::model::Estimator;
use crate::base::sorting::OrderBy;
use crate::engine::lifetime::{Distribution, LifeCurve, LifeFit};

/// A gap in AICc under this is no reason to prefer one fit.
const EQUAL_GAP: f64 = 2.0;
/// From this gap on, a fit is clearly worse than the best.
const CLEAR_GAP: f64 = 4.0;
/// Two ages lead to different decisions if one is more than this many times the other.
const DIFFERENT_AGES: f64 = 1.25;
/// The same for two probabilities, rates or mean lives.
pub const DIFFERENT_CHANCES: f64 = 1.5;

/// One distribution's fit, among the others.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Ranked {
    pub fit: LifeFit,
    /// How far its AICc lies above the least. It is `None` if the units are too few to rank the fits.
    pub gap: Option<f64>,
}

/// How a fit compares with the best.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Best,
    AsGood,
    SlightlyWorse,
    ClearlyWorse,
    Unranked,
}

impl Ranked {
    pub fn distribution(&self) -> Distribution {
        self.fit.curve.distribution()
    }

    pub fn standing(&self) -> Standing {
        match self.gap {
            None => Standing::Unranked,
            Some(0.0) => Standing::Best,
            Some(gap) if gap < EQUAL_GAP => Standing::AsGood,
            Some(gap) if gap < CLEAR_GAP => Standing::SlightlyWorse,
            Some(_) => Standing::ClearlyWorse,
        }
    }

    pub fn is_among_best(&self) -> bool {
        matches!(self.standing(), Standing::Best | Standing::AsGood)
    }
}

/// Returns each distribution that has a fit by likelihood, the best first. Weibull has its third parameter only if
/// that is the `estimator` in use.
pub fn rank(fits: &Fits, estimator: Estimator) -> Vec<Ranked> {
    let estimator = if estimator == Estimator::Regression { Estimator::Likelihood } else { estimator };
    let mut found = Vec::new();
    for distribution in Distribution::ALL {
        found.extend(fits.of_distribution(distribution, estimator));
    }
    // A fit that lacks an AICc might have been the best, so then none is ranked.
    let scores: Option<Vec<f64>> = found.iter().map(LifeFit::aicc).collect();
    let least = scores.filter(|scores| scores.len() > 1).and_then(|scores| scores.into_iter().reduce(f64::min));
    let gap_of = |fit: &LifeFit| Some(fit.aicc()? - least?);
    let mut ranking: Vec<Ranked> = found.iter().map(|fit| Ranked { fit: *fit, gap: gap_of(fit) }).collect();
    ranking.order_by(|one, other| one.gap.unwrap_or(0.0).total_cmp(&other.gap.unwrap_or(0.0)));
    ranking
}

/// An answer that another distribution, which fits at least as well, gives differently.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Disagreement {
    pub rival: Distribution,
    pub answers: Answers,
}

/// The rival's answer to a question, and the study's own.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Answers {
    B10 {
        theirs: f64,
        ours: f64,
    },
    Mean {
        theirs: f64,
        ours: f64,
    },
    /// The chance of failing in the period ahead.
    Chance {
        theirs: f64,
        ours: f64,
    },
    /// The age at which to replace, or `None` to run to failure.
    Replacement {
        theirs: Option<f64>,
        ours: Option<f64>,
    },
}

impl LifeAnalysis {
    /// Returns the distributions, the best first. A typed curve has none.
    pub fn ranking(&self) -> Vec<Ranked> {
        self.fitted.as_ref().map_or_else(Vec::new, |fitted| rank(&fitted.fits, fitted.estimator))
    }

    /// Returns the best distribution and the chosen one's gap, if the chosen one is clearly worse. With few units an
    /// exponential can lead by its simplicity alone, which is nothing against a curve that lies closer to the records.
    pub fn clearly_better(&self) -> Option<(Distribution, f64)> {
        let ranking = self.ranking();
        let chosen = ranking.iter().find(|ranked| ranked.distribution() == self.curve.distribution())?;
        let is_better = |other: &&Ranked| other.fit.log_likelihood > chosen.fit.log_likelihood;
        let better = ranking.iter().find(is_better)?;
        let gap = chosen.gap? - better.gap?;
        (gap >= CLEAR_GAP).then(|| (better.distribution(), gap))
    }

    /// Returns the curves of the other distributions that are among the best. A fixed shape is knowledge that they
    /// lack, so it has no rivals.
    pub fn rivals(&self) -> Vec<LifeCurve> {
        if self.life.shape_in_use().is_some() {
            return Vec::new();
        }
        let best = self.ranking().into_iter().filter(Ranked::is_among_best).map(|ranked| ranked.fit.curve);
        best.filter(|curve| curve.distribution() != self.curve.distribution()).collect()
    }

    /// Returns, for each question on which a rival answers differently, the rival that is furthest off. One
    /// that expects failure sooner comes before one that expects it later.
    pub fn disagreements(&self) -> Vec<Disagreement> {
        let rivals = self.rivals();
        let mut found = Vec::new();
        let mut ask = |least_apart: f64, answers_of: &dyn Fn(LifeCurve) -> Answers| {
            let all =
                rivals.iter().map(|&curve| Disagreement { rival: curve.distribution(), answers: answers_of(curve) });
            let differing = all.filter(|disagreement| disagreement.answers.apart() > least_apart);
            found.extend(differing.max_by(|one, other| {
                let (one, other) = (one.answers, other.answers);
                one.is_harsher().cmp(&other.is_harsher()).then(one.apart().total_cmp(&other.apart()))
            }));
        };
        ask(DIFFERENT_AGES, &|rival| Answers::B10 { theirs: rival.life(B10), ours: self.curve.life(B10) });
        ask(DIFFERENT_CHANCES, &|rival| Answers::Mean { theirs: rival.mean(), ours: self.curve.mean() });
        if let Some(costs) = self.costs() {
            let ours = self.replacement_age();
            ask(DIFFERENT_AGES, &|rival| Answers::Replacement { theirs: rival.replacement_age(costs), ours });
        }
        if let Some(period) = self.period_ahead() {
            let chance = |curve: LifeCurve| curve.fails_within(period.age, period.length);
            ask(DIFFERENT_CHANCES, &|rival| Answers::Chance { theirs: chance(rival), ours: chance(self.curve) });
        }
        found
    }
}

impl Answers {
    /// Whether the question is one that the user asked under Decisions.
    pub fn is_decision(self) -> bool {
        matches!(self, Self::Chance { .. } | Self::Replacement { .. })
    }

    /// Returns the rival's answer and the study's. Running to failure is replacing at an infinite age.
    fn numbers(self) -> [f64; 2] {
        match self {
            Self::B10 { theirs, ours } | Self::Mean { theirs, ours } | Self::Chance { theirs, ours } => [theirs, ours],
            Self::Replacement { theirs, ours } => [theirs, ours].map(|age| age.unwrap_or(f64::INFINITY)),
        }
    }

    /// Returns the larger answer over the smaller.
    fn apart(self) -> f64 {
        let [theirs, ours] = self.numbers();
        if theirs == ours { 1.0 } else { theirs.max(ours) / theirs.min(ours) }
    }

    /// Whether the rival expects failure sooner.
    fn is_harsher(self) -> bool {
        let [theirs, ours] = self.numbers();
        if matches!(self, Self::Chance { .. }) { theirs > ours } else { theirs < ours }
    }
}
