//! One item's answers into one fuzzy number. Experts who chose the same term share their sums.

use super::{Agreement, Consensus, Method, Similarity};
use crate::engine::fuzzy::{Trapezoid, extent};

/// For each term, how many experts chose it and their summed weight.
#[derive(Debug, Clone, PartialEq)]
pub struct Tally(Vec<(u32, f64)>);

impl Tally {
    pub fn new(terms: usize) -> Self {
        Self(vec![(0, 0.0); terms])
    }

    pub fn add(&mut self, term: usize, weight: f64) {
        self.0[term].0 += 1;
        self.0[term].1 += weight;
    }

    pub fn without(&self, term: usize, weight: f64) -> Self {
        let mut rest = self.clone();
        rest.0[term] = (self.0[term].0 - 1, (self.0[term].1 - weight).max(0.0));
        rest
    }

    pub fn counts(&self) -> impl Iterator<Item = u32> {
        self.0.iter().map(|&(count, _)| count)
    }
}

/// The experts who chose one term. Agreement is each one's; weight and consensus are their sum.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Camp {
    pub term: usize,
    pub experts: u32,
    pub weight: f64,
    pub agreement: f64,
    pub relative: f64,
    pub consensus: f64,
}

/// An item's aggregate with its working.
#[derive(Debug, Clone, PartialEq)]
pub struct Pooled {
    pub camps: Vec<Camp>,
    pub aggregate: Trapezoid,
    /// The summed weight of those who answered. When it is 0 they count equally.
    pub total_weight: f64,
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
    similarities: Vec<f64>,
    overlaps: Vec<bool>,
}

impl Aggregator {
    pub fn new(terms: &[Trapezoid], method: Method) -> Self {
        let (low, high) = extent(terms);
        let pairs = || terms.iter().flat_map(|&p| terms.iter().map(move |&q| (p, q)));
        let similarity = |(p, q): (Trapezoid, Trapezoid)| match method.similarity {
            Similarity::Area => p.area_similarity(q),
            Similarity::Distance => p.distance_similarity(q, high - low),
        };
        Self {
            terms: terms.to_vec(),
            method,
            similarities: pairs().map(similarity).collect(),
            overlaps: pairs().map(|(p, q)| p.area_similarity(q) > 0.0).collect(),
        }
    }

    pub fn similarity(&self, p: usize, q: usize) -> f64 {
        self.similarities[p * self.terms.len() + q]
    }

    /// `None` when nobody answered.
    pub fn pool(&self, tally: &Tally) -> Option<Pooled> {
        let chosen = || tally.0.iter().copied().enumerate().filter(|&(_, (experts, _))| experts > 0);
        let n = f64::from(tally.counts().sum::<u32>());
        let total_weight: f64 = chosen().map(|(_, (_, weight))| weight).sum();
        let mut camps: Vec<Camp> = chosen()
            .map(|(term, (experts, weight))| Camp {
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

    fn agreement(&self, term: usize, tally: &Tally, n: f64) -> f64 {
        if n < 2.0 {
            return 1.0;
        }
        let answers = tally.counts().enumerate().map(|(other, count)| (other, count, self.similarity(term, other)));
        match self.method.agreement {
            Agreement::Mean => {
                answers.map(|(other, count, s)| f64::from(count - u32::from(other == term)) * s).sum::<f64>()
                    / (n - 1.0)
            }
            Agreement::Rms => (answers.map(|(_, count, s)| f64::from(count) * s * s).sum::<f64>() / (n - 1.0)).sqrt(),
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

    /// There are several answers, and no two of them overlap.
    pub fn lacks_consensus(&self, pooled: &Pooled) -> bool {
        let overlap = |p: &Camp, q: &Camp| self.overlaps[p.term * self.terms.len() + q.term];
        let alone = |p: &Camp| p.experts == 1 && pooled.camps.iter().all(|q| q.term == p.term || !overlap(p, q));
        pooled.camps.len() > 1 && pooled.camps.iter().all(alone)
    }
}
