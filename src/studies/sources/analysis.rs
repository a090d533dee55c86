//! A sources study: each source's curve, where each two contradict each other, and their consensus.

use std::sync::Arc;

use super::job::SourceOutcome;
use super::lists::SourcesList;
use super::model::{Source, Sources};
use super::problem::SourcesProblem;
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::problem::{Place, Problems, gone, unless};
use crate::base::unit::Unit;
use crate::engine::cleaning::{Cleaned, Noise, Reading, least_squares, rises};
use crate::engine::paraconsistent::{Controls, Node, extract};
use crate::engine::solve::{bisect, quantile};
use crate::engine::weibull::Weibull;
use crate::studies::Context;
use crate::studies::life::analysis::age;
use crate::studies::life::lists::LifeList;
use crate::studies::life::model::Life;
use crate::studies::life::problem::LifeProblem;
use crate::studies::links::LinkSource;

/// Sources agree while |Gct| stays within this.
pub const AGREEMENT: f64 = 0.15;
/// Tables and simulations have a row at each of these steps of x.
pub const STEPS: usize = 60;
pub const RUNS: usize = 200;

#[derive(Debug, Clone, PartialEq)]
pub struct Known {
    pub source: Source,
    pub curve: Weibull,
    /// The readings, each with its row in the study's list, in rising order of x.
    pub readings: Vec<(usize, Reading)>,
    pub cleaned: Option<Cleaned>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Compared {
    pub study: StudyId,
    pub settings: Arc<Sources>,
    pub unit: Unit,
    pub known: Vec<Known>,
    pub end: f64,
    /// The age of interest. Unless it is given, the earliest B10.
    pub age: f64,
    pub warnings: Problems,
}

/// Two sources, by their index.
pub type Pair = [usize; 2];

#[derive(Debug, Clone, PartialEq)]
pub struct Contrast {
    /// `[x, Gct]` where |Gct| is largest.
    pub peak: [f64; 2],
    /// The stretches of x where |Gct| passes `AGREEMENT`, and where Gct reaches a control limit.
    pub disputed: Vec<[f64; 2]>,
    pub contradictory: Vec<[f64; 2]>,
}

/// For each step of x, the 5% and 95% points of Gct; and the peak |Gct| that one run in twenty passes by noise alone.
#[derive(Debug, Clone, PartialEq)]
pub struct Simulated {
    /// Gct in the run that the other figures show.
    pub first: Vec<f64>,
    pub band: Vec<[f64; 2]>,
    pub band_alone: Vec<[f64; 2]>,
    pub peak_alone: f64,
}

/// A source's complete readings, each with its row in the study's list, in rising order of x.
pub fn readings_of(sources: &Sources, source: &Source) -> Vec<(usize, Reading)> {
    let rows = sources.readings.iter().enumerate().filter(|(_, row)| row.source == Some(source.id));
    let mut readings: Vec<_> = rows
        .filter_map(|(index, row)| Some((index, Reading { x: row.x?, p: row.probability?.get(), is_bad: row.is_bad })))
        .collect();
    readings.sort_by(|(_, first), (_, second)| first.x.total_cmp(&second.x).then(first.p.total_cmp(&second.p)));
    readings
}

/// `outcomes` are those of the study's `CleaningJob`.
pub fn compare(context: &dyn Context, study: StudyId, outcomes: &[SourceOutcome]) -> Result<Compared, Problems> {
    let settings = Sources::of(context, study).ok_or_else(gone)?;
    let unit = settings.age_unit(context.studies());
    let mut known = Vec::new();
    let (mut problems, mut warnings) = (Problems::new(), Problems::new());
    let blank =
        settings.readings.iter().position(|row| row.source.is_none() || row.x.is_none() || row.probability.is_none());
    if let Some(row) = blank {
        warnings.push(LifeProblem::Incomplete.at(Place::row(SourcesList::Readings(study), row)));
    }
    for (row, (source, outcome)) in settings.sources.iter().zip(outcomes).enumerate() {
        let here = || Place::row(SourcesList::Sources(study), row);
        let about = |problem: fn(String) -> SourcesProblem| problem(source.code.clone()).at(here());
        let mut readings = readings_of(settings, source);
        let mut cleaned = None;
        let kinds = [source.life.is_some(), !readings.is_empty(), source.parameters != [None; 3]];
        if kinds.iter().filter(|&&is_given| is_given).count() > 1 {
            warnings.push(about(SourcesProblem::InputUnused));
        }
        let curve = match (source.life.map(|id| (id, Life::of(context, id))), outcome, source.parameters) {
            (Some((id, Some(life))), SourceOutcome::Fitted(fits), _) => {
                readings.clear();
                if life.unit == Unit::Unstated && unit != life.unit {
                    warnings.push(about(SourcesProblem::LifeHasNoUnit));
                }
                let placed = |all: Problems| {
                    all.into_iter()
                        .map(|problem| problem.reason.at(Place::list(LifeList::Records(id))))
                        .collect::<Problems>()
                };
                age(id, life, fits).map_err(placed).and_then(|aged| {
                    warnings.extend(placed(aged.warnings));
                    Ok(aged.curve.stretched(life.unit.to(unit).map_err(|reason| reason.at(here()))?))
                })
            }
            (Some(_), ..) => Err(about(SourcesProblem::LifeGone).into()),
            (None, SourceOutcome::Cleaned(Some(_)), _) if !rises(readings.iter().map(|(_, reading)| reading)) => {
                Err(about(SourcesProblem::ReadingsFall).into())
            }
            (None, SourceOutcome::Cleaned(Some(result)), _) => Ok(cleaned.insert(result.clone()).curve),
            _ if !readings.is_empty() => Err(about(SourcesProblem::TooFewReadings).into()),
            (None, _, [Some(shape), Some(scale), location]) => {
                Ok(Weibull { shape, scale, location: location.unwrap_or(0.0) })
            }
            _ => Err(about(SourcesProblem::NoCurve).into()),
        };
        let Ok(curve) = curve.map_err(|more| problems.extend(more)) else { continue };
        let added = known.push_mut(Known { source: source.clone(), curve, readings, cleaned });
        if !added.is_settled() {
            warnings.push(about(SourcesProblem::NoiseUnsettled));
        }
        if added.strays_from_curve() {
            warnings.push(about(SourcesProblem::NotWeibull));
        }
    }
    if settings.sources.is_empty() {
        problems.push(SourcesProblem::TooFewSources.at(Place::list(SourcesList::Sources(study))));
    }
    unless(problems, ())?;
    let reach = |source: &Known| {
        source
            .readings
            .last()
            .map_or_else(|| source.curve.life(0.999).min(5.0 * source.curve.life(0.632)), |(_, last)| last.x)
    };
    let end = settings.end.map_or_else(|| round_up(known.iter().map(reach).fold(0.0, f64::max)), |end| end.get());
    let age = settings.age.map_or_else(
        || known.iter().map(|source| source.curve.life(0.1)).fold(f64::INFINITY, f64::min),
        |age| age.get(),
    );
    let mut compared = Compared { study, settings: Arc::clone(settings), unit, known, end, age, warnings };
    let ratios = compared.pairs().into_iter().map(|pair| (pair, compared.ratio(pair)));
    let worst = ratios.max_by(|(_, p), (_, q)| p.total_cmp(q)).filter(|&(_, ratio)| ratio > 2.0);
    let codes = |pair: Pair| pair.map(|index| compared.known[index].source.code.clone());
    let tails = worst
        .map(|(pair, ratio)| SourcesProblem::TailsDiffer { codes: codes(pair).into(), ratio, age }.at(Place::Nowhere));
    compared.warnings.extend(tails);
    Ok(compared)
}

/// Rounds up to an end whose sixtieth is a round number.
fn round_up(end: f64) -> f64 {
    let decade = 10f64.powf(end.log10().floor());
    [1.2, 1.5, 1.8, 2.4, 3.0, 4.2, 4.8, 6.0, 9.0, 12.0]
        .map(|step| step * decade)
        .into_iter()
        .find(|&candidate| candidate >= end * (1.0 - 1e-9))
        .unwrap_or(end)
}

impl Known {
    pub fn name(&self, language: Language) -> &str {
        self.source.label.or(language, &self.source.code)
    }

