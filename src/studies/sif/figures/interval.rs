//! The PFD against a test interval that all subsystems share, over the bands of the levels.

use plotters::style::{Color, RGBColor};

use crate::base::label::Language;
use crate::base::unit::Unit;
use crate::engine::sif::{LongestInterval, Sil, Subsystem, longest_interval};
use crate::engine::value::HOURS_PER_YEAR;
use crate::kit::figure::axis::{Axis, FOOT, Margins, Spacing, chart};
use crate::kit::figure::canvas::{ACCENT, ANSWER, Canvas, Drawn, INK, MUTED, WARNING};
use crate::kit::figure::legend::{Legend, Stroke, Swatch};
use crate::kit::figure::shapes::{Anchor, Font, Piece, draw_pieces};
use crate::kit::figure::{Frame, Svg};
use crate::studies::sif::assessment::Verified;
use crate::studies::sif::units::hours_in;

/// A curve is drawn as this many straight pieces.
const PIECES: u8 = 120;
/// The plot is covered by this many strips, each with a tip.
const STRIPS: i32 = 20;
/// The room at the right of the plot, for the names of the bands.
const BAND_NAMES: i32 = 42;
/// No axis goes below this power of ten, so a PFD of 0 has a place.
const LOWEST_POWER: f64 = -9.0;

/// Points of the form `[hours, PFD]`, which are drawn alike and share an entry in the legend.
struct Trace {
    name: String,
    colour: RGBColor,
    stroke: Stroke,
    points: Vec<[f64; 2]>,
}

/// The plot's place, and what its edges stand for.
struct Plot {
    frame: Frame,
    /// The interval at its right edge, in hours.
    horizon: f64,
    /// The powers of ten at its bottom and its top.
    powers: (f64, f64),
}

impl Plot {
    fn pixel(&self, [hours, pfd]: [f64; 2]) -> (f64, f64) {
        let frame = self.frame;
        (
            Axis::place(&(0.0..self.horizon), hours, (frame.left, frame.right())),
            Axis::place(&(self.powers.0..self.powers.1), power_of(pfd), (frame.bottom(), frame.top)),
        )
    }

    /// Shades every other level's band, and names each beside the plot.
    fn draw_bands(&self, canvas: &Canvas, t: Language) {
        for sil in Sil::LEVELS {
            let [top, bottom] = [sil.ceiling(), sil.floor()].map(|pfd| self.pixel([0.0, pfd]).1.round() as i32);
            if bottom - top < 14 {
                continue;
            }
            if sil.level() % 2 == 0 {
                let corners = [(self.frame.left, top), (self.frame.right(), bottom)];
                canvas.rectangles([corners].into_iter(), MUTED.mix(0.08));
            }
            let at = (self.frame.right() + 6, (top + bottom) / 2);
            draw_pieces(canvas, &[Piece::text(&t.sif_level(sil), at, Anchor::Start, Font::plain(12, MUTED))], (0, 0));
        }
    }

    fn draw_tips(&self, canvas: &Canvas, tip: &dyn Fn(f64) -> String) -> Drawn {
        let Frame { left, width, .. } = self.frame;
        for strip in 0..STRIPS {
            let hours = self.horizon * (f64::from(strip) + 0.5) / f64::from(STRIPS);
            canvas.mark(&tip(hours), None, || {
                canvas.catcher(Frame { left: left + width * strip / STRIPS, width: width / STRIPS + 1, ..self.frame });
                Ok(())
            })?;
        }
        Ok(())
    }
}

fn power_of(pfd: f64) -> f64 {
    pfd.log10().max(LOWEST_POWER)
}

/// The function's PFD at one interval for all, as `of_subsystem` gives each part.
fn pfd_at(verified: Verified, hours: f64, of_subsystem: fn(&Subsystem, f64) -> f64) -> f64 {
    verified.achieved.subsystems.iter().map(|subsystem| of_subsystem(&subsystem.numbers, hours)).sum::<f64>().min(1.0)
}

