//! How well a workplace meets a standard of weighted factors.

/// Limits are typed with a few decimals, and rounding must not put a value on the wrong side of one.
pub const AT_LIMIT: f64 = 1e-9;

/// A factor's class in an ABC analysis, where A holds those that matter most.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Class {
    A,
    B,
    C,
}

impl Class {
    /// A rank within the first share `a` of the factors is class A, and within `b` class B. Rank 1 is always class A.
    pub fn of(rank: u32, factors: usize, a: f64, b: f64) -> Self {
        let within = |share: f64| f64::from(rank) <= share * factors as f64 + AT_LIMIT;
        if rank == 1 || within(a) {
            Self::A
        } else if within(b) {
            Self::B
        } else {
            Self::C
        }
    }
}

/// Whether the attainment reaches the level of acceptance.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Met,
    NotMet,
    /// The blank ratings could turn it either way.
    Incomplete,
}

/// Sums over the factors that were rated, of weights W and ratings r.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Fit {
    /// `ΣW`.
    pub weight: f64,
    /// `ΣW·r`.
    pub weighted: f64,
    /// `Σ min(W, r)`.
    pub included: f64,
    /// `ΣW` of the factors that were not rated.
    pub unrated: f64,
}

impl Fit {
    /// Sums each factor's weight and rating, where `None` is a blank. Returns `None` if nothing with weight was rated.
    pub fn of(factors: impl IntoIterator<Item = (f64, Option<f64>)>) -> Option<Self> {
        let mut fit = Self::default();
        for (weight, rating) in factors {
            let Some(rating) = rating else {
                fit.unrated += weight;
                continue;
            };
            fit.weight += weight;
            fit.weighted += weight * rating;
            fit.included += weight.min(rating);
        }
        (fit.weight > 0.0).then_some(fit)
    }

    /// The weighted mean rating, `ΣW·r / ΣW`.
    pub fn attainment(self) -> f64 {
        self.weighted / self.weight
    }

    /// How far the standard is included in the ratings, as fuzzy sets: `Σ min(W, r) / ΣW`.
    pub fn inclusion(self) -> f64 {
        self.included / self.weight
    }

    /// The attainment if every blank were the lowest rating, and if every blank were the highest.
    pub fn bounds(self, lowest: f64) -> [f64; 2] {
        [lowest, 1.0].map(|blank| (self.weighted + blank * self.unrated) / (self.weight + self.unrated))
    }

    /// Judges the attainment against `acceptance`. `lowest` is the lowest rating that a blank could be.
    pub fn verdict(self, lowest: f64, acceptance: f64) -> Verdict {
        match self.bounds(lowest).map(|bound| bound >= acceptance - AT_LIMIT) {
            [true, _] => Verdict::Met,
            [false, true] => Verdict::Incomplete,
            [false, false] => Verdict::NotMet,
        }
    }

    /// The attainment that raising one rating to `target` wins: `W·(target − r) / ΣW`.
    pub fn gain(self, weight: f64, rating: f64, target: f64) -> f64 {
        weight * (target - rating).max(0.0) / self.weight
    }
}