    /// The source's noise as declared; or else as estimated from its readings, or none.
    pub fn noise(&self) -> Noise {
        let [on_x, on_p] = self.source.noise.map(|declared| declared.map_or(0.0, |noise| noise.get()));
        self.cleaned.as_ref().map_or(Noise { on_x, on_p }, |cleaned| cleaned.noise)
    }

    pub fn keeps(&self, reading: &Reading) -> bool {
        self.cleaned.as_ref().is_none_or(|cleaned| cleaned.keeps(reading))
    }

    /// Whether a gross error among the source's readings would have been flagged.
    pub fn is_settled(&self) -> bool {
        self.cleaned.as_ref().is_none_or(|cleaned| cleaned.is_settled)
    }

    /// Over 15% of its readings are flagged, or more in a row on one side than chance would put there.
    fn strays_from_curve(&self) -> bool {
        let Some(cleaned) = &self.cleaned else { return false };
        let sides: Vec<Option<bool>> = self
            .readings
            .iter()
            .map(|(_, reading)| cleaned.flags(reading).then(|| cleaned.deviation(reading) > 0.0))
            .collect();
        let run = sides.chunk_by(PartialEq::eq).filter(|run| run[0].is_some()).map(<[_]>::len).max().unwrap_or(0);
        100 * sides.iter().flatten().count() > 15 * sides.len() || run >= 2 + sides.len().max(10).ilog10() as usize
    }
}

impl Compared {
    pub fn pairs(&self) -> Vec<Pair> {
        (0..self.known.len())
            .flat_map(|first| (first + 1..self.known.len()).map(move |second| [first, second]))
            .collect()
    }

