//! A procedure's outcome under each inspector's conditions.

use crate::base::label::Language;
use crate::kit::figure::bars::{Bar, Bars};
use crate::kit::figure::canvas::Svg;
use crate::kit::figure::legend::{Swatch, Tone};
use crate::studies::procedure::analysis::conditions::ResultsByInspector;

/// A bar for each inspector, the worst first, with a marker at the outcome as it was judged.
pub fn conditions_figure(results: &ResultsByInspector, most: usize, size: i32, t: Language) -> Svg {
    let model = results.model();
    let bar = |inspector: usize| {
        let person = results.person(inspector);
        let chance = results.outcome_under(inspector);
        Bar {
            label: t.inspector_named(&t.person(person)),
            value: chance.mode(),
            text: t.chance(chance.mode()),
            key: Some(person.id.0),
            tone: Tone::Medium,
            marker: Some(results.outcome_as_judged().mode()),
            interval: Some([chance.low(), chance.high()]),
            cumulative: None,
        }
    };
    let bars: Vec<Bar> = results.worst_first().into_iter().map(bar).collect();
    let top = (0..bars.len()).map(|inspector| results.outcome_under(inspector).high()).fold(0.0, f64::max);
    let legend = vec![
        (Swatch::Bar(Tone::Medium), t.under_conditions()),
        (Swatch::Whisker, t.low_to_high()),
        (Swatch::Score, t.as_judged()),
    ];
    let axis = t.chance_of_step(&model.steps[model.outcome].item.code);
    Bars { title: t.by_inspector(), axis: &axis, top, legend, bars, most }.draw(size, t)
}
