//! Where sources differ, and the curve that they agree on if they nowhere do.

use super::{Pair, SourcesAnalysis};
use crate::base::sorting::OrderBy;
use crate::engine::cleaning::{FitPoint, least_squares};
use crate::engine::lifetime::{Distribution, LifeCurve};
use crate::engine::paraconsistent::Controls;
use crate::engine::solve::bisect;

/// Two sources agree while |Gct| stays within this.
pub const AGREEMENT: f64 = 0.15;

/// How two sources differ, over all x.
#[derive(Debug, Clone, PartialEq)]
pub struct Contrast {
    pub peak: Peak,
    /// The stretches where |Gct| passes `AGREEMENT`.
    pub disputed: Vec<Stretch>,
    /// The stretches where Gct reaches a control limit.
    pub contradictory: Vec<Stretch>,
}

/// The point at which |Gct| is largest.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Peak {
    pub x: f64,
    /// It is positive where the first source gives the higher probability.
    pub gct: f64,
}

/// A range of x.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Stretch {
    pub from: f64,
    pub to: f64,
}

impl SourcesAnalysis {
    /// Finds where two sources differ. The search is at both curves' own quantiles, so it depends on neither the unit
    /// nor where the figures end.
    pub fn contrast(&self, pair: Pair) -> Contrast {
        let mut xs = Vec::new();
        for index in pair {
            let curve = self.sources[index].curve;
            // The shares run from 0 to just under 1, whose age would be infinite.
            xs.extend((0..200).map(|step| curve.life(f64::from(step) / 199.001)));
        }
        xs.sort_by(f64::total_cmp);
        let gct = |x: f64| self.node(pair, x).contradiction();
        let Controls([.., upper, lower]) = self.settings.controls;
        Contrast {
            peak: find_peak(&xs, gct),
            disputed: stretches_where(&xs, &|x| gct(x).abs() > AGREEMENT),
            contradictory: stretches_where(&xs, &|x| gct(x) >= upper || gct(x) <= lower),
        }
    }

    /// Returns the two sources that differ most, and of equal pairs the first. A lone source has no pair.
    pub fn worst_pair(&self) -> Option<Pair> {
        let gaps = self.pairs().into_iter().map(|pair| (pair, self.contrast(pair).peak.gct.abs()));
        let (pair, _) = gaps.rev().max_by(|(_, one), (_, other)| one.total_cmp(other))?;
        Some(pair)
    }

    /// Returns the stretches that any two sources dispute, with those that overlap joined.
    pub fn disputed(&self) -> Vec<Stretch> {
        let mut stretches: Vec<Stretch> =
            self.pairs().into_iter().flat_map(|pair| self.contrast(pair).disputed).collect();
        stretches.order_by(|one, other| one.from.total_cmp(&other.from));
        let mut joined: Vec<Stretch> = Vec::new();
        for stretch in stretches {
            match joined.last_mut() {
                Some(last) if stretch.from <= last.to => last.to = last.to.max(stretch.to),
                _ => joined.push(stretch),
            }
        }
        joined
    }

    /// Returns one curve for all the sources, or `None` if there is only one or if any two are in dispute.
    /// It is fitted to all the kept readings or, if some source has none, to the mean of the curves. Of the
    /// distributions that the sources have, it takes the one that comes closest.
    pub fn consensus(&self) -> Option<LifeCurve> {
        if self.sources.len() < 2 || !self.disputed().is_empty() {
            return None;
        }
        let all_have_readings = self.sources.iter().all(|source| source.cleaned.is_some());
        let points = if all_have_readings { self.kept_points() } else { self.points_of_mean_curve() };
        let fit_like = |distribution: Distribution| {
            let source = self.sources.iter().find(|source| source.curve.distribution() == distribution)?;
            Some(match source.curve {
                LifeCurve::Weibull(start) => least_squares(&points, start).into(),
                _ => line_on_paper(&points, distribution),
            })
        };
        let misfit =
            |curve: &LifeCurve| points.iter().map(|point| (point.p - curve.probability(point.x)).powi(2)).sum::<f64>();
        Distribution::ALL.into_iter().filter_map(fit_like).min_by(|one, other| misfit(one).total_cmp(&misfit(other)))
    }

    /// Returns a point for each kept reading, with the spread that its source's noise gives it.
    fn kept_points(&self) -> Vec<FitPoint> {
        let mut points = Vec::new();
        for source in &self.sources {
            let Some(cleaned) = &source.cleaned else { continue };
            for reading in source.plain_readings().filter(|reading| source.keeps(reading)) {
                let sigma = cleaned.noise.sigma(cleaned.curve, reading.x);
                points.push(FitPoint { x: reading.x, p: reading.p, sigma });
            }
        }
        points
    }

    /// Returns the mean of the curves at each source's percentiles. All these points weigh the same.
    fn points_of_mean_curve(&self) -> Vec<FitPoint> {
        let mut points = Vec::new();
        for source in &self.sources {
            for percent in 1..100 {
                let x = source.curve.life(f64::from(percent) / 100.0);
                let mean = self.all_probabilities(x).sum::<f64>() / self.sources.len() as f64;
                points.push(FitPoint { x, p: mean, sigma: 1.0 });
            }
        }
        points
    }
}

/// Returns the curve whose line passes closest to the points, by least squares of their height on the distribution's
/// paper against `ln x`. An exponential's slope is 1.
fn line_on_paper(points: &[FitPoint], distribution: Distribution) -> LifeCurve {
    let mean_of = |value: &dyn Fn(f64, f64) -> f64| {
        points.iter().map(|point| value(point.x.ln(), distribution.paper(point.p))).sum::<f64>() / points.len() as f64
    };
    let (mean_x, mean_height) = (mean_of(&|x, _| x), mean_of(&|_, height| height));
    let slope = if distribution == Distribution::Exponential {
        1.0
    } else {
        mean_of(&|x, height| (x - mean_x) * (height - mean_height)) / mean_of(&|x, _| (x - mean_x).powi(2))
    };
    LifeCurve::new(distribution, slope, (mean_x - mean_height / slope).exp())
}

/// Takes the x of `xs` with the largest |Gct|, then searches between its neighbours for where |Gct| starts to fall.
fn find_peak(xs: &[f64], gct: impl Fn(f64) -> f64) -> Peak {
    let gap = |x: f64| gct(x).abs();
    let inner_indices = 1..xs.len() - 1;
    let widest = inner_indices.max_by(|&one, &other| gap(xs[one]).total_cmp(&gap(xs[other])));
    let widest = widest.expect("each curve gives 200 values of x");
    let x = bisect([xs[widest - 1], xs[widest + 1]], |x| gap(x * (1.0 + 1e-7)) < gap(x));
    Peak { x, gct: gct(x) }
}

/// Returns the stretches in which `holds` is true. It is false at both ends of the rising `xs`, where the curves meet.
fn stretches_where(xs: &[f64], holds: &dyn Fn(f64) -> bool) -> Vec<Stretch> {
    let mut edges = Vec::new();
    for neighbours in xs.windows(2) {
        let (left, right) = (neighbours[0], neighbours[1]);
        if holds(left) != holds(right) {
            edges.push(bisect([left, right], |x| holds(x) == holds(right)));
        }
    }
    let (starts_and_ends, _) = edges.as_chunks();
    starts_and_ends.iter().map(|&[from, to]| Stretch { from, to }).collect()
}
