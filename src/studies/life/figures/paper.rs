//! Probability paper: axes of age and of share failed, on which one distribution's curves are straight.

use plotters::coord::ranged1d::Ranged;
use plotters::style::RGBColor;

use super::evenly_spaced;
use crate::base::label::Language;
use crate::base::unit::Unit;
use crate::engine::lifetime::Distribution;
use crate::kit::figure::axis::Axis;
use crate::kit::figure::canvas::Svg;
use crate::kit::figure::legend::Stroke;
use crate::kit::figure::lettering::width;
use crate::kit::figure::lines::{Lines, Series, room};

// The ticks, from the most wanted to the least. An axis takes those that it has room for.
const AGE_MULTIPLES: [f64; 10] = [1.0, 5.0, 2.0, 3.0, 7.0, 1.5, 4.0, 6.0, 8.0, 1.2];
const PERCENTS_FAILED: [f64; 18] =
    [10.0, 50.0, 90.0, 1.0, 99.0, 0.1, 0.01, 0.001, 1e-4, 99.99, 5.0, 20.0, 2.0, 70.0, 30.0, 0.5, 0.2, 80.0];

/// Shares are drawn this far from 0 and 1, which no paper reaches.
const LEAST_SHARE: f64 = 1e-15;

/// A sheet of one distribution's paper. Age is on a logarithmic axis, except on exponential paper.
pub struct Paper {
    distribution: Distribution,
    age_axis: Axis,
    share_axis: Axis,
    size: i32,
    height: i32,
}

impl Paper {
    /// Returns a sheet that holds the `points`, each `[age, share failed]`, and the `ages_to_show`.
    pub fn new(
        distribution: Distribution,
        points: &[[f64; 2]],
        ages_to_show: &[f64],
        unit: Unit,
        size: i32,
        t: Language,
    ) -> Self {
        let height = (size * 3 / 5).clamp(240, 380);
        let ages = points.iter().map(|&[age, _]| age).chain(ages_to_show.iter().copied());
        let [youngest, oldest] = extremes(ages).unwrap_or([1.0, 10.0]);
        let [least_share, greatest_share] = extremes(points.iter().map(|&[_, share]| share)).unwrap_or([0.02, 0.98]);
        let title = t.in_unit(t.age_axis(), unit);
        let height_of = |share: f64| height_on(distribution, share);

        let (age_axis, heights) = if distribution == Distribution::Exponential {
            (Axis::of_values(1.05 * oldest, &title, room(size), t), 0.0..1.3 * height_of(greatest_share))
        } else {
            let heights = height_of(least_share.min(0.02) / 2.0)..height_of(greatest_share.max(0.9).midpoint(1.0));
            (log_age_axis(youngest, oldest, size, t).titled(&title), heights)
        };
        // Exponential paper starts at 0, whose tick keeps the smallest shares from crowding the corner.
        let percents = (distribution == Distribution::Exponential).then_some(0.0).into_iter().chain(PERCENTS_FAILED);
        let ticks = percents.map(|percent| (height_of(percent / 100.0), format!("{}%", t.tick(percent))));
        let share_axis = Axis::picked(heights, ticks, height, |_| 22).titled(t.share_failed());
        Self { distribution, age_axis, share_axis, size, height }
    }

    fn x_of(&self, age: f64) -> f64 {
        if self.distribution == Distribution::Exponential { age } else { age.log10() }
    }

    /// Returns the x and the age of each point at which a smooth curve is drawn.
    fn stops(&self) -> impl Iterator<Item = (f64, f64)> {
        let xs = self.age_axis.range();
        evenly_spaced(xs.start, xs.end).map(move |x| (x, age_at(self.distribution, x)))
    }

    /// Returns the line of a share failed against age. `pattern` numbers its dashes, and 0 is solid.
    pub fn line(&self, name: &str, colour: RGBColor, pattern: usize, share_at: impl Fn(f64) -> f64) -> Series {
        let points = self.stops().map(|(x, age)| [x, height_on(self.distribution, share_at(age))]);
        Series::new(name, colour, Stroke::Line(pattern), points)
    }

    /// Returns the band between a low and a high share failed, at the ages that have them.
    pub fn band(&self, name: &str, colour: RGBColor, shares_at: impl Fn(f64) -> Option<[f64; 2]>) -> Series {
        let span = |(x, age)| Some((x, shares_at(age)?.map(|share| height_on(self.distribution, share))));
        Series::band(name, colour, self.stops().filter_map(span))
    }

    /// Returns a mark for each `[age, share failed]`.
    pub fn dots(&self, name: &str, colour: RGBColor, stroke: Stroke, points: &[[f64; 2]]) -> Series {
        let placed = points.iter().map(|&[age, share]| [self.x_of(age), height_on(self.distribution, share)]);
        Series::new(name, colour, stroke, placed)
    }

    /// `tip` words the values at an age.
    pub fn draw(self, title: &str, series: Vec<Series>, tip: &dyn Fn(f64) -> String) -> Svg {
        let Self { distribution, age_axis, share_axis, size, height } = self;
        Lines { title, axes: [age_axis, share_axis], height, series, cursor: None, levels: Vec::new() }
            .draw(size, Some(&|x| tip(age_at(distribution, x))))
    }
}

fn age_at(distribution: Distribution, x: f64) -> f64 {
    if distribution == Distribution::Exponential { x } else { 10f64.powf(x) }
}

/// Returns the height of a share failed. On exponential paper that is the cumulative hazard, `−ln(1 − F)`.
fn height_on(distribution: Distribution, share: f64) -> f64 {
    let share = share.clamp(LEAST_SHARE, 1.0 - LEAST_SHARE);
    if distribution == Distribution::Exponential { -(-share).ln_1p() } else { distribution.paper(share) }
}

/// Returns the least and the greatest of the finite values, if there are any.
fn extremes(values: impl Iterator<Item = f64>) -> Option<[f64; 2]> {
    let spans = values.filter(|value| value.is_finite()).map(|value| [value; 2]);
    spans.reduce(|[least, greatest], [value, _]| [least.min(value), greatest.max(value)])
}

/// Returns an axis of `log₁₀(age)` that holds two ages, with a margin.
fn log_age_axis(youngest: f64, oldest: f64, size: i32, t: Language) -> Axis {
    let [least, greatest] = [youngest, oldest].map(|age| age.max(1e-30).log10());
    let margin = (0.08 * (greatest - least)).max(1e-3);
    let (left, right) = (least - margin, greatest + margin);
    let mut ticks = Vec::new();
    for multiple in AGE_MULTIPLES {
        for power in left.floor() as i32..=right as i32 {
            let age = multiple * 10f64.powi(power);
            ticks.push((age.log10(), t.axis_tick(age, age)));
        }
    }
    // So narrow a range may hold no round age, so its middle gets a tick.
    if right - left < 0.2 {
        let middle = left.midpoint(right);
        ticks.push((middle, t.number(10f64.powf(middle))));
    }
    Axis::picked(left..right, ticks.into_iter(), room(size), |label| width(label) + 16)
}
