//! The figures of a factors study.

use super::analysis::{Assessment, Factor, Improvement, InspectorResult, Standard};
use crate::base::label::Language;
use crate::engine::human::factors::{Class, Verdict};
use crate::kit::figure::bars::{Bar, Bars};
use crate::kit::figure::canvas::{Svg, WARNING};
use crate::kit::figure::heat_map::{HeatCell, HeatLegend, HeatMap};
use crate::kit::figure::legend::{Swatch, Tone};

fn name(standard: &Standard, factor: &Factor, t: Language) -> String {
    t.item_mention(standard.item(factor))
}

/// The factors' weights, the heaviest first, shaded by class, with their running share. At most `most` are drawn.
pub fn pareto_figure(standard: &Standard, most: usize, size: i32, t: Language) -> Svg {
    let tone = |class: Class| match class {
        Class::A => Tone::Strong,
        Class::B => Tone::Medium,
        Class::C => Tone::Light,
    };
    let bar = |factor: &Factor| Bar {
        label: name(standard, factor, t),
        value: factor.weight,
        text: format!("{} {}", t.number(factor.weight), t.class(factor.class)),
        key: Some(standard.item(factor).id.0),
        tone: tone(factor.class),
        cumulative: Some(factor.cumulative),
        ..Bar::default()
    };
    let classes = [(Class::A, t.class_a()), (Class::B, t.class_b()), (Class::C, t.class_c())];
    let mut legend = Vec::from(classes.map(|(class, name)| (Swatch::Bar(tone(class)), name)));
    legend.push((Swatch::Line, t.cumulative_share()));
    let bars = standard.factors.iter().map(bar).collect();
    Bars { title: t.pareto_of_factors(), axis: t.weight_in_standard(), top: 1.0, legend, bars, most }.draw(size, t)
}

/// Each inspector's attainment, the lowest first, with a marker at the level of acceptance.
pub fn attainment_figure(assessment: &Assessment, most: usize, size: i32, t: Language) -> Svg {
    let level = assessment.standard.limits.acceptance.get();
    let bar = |inspector: usize| {
        let InspectorResult { person, fit, verdict, gaps, .. } = &assessment.inspectors[inspector];
        let mut text = format!("{} · {}", t.number(fit.attainment()), t.verdict(*verdict));
        if !gaps.is_empty() {
            text += &format!(" · {}", t.n_gaps(gaps.len()));
        }
        Bar {
            label: t.inspector_named(&t.person(person)),
            value: fit.attainment(),
            text,
            key: Some(person.id.0),
            tone: if *verdict == Verdict::Met { Tone::Medium } else { Tone::Warning },
            marker: Some(level),
            ..Bar::default()
        }
    };
    let bars: Vec<Bar> = assessment.lowest_first().into_iter().map(bar).collect();
    let level_name = format!("{}: {}", t.acceptance_level(), t.exact(level));
    let mut legend = vec![(Swatch::Score, level_name.as_str())];
    if bars.iter().any(|bar| bar.tone == Tone::Warning) {
        legend.push((Swatch::Bar(Tone::Warning), t.not_met_or_incomplete()));
    }
    Bars { title: t.attainment_of_workplaces(), axis: t.attainment(), top: 1.0, legend, bars, most }.draw(size, t)
}

/// An inspector's rating of each factor, with a marker at the factor's weight. A blank rating has no bar.
pub fn inspector_figure(assessment: &Assessment, inspector: usize, most: usize, size: i32, t: Language) -> Svg {
    let (standard, result) = (&assessment.standard, &assessment.inspectors[inspector]);
    let bar = |(index, (factor, rating)): (usize, (&Factor, &Option<f64>))| {
        let is_gap = result.gaps.contains(&index);
        let text = result.terms[index].map_or(t.not_rated(), |term| assessment.terms[term].name(t));
        Bar {
            label: name(standard, factor, t),
            value: rating.unwrap_or(0.0),
            text: if is_gap { format!("! {text}") } else { text.to_owned() },
            tone: if is_gap { Tone::Warning } else { Tone::Medium },
            marker: Some(factor.weight),
            ..Bar::default()
        }
    };
    let legend = vec![
        (Swatch::Bar(Tone::Medium), t.rating()),
        (Swatch::Score, t.weight_of_factor()),
        (Swatch::Bar(Tone::Warning), t.marked_gap()),
    ];
    let bars = standard.factors.iter().zip(&result.ratings).enumerate().map(bar).collect();
    Bars { title: &t.against_standard(&result.person.code), axis: t.rating_and_weight(), top: 1.0, legend, bars, most }
        .draw(size, t)
}

/// A heat map of every inspector's ratings. The worst are darkest, and critical gaps are outlined.
pub fn ratings_figure(assessment: &Assessment, most: usize, size: i32, t: Language) -> Svg {
    let Assessment { standard, inspectors, .. } = assessment;
    let span = (1.0 - assessment.lowest_rating()).max(f64::MIN_POSITIVE);
    let row = |(index, factor): (usize, &Factor)| {
        let cell = |(column, result): (usize, &InspectorResult)| {
            let value = result.ratings[index]?;
            Some(HeatCell { column, heat: (1.0 - value) / span, value, outlined: result.gaps.contains(&index) })
        };
        let title = format!("{} · {}", t.class(factor.class), name(standard, factor, t));
        (title, inspectors.iter().enumerate().filter_map(cell).collect())
    };
    let left_out = standard.factors.len().saturating_sub(most);
    HeatMap {
        title: t.ratings_map(),
        colour: WARNING,
        legend: HeatLegend {
            palest: assessment.best_term().name(t),
            darkest: assessment.terms[0].name(t),
            outlined: t.critical_gap(),
        },
        rows_title: t.class_and_factor(),
        columns_title: t.inspector_column(),
        columns: inspectors.iter().map(|result| result.person.code.as_str()).collect(),
        rows: standard.factors.iter().enumerate().take(most).map(row).collect(),
        format: &|rating| t.decimals(rating, 2),
        note: (left_out > 0).then(|| t.not_drawn(&t.n_items(left_out))),
    }
    .draw(size)
}

/// A bar for each improvement. The first of `gains` is the largest.
pub fn gains_figure(standard: &Standard, gains: &[Improvement], most: usize, size: i32, t: Language) -> Svg {
    let bar = |&Improvement { factor, gain: value }: &Improvement| {
        let label = name(standard, &standard.factors[factor], t);
        let text = format!("+{}", t.number(value));
        Bar { label, value, text, ..Bar::default() }
    };
    let top = gains.first().map_or(1.0, |best| best.gain);
    let bars = gains.iter().map(bar).collect();
    Bars { title: t.improve_first(), axis: t.attainment_won(), top, legend: Vec::new(), bars, most }.draw(size, t)
}