    pub fn xs(&self, steps: usize) -> impl Iterator<Item = f64> + Clone {
        (0..=steps).map(move |step| self.end * step as f64 / steps as f64)
    }

    pub fn probabilities(&self, pair: Pair, x: f64) -> [f64; 2] {
        pair.map(|index| self.known[index].curve.probability(x))
    }

    pub fn node(&self, pair: Pair, x: f64) -> Node {
        Node::of_sources(self.probabilities(pair, x))
    }

    /// The contradiction extractor's result, for three sources or more.
    pub fn combined(&self, x: f64) -> Option<f64> {
        extract(self.known.iter().map(|known| known.curve.probability(x)).collect())
            .get(1..)?
            .last()
            .map(|step| step[2])
    }

    /// Whether neither source has any noise to simulate.
    #[cfg(target_arch = "wasm32")]
    pub fn is_silent(&self, pair: Pair) -> bool {
        pair.iter().all(|&source| self.known[source].noise() == Noise::default())
    }

    /// The larger probability over the smaller, at the age of interest.
    pub fn ratio(&self, pair: Pair) -> f64 {
        let [first, second] = self.probabilities(pair, self.age);
        if first == second { 1.0 } else { first.max(second) / first.min(second) }
    }

    /// The search is at both curves' own quantiles, so it depends on neither the unit nor where the figures end.
    pub fn contrast(&self, pair: Pair) -> Contrast {
        let mut xs: Vec<f64> = pair
            .iter()
            .flat_map(|&source| (0..200).map(move |k| self.known[source].curve.life(f64::from(k) / 199.001)))
            .collect();
        xs.sort_by(f64::total_cmp);
        let gct = |x: f64| self.node(pair, x).contradiction();
        let stretches = |is_in: &dyn Fn(f64) -> bool| {
            let changes = xs.windows(2).filter(|ends| is_in(ends[0]) != is_in(ends[1]));
            let edges: Vec<f64> =
                changes.map(|ends| bisect([ends[0], ends[1]], |x| is_in(x) == is_in(ends[1]))).collect();
            edges.as_chunks().0.to_vec()
        };
        let top = (1..xs.len() - 1).max_by(|&p, &q| gct(xs[p]).abs().total_cmp(&gct(xs[q]).abs())).unwrap_or(1);
        let peak = bisect([xs[top - 1], xs[top + 1]], |x| gct(x * (1.0 + 1e-7)).abs() < gct(x).abs());
        let Controls([.., upper, lower]) = self.settings.controls;
        Contrast {
            peak: [peak, gct(peak)],
            disputed: stretches(&|x| gct(x).abs() > AGREEMENT),
            contradictory: stretches(&|x| gct(x) >= upper || gct(x) <= lower),
        }
    }

    /// The stretches that any two sources dispute, joined.
    pub fn disputed(&self) -> Vec<[f64; 2]> {
        let mut all: Vec<[f64; 2]> = self.pairs().into_iter().flat_map(|pair| self.contrast(pair).disputed).collect();
        all.sort_by(|p, q| p[0].total_cmp(&q[0]));
        all.dedup_by(|next, kept| {
            let overlaps = next[0] <= kept[1];
            if overlaps {
                kept[1] = kept[1].max(next[1]);
            }
            overlaps
        });
        all
    }

