//! Whether repairs come more or less often than they did, the present rate, and the repairs of the period ahead.

use serde::{Deserialize, Serialize};

use super::counts::{count_range, poisson_mean};
use super::misfit::{Misfit, Stretch};
use super::{Estimate, Fleet, PowerLawFit, Window, Z};
use crate::engine::value::Interval;

/// With fewer repairs than this, Laplace's statistic is far from normal and the shape is next to arbitrary.
pub const LEAST_FOR_TREND: usize = 4;

/// Where no law can speak for a rise, the average's upper bound is multiplied by this. A rate that has risen steadily
/// from 0 ends at twice its average.
const UNSEEN_RISE: f64 = 2.0;

/// A steep law that is carried far ahead stops here, so that its forecast stays a number.
const MOST_REPAIRS: f64 = 1e12;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Trend {
    Worsening,
    Improving,
    /// Chance could give the change that is seen.
    Unclear,
    TooFewRepairs,
}

/// Laplace's test of whether repairs lie later or earlier in their units' windows than chance would put them.
/// Each repair is set against its own unit's window, so units with unlike rates do not mislead it.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
pub struct Laplace {
    /// `Σ t` over the repairs.
    pub sum_of_ages: f64,
    /// `Σ (S + T)/2`, which is what a steady rate expects of that sum.
    pub expected: f64,
    /// `Σ (T − S)²/12`.
    pub variance: f64,
}

impl Laplace {
    /// `None` if there are no repairs.
    fn of(fleet: &Fleet) -> Option<Self> {
        let mut test = Self::default();
        for unit in &fleet.units {
            for &age in &unit.ages {
                test.add(age, unit.window);
            }
        }
        (test.variance > 0.0).then_some(test)
    }

    /// Counts a repair of a unit that has this window.
    pub fn add(&mut self, age: f64, window: Window) {
        self.sum_of_ages += age;
        self.expected += window.start.midpoint(window.end);
        self.variance += window.length().powi(2) / 12.0;
    }

    /// The chance that a steady rate gives a statistic so far from 0, on either side.
    pub fn p_value(self) -> f64 {
        libm::erfc(self.statistic().abs() / std::f64::consts::SQRT_2)
    }

    /// U, which is standard normal under a steady rate.
    pub fn statistic(self) -> f64 {
        (self.sum_of_ages - self.expected) / self.variance.sqrt()
    }
}

/// What the present rate and the forecast rest on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Basis {
    /// The power law at the units' present ages.
    PowerLaw,
    /// The repairs over the exposure, of the whole history.
    Average,
    /// The same, of its latest stretch.
    Latest,
}

/// One way to tell the present rate.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Candidate {
    pub basis: Basis,
    /// The repairs of one unit, per unit of age.
    pub rate: Estimate,
}

/// The repairs of all units in service, in a period ahead.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Forecast {
    pub expected: f64,
    /// The counts that allow for both chance and the doubt about the rate.
    pub range: Interval,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Outlook {
    pub laplace: Option<Laplace>,
    pub trend: Trend,
    pub law: Option<PowerLawFit>,
    /// `None` without a law, or with too few repairs to judge one.
    pub misfit: Option<Misfit>,
    /// The rates that the history cannot rule out.
    pub candidates: Vec<Candidate>,
    /// The basis of the highest of them.
    pub basis: Basis,
    /// The highest of them, with bounds that hold those of all.
    pub rate: Estimate,
    pub in_service: usize,
    present_ages: Vec<f64>,
}

