//! An axis of dates, whose ticks fall on the starts of days, months or years.

use std::ops::Range;

use super::axis::Axis;
use super::lettering::width;
use crate::base::date::Day;
use crate::base::label::Language;

/// How far apart the ticks are.
#[derive(Clone, Copy)]
enum Step {
    Days(u16),
    Months(u16),
    Years(u16),
}

const STEPS: [Step; 15] = {
    use Step::{Days, Months, Years};
    [
        Days(1),
        Days(2),
        Days(7),
        Days(14),
        Months(1),
        Months(2),
        Months(3),
        Months(6),
        Years(1),
        Years(2),
        Years(5),
        Years(10),
        Years(20),
        Years(50),
        Years(100),
    ]
};

/// The pixels that are left free between two labels.
const LABEL_GAP: i32 = 20;

impl Step {
    /// The least number of days between two ticks.
    fn days(self) -> f64 {
        match self {
            Self::Days(count) => f64::from(count),
            Self::Months(count) => 28.0 * f64::from(count),
            Self::Years(count) => 365.0 * f64::from(count),
        }
    }

    fn falls_on(self, day: Day) -> bool {
        let [year, month, day_of_month] = day.parts();
        match self {
            Self::Days(count) => day.number() % f64::from(count) == 0.0,
            Self::Months(count) => day_of_month == 1 && (month - 1).is_multiple_of(count),
            Self::Years(count) => day_of_month == 1 && month == 1 && year.is_multiple_of(count),
        }
    }

    fn label(self, day: Day, t: Language) -> String {
        let [year, month, day_of_month] = day.parts();
        let month = String::from_iter(t.months().split(' ').skip(usize::from(month - 1)).flat_map(str::chars).take(3));
        match self {
            Self::Days(_) => format!("{day_of_month} {month} {year}"),
            Self::Months(_) => format!("{month} {year}"),
            Self::Years(_) => year.to_string(),
        }
    }
}

impl Axis {
    /// An axis whose values are days since the start of `first_day`, with as many ticks as `pixels` has room for.
    pub fn of_dates(first_day: Day, range: Range<f64>, pixels: i32, t: Language) -> Self {
        let pixels_per_day = f64::from(pixels) / (range.end - range.start);
        let has_room =
            |step: &Step| step.days() * pixels_per_day >= f64::from(width(&step.label(first_day, t)) + LABEL_GAP);
        let step = STEPS.into_iter().find(has_room).unwrap_or(Step::Years(200));
        let days =
            (range.start as u32..=range.end as u32).map(|count| (f64::from(count), first_day.after(count.into())));
        let ticks = days.filter(|&(_, day)| step.falls_on(day)).map(|(value, day)| (value, step.label(day, t)));
        Self::picked(range, ticks, pixels, width)
    }
}

#[cfg(test)]
mod tests {
    use plotters::coord::ranged1d::{Ranged, ValueFormatter};

    use super::*;

    fn labels(days: f64, pixels: i32, t: Language) -> Vec<String> {
        let axis = Axis::of_dates("2019-01-01".parse().unwrap(), 0.0..days, pixels, t);
        axis.key_points(100_usize).iter().map(|value| axis.format_ext(value)).collect()
    }

    #[test]
    fn ticks_fall_on_round_dates_and_thin_out_on_a_phone() {
        assert_eq!(labels(2192.0, 600, Language::English), ["2019", "2020", "2021", "2022", "2023", "2024", "2025"]);
        assert_eq!(labels(2192.0, 240, Language::English), ["2020", "2022", "2024"]);
        assert_eq!(labels(200.0, 200, Language::Portuguese), ["jan 2019", "abr 2019", "jul 2019"]);
        assert_eq!(labels(1.0, 200, Language::English), ["1 Jan 2019", "2 Jan 2019"]);
    }
}
