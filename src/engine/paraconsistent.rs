//! Paraconsistent annotated logic with two values (LPA2v): one analysis node, its regions, and the extractor.
//!
//! A *node* has evidence for a proposition and evidence against it, which need not add up to 1. Their difference is its
//! *certainty* Gc, and the excess of their sum over 1 is its *contradiction* Gct. These are the axes of the *lattice*,
//! a diamond whose corners are the four poles.

use serde::{Deserialize, Serialize};

/// Favourable evidence μ and unfavourable evidence λ, both in [0, 1].
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Node {
    pub mu: f64,
    pub lambda: f64,
}

/// C1 to C4: upper and lower certainty, then upper and lower contradiction.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Controls(pub [f64; 4]);

impl Default for Controls {
    fn default() -> Self {
        Self([0.5, -0.5, 0.5, -0.5])
    }
}

/// The four extreme states, in the order of the control limits.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Pole {
    True,
    False,
    /// There is strong evidence both ways.
    Inconsistent,
    /// There is too little evidence either way.
    Paracomplete,
}

/// One of the twelve regions of the lattice.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Region {
    Extreme(Pole),
    /// Almost the first, and tending to the second.
    Quasi(Pole, Pole),
}

impl Pole {
    pub const ALL: [Self; 4] = [Self::True, Self::False, Self::Inconsistent, Self::Paracomplete];

    /// Its corner of the lattice, as `[Gc, Gct]`.
    pub fn corner(self) -> [f64; 2] {
        match self {
            Self::True => [1.0, 0.0],
            Self::False => [-1.0, 0.0],
            Self::Inconsistent => [0.0, 1.0],
            Self::Paracomplete => [0.0, -1.0],
        }
    }

    fn is_on_certainty_axis(self) -> bool {
        matches!(self, Self::True | Self::False)
    }
}

impl Region {
    /// Returns the four extreme regions, and then the eight between them.
    pub fn all() -> impl Iterator<Item = Self> {
        let mut regions = Pole::ALL.map(Self::Extreme).to_vec();
        for pole in Pole::ALL {
            for other in Pole::ALL {
                if pole.is_on_certainty_axis() != other.is_on_certainty_axis() {
                    regions.push(Self::Quasi(pole, other));
                }
            }
        }
        regions.into_iter()
    }
}

impl Node {
    /// Two sources that speak for the same proposition: `μ = P₁`, `λ = 1 − P₂`.
    pub fn of_sources([first, second]: [f64; 2]) -> Self {
        Self { mu: first, lambda: 1.0 - second }
    }

    /// The degree of certainty, `Gc = μ − λ`.
    pub fn certainty(self) -> f64 {
        self.mu - self.lambda
    }

    /// The degree of contradiction, `Gct = μ + λ − 1`.
    pub fn contradiction(self) -> f64 {
        self.mu + (self.lambda - 1.0)
    }

    /// The distance to the nearer of true and false, `d = √((1 − |Gc|)² + Gct²)`.
    pub fn distance(self) -> f64 {
        (1.0 - self.certainty().abs()).hypot(self.contradiction())
    }

    /// The certainty that is left once contradiction is allowed for, `Gcr = sign(Gc)·max(0, 1 − d)`.
    pub fn real_certainty(self) -> f64 {
        (1.0 - self.distance()).max(0.0).copysign(self.certainty()) + 0.0
    }

    /// The resulting evidence, `μE = (Gc + 1)/2`.
    pub fn evidence(self) -> f64 {
        self.certainty().midpoint(1.0)
    }

    /// The real resulting evidence, `μER = (Gcr + 1)/2`.
    pub fn real_evidence(self) -> f64 {
        self.real_certainty().midpoint(1.0)
    }

    /// The interval of certainty, `φ = 1 − |Gct|`.
    pub fn interval(self) -> f64 {
        1.0 - self.contradiction().abs()
    }

    /// A limit belongs to its extreme region, certainty wins a tie, and zero counts as positive.
    pub fn region(self, Controls(limits): Controls) -> Region {
        // Rounding makes 0.7 − 0.2 count as 0.5.
        let [gc, gct] = [self.certainty(), self.contradiction()].map(|degree| (degree * 1e12).round() / 1e12);
        let [true_from, false_from, inconsistent_from, paracomplete_from] = limits;
        let truth = if gc < 0.0 { Pole::False } else { Pole::True };
        let side = if gct < 0.0 { Pole::Paracomplete } else { Pole::Inconsistent };
        if gc >= true_from {
            Region::Extreme(Pole::True)
        } else if gc <= false_from {
            Region::Extreme(Pole::False)
        } else if gct >= inconsistent_from {
            Region::Extreme(Pole::Inconsistent)
        } else if gct <= paracomplete_from {
            Region::Extreme(Pole::Paracomplete)
        } else if gc.abs() >= gct.abs() {
            Region::Quasi(truth, side)
        } else {
            Region::Quasi(side, truth)
        }
    }
}

/// One step of `extract`: two degrees of evidence, and the one that replaces them.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ExtractionStep {
    pub largest: f64,
    pub smallest: f64,
    pub result: f64,
}

/// The contradiction extractor: the largest and the smallest evidence give way to their μER, until one is left.
pub fn extract(mut evidence: Vec<f64>) -> Vec<ExtractionStep> {
    let mut steps = Vec::new();
    loop {
        evidence.sort_by(|one, other| other.total_cmp(one));
        let [largest, .., smallest] = evidence[..] else { return steps };
        let result = Node::of_sources([largest, smallest]).real_evidence();
        steps.push(ExtractionStep { largest, smallest, result });
        evidence[0] = result;
        evidence.pop();
    }
}
