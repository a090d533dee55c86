//! Pools one item's answers into one fuzzy number, by Hsu and Chen's similarity aggregation and its variants.
//!
//! Similarity between terms gives each expert's agreement, agreement and weight give their consensus C, and the
//! aggregate is `Σ Cᵢ·termᵢ`. Experts who chose the same term have the same agreement, so they are summed as one
//! *camp*.

use super::{Agreement, Consensus, Method, Similarity};
use crate::engine::fuzzy::{Trapezoid, extent};

/// For each term, how many experts chose it and their summed weight.
#[derive(Debug, Clone, PartialEq)]
pub struct Tally(Vec<Votes>);

#[derive(Debug, Clone, Copy, PartialEq, Default)]
struct Votes {
    experts: u32,
    weight: f64,
}

impl Tally {
    pub fn new(terms: usize) -> Self {
        Self(vec![Votes::default(); terms])
    }

    /// Counts the answer of an expert of this weight.
    pub fn add(&mut self, term: usize, weight: f64) {
        self.0[term].experts += 1;
        self.0[term].weight += weight;
    }

    /// Returns the tally with one answer taken back.
    pub fn without(&self, term: usize, weight: f64) -> Self {
        let mut rest = self.clone();
        let votes = &mut rest.0[term];
        votes.experts -= 1;
        votes.weight = (votes.weight - weight).max(0.0);
        rest
    }

    /// Returns how many experts chose each term.
    pub fn counts(&self) -> impl Iterator<Item = u32> {
        self.0.iter().map(|votes| votes.experts)
    }
}

/// The experts who chose one term.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Camp {
    pub term: usize,
    pub experts: u32,
    /// Their summed share of the weight of all who answered.
    pub weight: f64,
    /// The agreement A of each of them.
    pub agreement: f64,
    /// The relative agreement of each of them, `R = A / ΣA`.
    pub relative: f64,
    /// Their summed consensus, which is the share of their term in the aggregate.
    pub consensus: f64,
}

/// An item's aggregate with its working.
#[derive(Debug, Clone, PartialEq)]
pub struct Pooled {
    /// The camps, in the order of their terms.
    pub camps: Vec<Camp>,
    pub aggregate: Trapezoid,
    /// The summed weight of those who answered. When it is 0 they count equally.
    pub total_weight: f64,
    /// `ΣA` over the experts who answered.
    pub total_agreement: f64,
}

impl Pooled {
    pub fn answers(&self) -> u32 {
        self.camps.iter().map(|camp| camp.experts).sum()
    }

    /// An expert's weight among those who answered this item.
    pub fn weight_of(&self, weight: f64) -> f64 {
        if self.total_weight > 0.0 { weight / self.total_weight } else { 1.0 / f64::from(self.answers()) }
    }

    /// `Σ R·w`, the divisor of the product consensus.
    pub fn total_product(&self) -> f64 {
        total_product(&self.camps)
    }
}

fn total_product(camps: &[Camp]) -> f64 {
    camps.iter().map(|camp| camp.relative * camp.weight).sum()
}

/// A scale's similarities, computed once for all items.
#[derive(Debug, Clone, PartialEq)]
pub struct Aggregator {
    terms: Vec<Trapezoid>,
    method: Method,
    /// The similarity of each pair of terms, row after row.
    similarities: Vec<f64>,
    /// Whether the two terms of each pair overlap, in the same order.
    overlaps: Vec<bool>,
}

impl Aggregator {
    pub fn new(terms: &[Trapezoid], method: Method) -> Self {
        let (low, high) = extent(terms);
        let pairs = || terms.iter().flat_map(|&first| terms.iter().map(move |&second| (first, second)));
        let similarity = |(first, second): (Trapezoid, Trapezoid)| match method.similarity {
            Similarity::Area => first.area_similarity(second),
            Similarity::Distance => first.distance_similarity(second, high - low),
        };
        Self {
            terms: terms.to_vec(),
            method,
            similarities: pairs().map(similarity).collect(),
            overlaps: pairs().map(|(first, second)| first.area_similarity(second) > 0.0).collect(),
        }
    }

    pub fn similarity(&self, first: usize, second: usize) -> f64 {
        self.similarities[first * self.terms.len() + second]
    }

    /// Returns an item's aggregate with its working. `None` when nobody answered.
    pub fn pool(&self, tally: &Tally) -> Option<Pooled> {
        let chosen = || tally.0.iter().copied().enumerate().filter(|(_, votes)| votes.experts > 0);
        let n = f64::from(tally.counts().sum::<u32>());
        let total_weight: f64 = chosen().map(|(_, votes)| votes.weight).sum();
        let mut camps: Vec<Camp> = chosen()
            .map(|(term, Votes { experts, weight })| Camp {
                term,
                experts,
                weight: if total_weight > 0.0 { weight / total_weight } else { f64::from(experts) / n },
                agreement: self.agreement(term, tally, n),
                relative: 0.0,
                consensus: 0.0,
            })
            .collect();
        let total_agreement: f64 = camps.iter().map(|camp| f64::from(camp.experts) * camp.agreement).sum();
        for camp in &mut camps {
            // With no agreement at all, nobody agrees more than another.
            camp.relative = if total_agreement > 0.0 { camp.agreement / total_agreement } else { 1.0 / n };
        }
        let product = total_product(&camps);
        for camp in &mut camps {
            camp.consensus = self.consensus(camp.experts, camp.weight, camp.relative, product);
        }
        let aggregate = Trapezoid::mix(camps.iter().map(|camp| (camp.consensus, self.terms[camp.term])))?;
        Some(Pooled { camps, aggregate, total_weight, total_agreement })
    }

    /// Returns the agreement of an expert who chose `term`, among the n who answered. `Agreement` has the formulas.
    fn agreement(&self, term: usize, tally: &Tally, n: f64) -> f64 {
        if n < 2.0 {
            return 1.0;
        }
        let summand = |(other, count): (usize, u32)| {
            let similarity = self.similarity(term, other);
            match self.method.agreement {
                Agreement::Mean => f64::from(count - u32::from(other == term)) * similarity,
                Agreement::Rms => f64::from(count) * similarity * similarity,
            }
        };
        let mean = tally.counts().enumerate().map(summand).sum::<f64>() / (n - 1.0);
        match self.method.agreement {
            Agreement::Mean => mean,
            Agreement::Rms => mean.sqrt(),
        }
    }

    /// The summed consensus of `experts` who share a relative agreement and together hold `weight`.
    pub fn consensus(&self, experts: u32, weight: f64, relative: f64, total_product: f64) -> f64 {
        let blend = |beta: f64| beta * weight + (1.0 - beta) * f64::from(experts) * relative;
        match self.method.consensus {
            Consensus::Blend => blend(self.method.beta.get()),
            Consensus::Average => blend(0.5),
            Consensus::Product if total_product > 0.0 => relative * weight / total_product,
            // The product is 0 throughout when only weightless experts agree; the weights then decide.
            Consensus::Product | Consensus::Weight => weight,
        }
    }

    /// Whether there are several answers, and no two of them overlap.
    pub fn lacks_consensus(&self, pooled: &Pooled) -> bool {
        let overlap = |one: &Camp, other: &Camp| self.overlaps[one.term * self.terms.len() + other.term];
        let stands_alone = |camp: &Camp| {
            camp.experts == 1 && pooled.camps.iter().all(|other| other.term == camp.term || !overlap(camp, other))
        };
        pooled.camps.len() > 1 && pooled.camps.iter().all(stands_alone)
    }
}
