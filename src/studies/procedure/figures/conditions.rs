//! A procedure's outcome under each inspector's conditions.

use crate::base::label::Language;
use crate::kit::figure::bars::{Bar, Bars};
use crate::kit::figure::canvas::Svg;
use crate::kit::figure::legend::{Swatch, Tone};
use crate::studies::procedure::analysis::conditions::Conditioned;

pub fn conditions_figure(results: &Conditioned, most: usize, size: i32, t: Language) -> Svg {
    let model = &results.workplaces.tied.judged;
    let bar = |index: usize| {
        let person = &results.workplaces.inspectors[index].person;
        let chance = results.inspectors[index].steps[model.outcome];
        Bar {
            label: t.inspector_named(&t.person(person)),
            value: chance.mode(),
            text: t.chance(chance.mode()),
            key: Some(person.id.0),
            tone: Tone::Medium,
            marker: Some(results.judged.steps[model.outcome].mode()),
            interval: Some([chance.low(), chance.high()]),
            cumulative: None,
        }
    };
    let bars: Vec<Bar> = results.worst_first().into_iter().map(bar).collect();
    let top = bars.iter().filter_map(|bar| Some(bar.interval?[1])).fold(0.0, f64::max);
    let legend = vec![
        (Swatch::Bar(Tone::Medium), t.under_conditions()),
        (Swatch::Whisker, t.low_to_high()),
        (Swatch::Score, t.as_judged()),
    ];
    let axis = t.chance_of_step(&model.steps[model.outcome].item.code);
    Bars { title: t.by_inspector(), axis: &axis, top, legend, bars, most }.draw(size, t)
}
