//! An estimate's figures: ranges one under the other on a question's axis, and the experts' weights.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::base::label::Language;
use crate::base::sorting::OrderBy;
use crate::judgement::estimates::analysis::Pooled;
use crate::judgement::estimates::{Question, Scale};
use crate::kit::figure::axis::{Axis, FOOT, Margins, Spacing, chart};
use crate::kit::figure::bars::{Bar, Bars};
use crate::kit::figure::canvas::{ANSWER, Canvas, INK, MUTED, lettering};
use crate::kit::figure::legend::{Legend, Stroke, Swatch, Tone, answer_dot, score_line};
use crate::kit::figure::lettering::truncate;
use crate::kit::figure::{Svg, text_width};

const ROW_HEIGHT: i32 = 26;
const TRUTH_LINE: Stroke = Stroke::Line(1);

/// One bar of a figure, from a low value to a high one.
pub struct Range {
    pub label: String,
    pub ends: [f64; 2],
    pub median: Option<f64>,
    pub mean: Option<f64>,
    /// The text at the right edge.
    pub text: String,
    pub tone: Tone,
}

/// Ranges of answers to one question.
pub struct Ranges<'a> {
    pub title: String,
    pub question: &'a Question,
    pub ranges: Vec<Range>,
    /// What the bars of each tone are.
    pub legend: Vec<(Tone, String)>,
    /// What the texts at the right edge are.
    pub text_heading: &'static str,
    /// What is not drawn, in words.
    pub left_out: Option<String>,
}

impl Ranges<'_> {
    fn place_of(&self, value: f64) -> f64 {
        match self.question.scale {
            Scale::Linear => value,
            Scale::Logarithmic => value.log10(),
        }
    }

    fn truth(&self) -> Option<f64> {
        self.question.truth.filter(|_| self.question.fault_of_truth().is_none())
    }

    fn axis(&self, pixels: i32, t: Language) -> Axis {
        let values = self.ranges.iter().flat_map(|range| range.ends.into_iter().chain(range.mean)).chain(self.truth());
        let widen = |(low, high): (f64, f64), place: f64| (low.min(place), high.max(place));
        let (low, high) = values.map(|value| self.place_of(value)).fold((f64::INFINITY, f64::NEG_INFINITY), widen);
        let (low, high) = (low - 0.04 * (high - low), high + 0.04 * (high - low));
        let unit = self.question.unit.text(t);
        let title =
            if unit.is_empty() { self.question.code.clone() } else { format!("{} ({unit})", self.question.code) };
        if self.question.scale == Scale::Linear {
            return Axis::of_scale((low, high), Spacing::Linear, pixels, t).titled(&title);
        }
        let title = format!("{title}, {}", t.estimate_log_axis());
        if !(0.2..4.0).contains(&(high - low)) {
            return Axis::of_scale((low, high), Spacing::LogProbability, pixels, t).titled(&title);
        }
        // Over a few decades, round values are easier to read than powers of ten.
        let largest = 10f64.powf(high);
        let times =
            |factor: f64| (low.floor() as i32..=high.floor() as i32).map(move |power| factor * 10f64.powi(power));
        let factors: &[f64] = if high - low < 1.0 { &[1.0, 5.0, 2.0, 3.0, 7.0, 1.5] } else { &[1.0, 5.0, 2.0] };
        let ticks =
            factors.iter().flat_map(|&factor| times(factor)).map(|value| (value.log10(), t.axis_tick(value, largest)));
        Axis::picked(low..high, ticks, pixels, |label| text_width(label) + 20).titled(&title)
    }

    pub fn draw(&self, width: i32, t: Language) -> Svg {
        if self.ranges.is_empty() {
            return Canvas::draw(&self.title, (width, ROW_HEIGHT), |_, area| {
                area.draw_text(t.estimate_no_answer(), &lettering(&MUTED, HPos::Left), (4, ROW_HEIGHT / 2))
            });
        }
        let widest =
            |text: fn(&Range) -> &str| self.ranges.iter().map(|range| text_width(text(range))).max().unwrap_or(0);
        let label_width = widest(|range| &range.label).min(width / 3);
        let text_room = widest(|range| &range.text).max(text_width(self.text_heading)) + 16;
        let axis = self.axis(width - label_width - 16 - text_room, t);

        let mut entries = Vec::from_iter(self.legend.iter().map(|(tone, name)| (Swatch::Bar(*tone), name.as_str())));
        entries.extend(
            self.ranges.iter().any(|range| range.median.is_some()).then_some((Swatch::Score, t.estimate_median())),
        );
        entries
            .extend(self.ranges.iter().any(|range| range.mean.is_some()).then_some((Swatch::Line, t.estimate_mean())));
        entries.extend(self.truth().map(|_| (Swatch::Series(ANSWER, TRUTH_LINE), t.estimate_truth())));
        let legend = Legend::new(entries, width);
        let (left, right) = ((label_width + 16).max(axis.overhang()), text_room.max(axis.overhang()));
        let margins = Margins { left, top: legend.height() + 14, right };
        let plot_height = ROW_HEIGHT * self.ranges.len() as i32 + 4;
        let bottom = margins.top + plot_height + FOOT;
        let note_height = if self.left_out.is_some() { 20 } else { 0 };

        Canvas::draw(&self.title, (width, bottom + note_height), |canvas, area| {
            legend.draw(canvas, area)?;
            area.draw_text(self.text_heading, &lettering(&MUTED, HPos::Right), (width - 6, margins.top - 6))?;
            let above_note = area.clone().shrink((0, 0), (width, bottom));
            let chart = chart(&above_note, margins, axis, Axis::unmarked(plot_height))?;
            let x = |value: f64| chart.backend_coord(&(self.place_of(value), 0.0)).0;
            for (range, top) in self.ranges.iter().zip((margins.top..).step_by(ROW_HEIGHT as usize)) {
                let ([low, high], middle) = (range.ends, top + ROW_HEIGHT / 2);
                canvas.mark(&range.tip(self.text_heading, t), None, || {
                    canvas.band(top, ROW_HEIGHT);
                    area.draw_text(&truncate(&range.label, label_width), &lettering(&INK, HPos::Left), (4, middle))?;
                    area.draw_text(&range.text, &lettering(&INK, HPos::Right), (width - 6, middle))?;
                    let corners = [(x(low), middle - 6), (x(high).max(x(low) + 2), middle + 7)];
                    area.draw(&Rectangle::new(corners, range.tone.fill()))?;
                    if let Some(median) = range.median {
                        score_line(area, x(median), middle - 9, middle + 9)?;
                    }
                    range.mean.map_or(Ok(()), |mean| answer_dot(area, (x(mean), middle), 4))
                })?;
            }
            if let Some(truth) = self.truth() {
                let ends = [(x(truth), margins.top), (x(truth), margins.top + plot_height)];
                TRUTH_LINE.draw(canvas, area, ANSWER, &ends)?;
            }
            if let Some(left_out) = &self.left_out {
                let note = truncate(&t.not_drawn(left_out), width - 8);
                area.draw_text(&note, &lettering(&MUTED, HPos::Left), (4, bottom + 8))?;
            }
            Ok(())
        })
    }
}

