//! A tree's results: against time, by importance, and on the risk matrix.

use crate::base::label::Language;
use crate::engine::fault_tree::Course;
use crate::kit::figure::bars::{Bar, Bars};
use crate::kit::figure::canvas::{ACCENT, Svg, WARNING};
use crate::kit::figure::legend::Stroke;
use crate::kit::figure::lines::{Lines, Series};
use crate::risk::figures::plot::cuts_figure;
use crate::risk::figures::risk_matrix::matrix_with;
use crate::risk::matrix::ClassicRisk;
use crate::risk::quantity::Measure;
use crate::studies::tree::analysis::{Built, Measures, Results, Subject};

/// `None` for a result that is crisp.
pub fn membership_of(results: &Results, subject: Subject, title: &str, size: i32, t: Language) -> Option<Svg> {
    let (fuzzy, _) = results.get(subject)?.decisive().vague.as_ref()?;
    let limit =
        if let Subject::Total(outcome) = subject { results.built.tree.outcomes[outcome].tolerable } else { None };
    Some(cuts_figure(title, (Some(fuzzy.mode), &fuzzy.cuts), results.built.measure(subject), limit, size, t))
}

pub fn course_figure(title: &str, course: &Course, measure: Measure, size: i32, t: Language) -> Svg {
    let Course { average, peak, curve } = course;
    let unit = if measure == Measure::Frequency { t.frequency_per_year() } else { t.probability() };
    let end = curve.last().map_or(1.0, |&[hour, _]| hour * (1.0 + 1e-9));
    let shown = |value: f64| t.measured(value, measure);
    let mut lines = Lines::plain(title, (t.hours_axis(), end), (unit, (0.0, 1.08 * peak[1])), (size, 220), t);
    lines.series = vec![
        Series::new(&format!("{} {}", t.peak_column(), shown(peak[1])), ACCENT, Stroke::Line(0), curve.iter().copied()),
        Series::new(
            &t.on_average(&shown(average.value)),
            WARNING,
            Stroke::Line(1),
            [0.0, end].map(|hour| [hour, average.value]),
        ),
    ];
    let tip = |hour: f64| {
        let [hour, value] = curve[curve.partition_point(|&[at, _]| at < hour).min(curve.len() - 1)];
        t.at_hour(&t.number(hour), &shown(value))
    };
    lines.draw(size, Some(&tip))
}

/// The events with the largest share, of the result or else of its vagueness.
pub fn shares_figure(built: &Built, measures: &[Measures], of_vagueness: bool, size: i32, t: Language) -> Svg {
    let bar = |measured: &Measures| {
        let value = if of_vagueness { measured.vagueness } else { measured.criticality }?;
        let (_, code, label) = built.named(measured.event);
        let label = format!("{code} {}", label.get(t)).trim_end().to_owned();
        (value > 0.0).then(|| Bar { label, value, text: t.percent(value), ..Bar::default() })
    };
    let mut bars: Vec<Bar> = measures.iter().filter_map(bar).collect();
    bars.sort_by(|p, q| q.value.total_cmp(&p.value));
    let title = if of_vagueness { t.share_of_vagueness() } else { t.criticality() };
    Bars {
        title,
        axis: title,
        top: bars.first().map_or(1.0, |largest| largest.value),
        legend: Vec::new(),
        bars,
        most: 12,
    }
    .draw(size, t)
}

pub fn outcomes_figure(results: &Results, size: i32, t: Language) -> Svg {
    let tree = &results.built.tree;
    let spot = |outcome: usize| {
        let risk = ClassicRisk::of(
            &tree.matrix,
            results.get(Subject::Total(outcome))?.decisive().value,
            tree.outcomes[outcome].impact?,
        );
        Some((risk.classes, format!("●\u{a0}{}", tree.outcomes[outcome].code)))
    };
    matrix_with(&tree.matrix, &Vec::from_iter(results.built.totals().filter_map(spot)), "", size, t)
}