impl Outlook {
    /// The power law stands alone only where a trend is shown and the law fits. Otherwise the highest of the rates
    /// that the history allows is taken, so that neither luck nor a poor fit earns a kinder one.
    pub fn of(fleet: &Fleet) -> Self {
        let (laplace, law) = (Laplace::of(fleet), PowerLawFit::of(fleet));
        let trend = match laplace.map(Laplace::statistic) {
            _ if fleet.repairs() < LEAST_FOR_TREND => Trend::TooFewRepairs,
            Some(statistic) if statistic > Z => Trend::Worsening,
            Some(statistic) if statistic < -Z => Trend::Improving,
            _ => Trend::Unclear,
        };
        let usable_law = law.filter(|_| trend != Trend::TooFewRepairs);
        let present_ages = Vec::from_iter(fleet.present_ages());
        let mut outlook = Self {
            laplace,
            trend,
            law,
            misfit: usable_law.map(|law| Misfit::of(fleet, &law)),
            candidates: Vec::new(),
            basis: Basis::Average,
            rate: Estimate::with_log_error(0.0, 0.0),
            in_service: present_ages.len(),
            present_ages,
        };
        let dispersion = outlook.dispersion();
        if let Some(law) = usable_law {
            let rate = law.mean_rate(&outlook.present_ages, dispersion);
            outlook.candidates.push(Candidate { basis: Basis::PowerLaw, rate });
        }
        let latest = match outlook.misfit {
            Some(misfit) => misfit.rejects_law().then_some(misfit.latest),
            // The repairs crowd at the very end, where no law can follow them.
            None => (trend == Trend::Worsening).then(|| Stretch::very_latest(fleet)),
        };
        if let Some(latest) = latest {
            let rate = poisson_mean(latest.repairs, 1.0).times(1.0 / latest.exposure);
            outlook.candidates.push(Candidate { basis: Basis::Latest, rate });
        }
        let mut average = poisson_mean(fleet.repairs(), dispersion).times(1.0 / fleet.exposure());
        if usable_law.is_none() && fleet.repairs() > 0 {
            average.bounds[1] *= UNSEEN_RISE;
        }
        let is_left_behind = trend == Trend::Worsening
            && outlook.outlasts_bursts()
            && outlook.candidates.iter().any(|candidate| candidate.rate.value > average.value);
        if !outlook.is_trend_firm() && !is_left_behind {
            outlook.candidates.push(Candidate { basis: Basis::Average, rate: average });
        }
        outlook.take_highest();
        outlook
    }

    fn take_highest(&mut self) {
        let (mut highest, mut low, mut high) = (0.0, f64::INFINITY, 0.0_f64);
        for &Candidate { basis, rate } in &self.candidates {
            if rate.value > highest {
                (highest, self.basis) = (rate.value, basis);
            }
            (low, high) = (low.min(rate.bounds[0]), high.max(rate.bounds[1]));
        }
        self.rate = Estimate { value: highest, bounds: [low, high] };
    }

    pub fn dispersion(&self) -> f64 {
        self.misfit.map_or(1.0, |misfit| misfit.dispersion)
    }

    pub fn rejects_law(&self) -> bool {
        self.misfit.is_some_and(|misfit| misfit.rejects_law())
    }

    /// Whether there is a trend that bursts of repairs cannot explain.
    pub fn outlasts_bursts(&self) -> bool {
        self.laplace.is_some_and(|laplace| laplace.statistic().abs() > Z * self.dispersion().sqrt())
    }

    /// Whether a trend is shown, and the power law both goes its way and fits.
    pub fn is_trend_firm(&self) -> bool {
        let is_followed = self.law.is_some_and(|law| match self.trend {
            Trend::Worsening => law.shape.value > 1.0,
            Trend::Improving => law.shape.value < 1.0,
            Trend::Unclear | Trend::TooFewRepairs => false,
        });
        is_followed && self.outlasts_bursts() && !self.rejects_law()
    }

    /// The highest count that any candidate expects, and a range that holds the ranges of all. A count with the mean μ,
    /// whose logarithm has the standard error s, has the variance `φ·μ + μ²·(exp(s²) − 1)` at the dispersion φ.
    pub fn forecast(&self, period: f64) -> Forecast {
        let mut forecast = Forecast { expected: 0.0, range: [f64::INFINITY, 0.0] };
        for Candidate { basis, rate } in &self.candidates {
            let mean = match (basis, self.law) {
                (Basis::PowerLaw, Some(law)) => law.expected_ahead(&self.present_ages, period, self.dispersion()),
                _ => rate.times(self.in_service as f64 * period),
            };
            // Past an error of 1, a wider spread would only pile the counts up at 0, and so lower the range's top.
            let doubt = mean.log_error().min(1.0).powi(2).exp_m1();
            let expected = mean.value.min(MOST_REPAIRS);
            let [low, high] = count_range(expected, self.dispersion() * expected + expected * expected * doubt);
            forecast.expected = forecast.expected.max(expected);
            forecast.range = [forecast.range[0].min(low), forecast.range[1].max(high)];
        }
        forecast
    }
}