impl Range {
    fn tip(&self, text_heading: &str, t: Language) -> String {
        let [low, high] = self.ends.map(|end| t.as_typed(end));
        let mut parts = vec![format!("{}: {}", self.label, t.estimate_between(&low, &high))];
        parts.extend(self.median.map(|median| format!("{} {}", t.estimate_median(), t.as_typed(median))));
        parts.extend(self.mean.map(|mean| format!("{} {}", t.estimate_mean(), t.number(mean))));
        if self.mean.is_none() && !self.text.is_empty() {
            parts.push(format!("{text_heading} {}", self.text));
        }
        parts.join(". ")
    }
}

/// A weight in a few characters, however small it is.
fn share_text(share: f64, t: Language) -> String {
    if share > 0.0 && share < 0.001 { format!("< {}%", t.exact(0.1)) } else { t.percent(share) }
}

/// The pool's range on a question, and under it those of the `most` experts who have the most weight.
pub fn answers_figure(pooled: &Pooled, row: usize, most: usize, width: i32, t: Language) -> Svg {
    let (question, levels, weights) =
        (&pooled.estimates.questions[row], &pooled.estimates.levels, &pooled.pool.weights);
    let answer = pooled.pool.answers[row].as_ref();
    let ends = |values: &[f64]| [values[0], values[values.len() - 1]];
    let mut ranges = Vec::from_iter(answer.map(|answer| Range {
        label: t.estimate_pool().to_owned(),
        ends: ends(&answer.quantiles),
        median: Some(answer.spread.median),
        mean: question.truth.is_none().then_some(answer.spread.mean),
        text: String::new(),
        tone: Tone::Medium,
    }));
    let mut given = Vec::from_iter(&pooled.elicitation.questions[row].answers);
    given.order_by(|first, second| weights[second.expert].total_cmp(&weights[first.expert]));
    let middle = levels.iter().position(|&level| level == 50.0);
    ranges.extend(given.iter().take(most).map(|given| Range {
        label: pooled.experts[given.expert].code.clone(),
        ends: ends(&given.quantiles),
        median: middle.map(|level| given.quantiles[level]),
        mean: None,
        text: share_text(answer.map_or(0.0, |answer| weights[given.expert] / answer.weight), t),
        tone: Tone::Light,
    }));
    let [low, high] = ends(levels).map(|level| t.estimate_level(level));
    let named = |name: &str| format!("{name}, {}", t.estimate_between(&low, &high));
    let figure = Ranges {
        title: question.name(t),
        question,
        ranges,
        legend: vec![(Tone::Medium, named(t.estimate_pool())), (Tone::Light, named(t.expert_column()))],
        text_heading: t.weight_column(),
        left_out: (given.len() > most).then(|| t.n_experts(given.len() - most)),
    };
    figure.draw(width, t)
}

/// The weights of the `most` experts who have the most. A bar's key is its expert's id.
pub fn weights_figure(pooled: &Pooled, most: usize, width: i32, t: Language) -> Svg {
    let equal = 1.0 / pooled.experts.len() as f64;
    let mut bars = Vec::new();
    for (expert, &weight) in pooled.experts.iter().zip(&pooled.pool.weights) {
        let (label, text) = (expert.code.clone(), share_text(weight, t));
        bars.push(Bar { label, value: weight, text, key: Some(expert.id.0), marker: Some(equal), ..Bar::default() });
    }
    bars.order_by(|first, second| second.value.total_cmp(&first.value));
    let legend = vec![
        (Swatch::Bar(Tone::Strong), t.estimate_weighting(pooled.pool.weighting)),
        (Swatch::Score, t.estimate_equal_share()),
    ];
    let top = (1.1 * pooled.pool.weights[pooled.pool.heaviest()]).min(1.0);
    Bars { title: t.estimate_each_weight(), axis: t.weight_column(), top, legend, bars, most }.draw(width, t)
}