    /// One fit to all kept readings; or, where a source has none, to the mean of the curves. `None` in a dispute.
    pub fn consensus(&self) -> Option<Weibull> {
        let start = self.known.first().filter(|_| self.known.len() > 1 && self.disputed().is_empty())?.curve;
        let kept = |known: &Known| {
            let readings = known.readings.iter().filter(|(_, reading)| known.keeps(reading));
            Vec::from_iter(
                readings.map(|(_, reading)| [reading.x, reading.p, known.noise().sigma(known.curve, reading.x)]),
            )
        };
        let mean = |x: f64| {
            [x, self.known.iter().map(|known| known.curve.probability(x)).sum::<f64>() / self.known.len() as f64, 1.0]
        };
        let points: Vec<[f64; 3]> = if self.known.iter().all(|known| known.cleaned.is_some()) {
            self.known.iter().flat_map(kept).collect()
        } else {
            self.known.iter().flat_map(|known| (1..100).map(|k| mean(known.curve.life(f64::from(k) / 100.0)))).collect()
        };
        Some(least_squares(&points, start))
    }

    /// `[x, P]` for one run of a source's noise on a curve. Each source and run has a stream of its own.
    fn run(&self, source: usize, run: usize, probability: impl Fn(f64) -> f64) -> Vec<[f64; 2]> {
        let mut rng =
            fastrand::Rng::with_seed(u64::from(self.settings.seed) << 32 | (run as u64) << 8 | source as u64).fork();
        self.xs(STEPS).map(|x| [x, self.known[source].noise().draw(&probability, x, &mut rng)]).collect()
    }

    /// `[x, P]`: the source's own readings, thinned; or else simulated ones, if those are shown.
    pub fn points(&self, source: usize) -> Vec<[f64; 2]> {
        let Known { readings, curve, .. } = &self.known[source];
        if readings.is_empty() && self.settings.noisy {
            self.run(source, 0, |x| curve.probability(x))
        } else {
            let stride = readings.len().div_ceil(500).max(1);
            readings.iter().step_by(stride).map(|(_, reading)| [reading.x, reading.p]).collect()
        }
    }

    /// Each point of either source, with the other's point at the same x or else with its curve.
    pub fn paired_points(&self, pair: Pair) -> Vec<(f64, Node)> {
        let [first, second] = pair.map(|source| self.points(source));
        let at = |points: &[[f64; 2]], x: f64| points.iter().find(|&&[other_x, _]| other_x == x).map(|&[_, p]| p);
        let of_first = first.iter().map(|&[x, p]| (x, [p, at(&second, x).unwrap_or(self.probabilities(pair, x)[1])]));
        let of_second = second
            .iter()
            .filter(|&&[x, _]| at(&first, x).is_none())
            .map(|&[x, p]| (x, [self.probabilities(pair, x)[0], p]));
        of_first.chain(of_second).map(|(x, both)| (x, Node::of_sources(both))).collect()
    }

    /// Noise alone is both sources' noise on the mean of their curves.
    pub fn simulate(&self, pair: Pair) -> Simulated {
        let runs = |alone: bool| {
            let probability = |x: f64, side: usize| {
                if alone {
                    self.probabilities(pair, x).iter().sum::<f64>() / 2.0
                } else {
                    self.known[pair[side]].curve.probability(x)
                }
            };
            let run = |run: usize| {
                let [first, second] = [0, 1].map(|side| self.run(pair[side], run, |x| probability(x, side)));
                Vec::from_iter(first.iter().zip(second).map(|(p, q)| p[1] - q[1]))
            };
            Vec::from_iter((0..RUNS).map(run))
        };
        let band = |runs: &[Vec<f64>]| {
            (0..=STEPS)
                .map(|step| [0.05, 0.95].map(|share| quantile(runs.iter().map(|run| run[step]), share)))
                .collect()
        };
        let (alone, all) = (runs(true), runs(false));
        let peaks = alone.iter().map(|run| run.iter().fold(0.0, |peak: f64, gct| peak.max(gct.abs())));
        Simulated {
            first: all[0].clone(),
            band: band(&all),
            band_alone: band(&alone),
            peak_alone: quantile(peaks, 0.95),
        }
    }
}