fn traces(verified: Verified, horizon: f64, t: Language) -> Vec<Trace> {
    let trace = |name: &str, colour, stroke, points| Trace { name: name.to_owned(), colour, stroke, points };
    let curve = |of_subsystem: fn(&Subsystem, f64) -> f64| -> Vec<[f64; 2]> {
        let intervals = (1..=PIECES).map(|step| horizon * f64::from(step) / f64::from(PIECES));
        intervals.map(|hours| [hours, pfd_at(verified, hours, of_subsystem)]).collect()
    };
    let mut traces = vec![trace("PFDavg", ACCENT, Stroke::Line(0), curve(Subsystem::likeliest_pfd_at))];
    if !verified.achieved.pfd.is_crisp() {
        traces.push(trace(t.sif_at_worst(), ANSWER, Stroke::Line(3), curve(Subsystem::highest_pfd_at)));
    }
    if let Some(target) = verified.asked.target.filter(|_| verified.asked.unreachable().is_none()) {
        traces.push(trace(
            t.sif_target(),
            WARNING,
            Stroke::Line(1),
            vec![[0.0, target.pfd()], [horizon, target.pfd()]],
        ));
    }
    let all = Vec::from_iter(verified.achieved.subsystems.iter().map(|subsystem| &subsystem.numbers));
    if let LongestInterval::AtValidity(hours) = longest_interval(&all, f64::INFINITY)
        && hours <= horizon
    {
        traces.push(trace(t.sif_validity_line(), MUTED, Stroke::Line(2), vec![[hours, 0.0], [hours, 1.0]]));
    }
    if let Some(hours) = verified.longest_together().and_then(LongestInterval::hours) {
        let name = format!("{}: {}", t.sif_longest_column(), t.sif_planned_interval(hours));
        let point = [hours, pfd_at(verified, hours, Subsystem::highest_pfd_at)];
        traces.push(trace(&name, INK, Stroke::Crosses, vec![point]));
    }
    traces
}

/// An interval well past the longest that meets the target, and past those in use.
fn horizon(verified: Verified) -> f64 {
    let in_use = verified.achieved.subsystems.iter().map(|subsystem| subsystem.numbers.design.test_interval);
    1.5 * in_use.chain(verified.longest_together().and_then(LongestInterval::hours)).fold(1.0, f64::max)
}

/// Whole decades that hold the curves and the target.
fn powers(verified: Verified, horizon: f64) -> (f64, f64) {
    let target = verified.asked.target.map(|target| target.pfd());
    let lowest = pfd_at(verified, horizon / f64::from(PIECES), Subsystem::likeliest_pfd_at);
    let highest = pfd_at(verified, horizon, Subsystem::highest_pfd_at);
    let top = (power_of(highest.max(target.unwrap_or(0.0))) + 0.02).ceil().min(0.0);
    let bottom = (power_of(lowest.min(target.unwrap_or(1.0))) - 0.02).floor();
    (bottom.min(top - 2.0), top)
}

pub fn interval_figure(verified: Verified, width: i32, t: Language) -> Svg {
    let horizon = horizon(verified);
    let (powers, traces) = (powers(verified, horizon), traces(verified, horizon, t));
    let height = (width / 2).clamp(220, 320);
    let y_axis = Axis::of_scale(powers, Spacing::LogProbability, height, t).titled("PFDavg");
    let left = y_axis.widest_label() + 34;
    let plot_width = width - left - BAND_NAMES;
    let unit = if horizon > 3.0 * HOURS_PER_YEAR { Unit::Years } else { Unit::Months };
    let x_axis = Axis::of_values(horizon / hours_in(unit), &t.in_unit(t.sif_test_interval(), unit), plot_width, t);
    let entries = traces.iter().map(|trace| (Swatch::Series(trace.colour, trace.stroke), trace.name.as_str()));
    let legend = Legend::new(entries, width);
    let frame = Frame { left, top: legend.height() + 10, width: plot_width, height };
    let plot = Plot { frame, horizon, powers };
    let tip = |hours: f64| {
        format!("{}: {}", t.sif_planned_interval(hours), t.number(pfd_at(verified, hours, Subsystem::likeliest_pfd_at)))
    };

    Canvas::draw(t.sif_interval_figure(), (width, frame.bottom() + FOOT), |canvas, area| {
        legend.draw(canvas, area)?;
        plot.draw_bands(canvas, t);
        chart(area, Margins { left, top: frame.top, right: BAND_NAMES }, x_axis, y_axis)?;
        for trace in &traces {
            let pixels = Vec::from_iter(trace.points.iter().map(|&point| plot.pixel(point)));
            trace.stroke.draw(canvas, area, trace.colour, &pixels)?;
        }
        plot.draw_tips(canvas, &tip)
    })
}
