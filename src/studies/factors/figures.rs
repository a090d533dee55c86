//! The figures of a factors study.

use super::analysis::{Assessment, Factor, Inspected, Standard};
use crate::base::label::Language;
use crate::engine::human::factors::Class;
use crate::kit::figure::bars::{Bar, Bars};
use crate::kit::figure::canvas::{Svg, WARNING};
use crate::kit::figure::heat_map::{HeatCell, HeatMap};
use crate::kit::figure::legend::{Swatch, Tone};

fn name(standard: &Standard, factor: &Factor, t: Language) -> String {
    t.item_name(&standard.judged.judgement.items[factor.row])
}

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
        key: Some(standard.judged.judgement.items[factor.row].id.0),
        tone: tone(factor.class),
        cumulative: Some(factor.cumulative),
        ..Bar::default()
    };
    let classes = [(Class::A, t.class_a()), (Class::B, t.class_b()), (Class::C, t.class_c())];
    let legend = classes
        .map(|(class, name)| (Swatch::Bar(tone(class)), name))
        .into_iter()
        .chain([(Swatch::Line, t.cumulative_share())]);
    let bars = standard.factors.iter().map(bar).collect();
    Bars { title: t.pareto_of_factors(), axis: t.weight_in_standard(), top: 1.0, legend: legend.collect(), bars, most }
        .draw(size, t)
}

pub fn inspector_figure(standard: &Standard, inspected: &Inspected, most: usize, size: i32, t: Language) -> Svg {
    let bar = |(index, (factor, rating)): (usize, (&Factor, &Option<f64>))| {
        let is_gap = inspected.gaps.contains(&index);
        let text = rating.map_or_else(|| "–".to_owned(), |rating| t.decimals(rating, 2));
        Bar {
            label: name(standard, factor, t),
            value: rating.unwrap_or(0.0),
            text: format!("{}{text} / {}", if is_gap { "! " } else { "" }, t.decimals(factor.weight, 2)),
            tone: if is_gap { Tone::Warning } else { Tone::Medium },
            marker: Some(factor.weight),
            ..Bar::default()
        }
    };
    let legend = vec![
        (Swatch::Bar(Tone::Medium), t.rating()),
        (Swatch::Score, t.standard()),
        (Swatch::Bar(Tone::Warning), t.marked_gap()),
    ];
    let bars = standard.factors.iter().zip(&inspected.ratings).enumerate().map(bar).collect();
    Bars {
        title: &t.against_standard(&inspected.person.code),
        axis: t.rating_and_weight(),
        top: 1.0,
        legend,
        bars,
        most,
    }
    .draw(size, t)
}

pub fn ratings_figure(assessment: &Assessment, most: usize, size: i32, t: Language) -> Svg {
    let Assessment { standard, inspectors, .. } = assessment;
    let span = (1.0 - assessment.lowest_rating()).max(f64::MIN_POSITIVE);
    let row = |(index, factor): (usize, &Factor)| {
        let cell = |(column, inspected): (usize, &Inspected)| {
            let value = inspected.ratings[index]?;
            Some(HeatCell { column, heat: (1.0 - value) / span, value, outlined: inspected.gaps.contains(&index) })
        };
        (
            format!("{} · {}", t.class(factor.class), name(standard, factor, t)),
            inspectors.iter().enumerate().filter_map(cell).collect(),
        )
    };
    let left_out = standard.factors.len().saturating_sub(most);
    HeatMap {
        title: t.ratings_map(),
        colour: WARNING,
        legend: [t.fully_met(), t.worst_met(), t.critical_gap()],
        axes: [t.class_and_factor(), t.inspector_column()],
        columns: inspectors.iter().map(|inspected| inspected.person.code.as_str()).collect(),
        rows: standard.factors.iter().enumerate().take(most).map(row).collect(),
        written: &|rating| t.decimals(rating, 2),
        note: (left_out > 0).then(|| t.not_drawn(&t.n_items(left_out))),
    }
    .draw(size)
}

/// `gains` are by the factor's index in the standard.
pub fn gains_figure(standard: &Standard, gains: &[(usize, f64)], most: usize, size: i32, t: Language) -> Svg {
    let bar = |&(index, value): &(usize, f64)| {
        let label = name(standard, &standard.factors[index], t);
        let text = format!("+{}", t.number(value));
        Bar { label, value, text, ..Bar::default() }
    };
    let top = gains.first().map_or(1.0, |&(_, gain)| gain);
    let bars = gains.iter().map(bar).collect();
    Bars { title: t.improve_first(), axis: t.attainment_won(), top, legend: Vec::new(), bars, most }.draw(size, t)
}
