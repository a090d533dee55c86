//! The distribution of a count, and of the sum of many independent counts.

use crate::engine::special::normal_tail;

/// A probability below this is dropped from either end of a distribution.
pub const NEGLIGIBLE: f64 = 1e-13;
/// A sum whose variance passes this is close to normal, and is not worked out term by term.
const MOST_EXACT_VARIANCE: f64 = 100.0;

/// The probability of each count from `least` upwards.
#[derive(Debug, Clone)]
pub struct Counts {
    least: usize,
    chances: Vec<f64>,
}

impl Counts {
    pub fn new(least: usize, mut chances: Vec<f64>) -> Self {
        while chances.pop_if(|chance| *chance < NEGLIGIBLE).is_some() {}
        let dropped = chances.iter().take_while(|&&chance| chance < NEGLIGIBLE).count();
        chances.drain(..dropped);
        Self { least: least + dropped, chances }
    }

    /// Returns the expected value of a function of the count.
    fn expected(&self, value_of: impl Fn(f64) -> f64) -> f64 {
        self.chances.iter().zip(self.least..).map(|(chance, count)| chance * value_of(count as f64)).sum()
    }

    /// Returns the distribution of the sum of two independent counts, which is their convolution.
    fn plus(&self, other: &Self) -> Self {
        let mut chances = Vec::new();
        for (shift, &chance) in other.chances.iter().enumerate() {
            add_shifted(&mut chances, &self.chances, shift, chance);
        }
        Self::new(self.least + other.least, chances)
    }

    /// Adds this many independent counts that are all distributed as `term`, by repeated doubling.
    fn plus_many(mut self, term: &Self, mut times: usize) -> Self {
        let mut power = term.clone();
        loop {
            if times % 2 == 1 {
                self = self.plus(&power);
            }
            times /= 2;
            if times == 0 {
                return self;
            }
            power = power.plus(&power);
        }
    }
}

/// Adds `weight` times the `chances` to `sum`, with each count raised by `shift`.
pub fn add_shifted(sum: &mut Vec<f64>, chances: &[f64], shift: usize, weight: f64) {
    sum.resize(sum.len().max(shift + chances.len()), 0.0);
    for (total, chance) in sum[shift..].iter_mut().zip(chances) {
        *total += weight * chance;
    }
}

/// The sum of the counts of all positions.
#[derive(Debug, Clone)]
pub struct Total {
    pub mean: f64,
    deviation: f64,
    /// It is `None` for a sum that is close to normal.
    exact: Option<Counts>,
}

impl Total {
    /// Each term is the distribution at one position, and the number of positions that have it.
    pub fn of(terms: &[(Counts, f64)]) -> Self {
        let (mut mean, mut variance) = (0.0, 0.0);
        for (counts, positions) in terms {
            let mean_of_one = counts.expected(|count| count);
            mean += positions * mean_of_one;
            variance += positions * counts.expected(|count| (count - mean_of_one).powi(2));
        }
        let exact = (variance <= MOST_EXACT_VARIANCE).then(|| {
            let none = Counts::new(0, vec![1.0]);
            terms.iter().fold(none, |sum, (counts, positions)| sum.plus_many(counts, *positions as usize))
        });
        Self { mean, deviation: variance.sqrt(), exact }
    }

    /// Widens a total that is close to normal until it overlaps its neighbour, so that their average has no gaps.
    pub fn spread_to_meet(&mut self, neighbour: &Self) {
        self.deviation = self.deviation.max((self.mean - neighbour.mean).abs() / 2.0);
    }

    /// Returns the probability that the sum is `count` or less.
    pub fn at_most(&self, count: usize) -> f64 {
        let count = count as f64;
        if let Some(exact) = &self.exact {
            return exact.expected(|sum| if sum <= count { 1.0 } else { 0.0 });
        }
        // The normal score is corrected for the skew of a Poisson count, 1/σ, by Cornish and Fisher's first term.
        let score = ((count + 0.5 - self.mean) / self.deviation).clamp(-10.0, 10.0);
        1.0 - normal_tail(score - (score * score - 1.0) / (6.0 * self.deviation))
    }
}
