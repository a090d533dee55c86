//! What noise explains, and which readings are bad.

use std::sync::Arc;

use leptos::prelude::*;

use super::{Analysis, SourcesScreen, choose_pair, warnings};
use crate::base::problem::Reason;
use crate::engine::value::Fraction;
use crate::kit::widgets::{DataTable, Figure, NumberField, checkbox, required};
use crate::studies::sources::analysis::Known;
use crate::studies::sources::figures::charts::{cleaning_figure, consensus_figure, noise_figure};
use crate::studies::sources::findings;

/// The most readings that get a tick box. The user rules on the rest in the grid.
const MOST_TICKS: usize = 200;

pub fn noise(screen: SourcesScreen, compared: Analysis) -> AnyView {
    let t = screen.bench.words();
    let (pair, select) = choose_pair(compared);
    let simulated = Memo::new(move |_| compared.read().simulate(pair.get()));
    let finding = move || {
        if compared.read().is_silent(pair.get()) {
            t.no_noise().to_owned()
        } else {
            findings::noise_finding(&compared.read(), pair.get(), &simulated.read(), t)
        }
    };
    let set = move |typed: Option<f64>| {
        let typed = required(typed)?;
        let seed = Some(typed)
            .filter(|seed| seed.fract() == 0.0 && (0.0..=65_535.0).contains(seed))
            .ok_or(Reason::NotACount(t.exact(typed)))?;
        screen.change(|sources| sources.seed = seed as u32)
    };
    let size = move |(source, code, axis): (usize, String, usize)| {
        let value = move || screen.sources.read().sources.get(source)?.noise[axis].map(Fraction::get);
        let set = move |typed: Option<f64>| {
            let size = typed.map(Fraction::new).transpose()?;
            screen.change(|sources| {
                if let Some(edited) = sources.sources.get_mut(source) {
                    edited.noise[axis] = size;
                }
            })
        };
        let label = format!("{code}: {}", if axis == 0 { t.noise_on_x() } else { t.noise_on_p() });
        view! { <NumberField label value=Signal::derive(value) set /> }
    };
    let sizes = move || {
        let both = |source: usize| [0, 1].map(|axis| (source, compared.read().known[source].source.code.clone(), axis));
        pair.get().map(both).concat()
    };
    view! {
        <p class="finding" role="status">
            {finding}
        </p>
        <p class="hint">{t.noise_text()}</p>
        <div class="row">
            {select}
            <For each=sizes key=Clone::clone children=size />
            <NumberField label=t.seed() value=Signal::derive(move || Some(f64::from(screen.sources.read().seed))) set />
            <button on:click=move |_| {
                _ = screen.change(|sources| sources.seed = sources.seed.wrapping_add(1));
            }>{t.draw_again()}</button>
        </div>
        <Figure
            title=t.noise_figure()
            draw=move |width| noise_figure(&compared.read(), pair.get(), &simulated.read(), width, t)
        />
    }
    .into_any()
}

pub fn cleaning(screen: SourcesScreen, compared: Analysis) -> AnyView {
    let t = screen.bench.words();
    let consensus = Memo::new(move |_| compared.read().consensus());
    let tables = Memo::new(move |_| findings::readings(&compared.read(), t));
    let cleaned = move || {
        compared.with(|compared| {
            Vec::from_iter((0..compared.known.len()).filter(|&index| compared.known[index].cleaned.is_some()))
        })
    };
    let table = move |index: usize| {
        view! {
            <Show when=move || !tables.read()[index].rows.is_empty()>
                <DataTable table=Signal::derive(move || tables.read()[index].clone()) />
            </Show>
        }
    };
    view! {
        <p class="finding" role="status">
            {move || findings::cleaning_finding(&compared.read(), consensus.get(), t)}
        </p>
        <p class="hint">{t.cleaning_text()}</p>
        {warnings(compared)}
        <div class="two-figures">
            <For each=cleaned key=|index| *index children=move |index| one_source(screen, compared, index) />
        </div>
        <Figure
            title=t.cleaned_curves()
            draw=move |width| consensus_figure(&compared.read(), consensus.get(), width, t)
        />
        <div class="row">{screen.field(t.age_of_interest(), |sources| &mut sources.age)}</div>
        <DataTable table=Signal::derive(move || findings::curves(&compared.read(), consensus.get(), t)) />
        <Show when=move || compared.read().known.len().gt(&1)>
            <DataTable table=Signal::derive(move || findings::pairs(&compared.read(), t)) />
        </Show>
        {[1, 0].map(table)}
    }
    .into_any()
}

/// A reading that is in question, with what its tick box shows.
#[derive(Clone, PartialEq, Default)]
struct SuspectReading {
    row: usize,
    text: String,
    is_left_out: bool,
    is_flagged: bool,
}

fn one_source(screen: SourcesScreen, compared: Analysis, index: usize) -> impl IntoView {
    let t = screen.bench.words();
    let suspects = Memo::new(move |_| {
        let rows = |known: &Known| {
            let rows = known.readings.iter().filter_map(|(row, reading)| {
                let reason = findings::reason(known, reading, t)?;
                Some(SuspectReading {
                    row: *row,
                    text: format!("x = {}, P = {}: {reason}", t.exact(reading.x), t.exact(reading.p)),
                    is_left_out: !known.keeps(reading),
                    is_flagged: known.cleaned.as_ref()?.flags(reading),
                })
            });
            Vec::from_iter(rows.take(MOST_TICKS))
        };
        compared.read().known.get(index).map(rows).unwrap_or_default()
    });
    let tick = move |row: usize| {
        let suspect = move || suspects.read().iter().find(|suspect| suspect.row == row).cloned().unwrap_or_default();
        // A tick that agrees with the automatic flag removes the user's ruling.
        let rule = move |is_bad: bool| {
            _ = screen.change(|sources| {
                Arc::make_mut(&mut sources.readings)
                    .rule(row, Some(is_bad).filter(|&is_bad| is_bad != suspect().is_flagged))
            })
        };
        checkbox(move || suspect().text, move || suspect().is_left_out, rule)
    };
    let title = Signal::derive(move || {
        compared.read().known.get(index).map(|known| known.name(t).to_owned()).unwrap_or_default()
    });
    let rows = move || Vec::from_iter(suspects.read().iter().map(|suspect| suspect.row));
    view! {
        <div>
            <Figure title draw=move |width| cleaning_figure(&compared.read(), index, width, t) />
            <fieldset class="ticks" hidden=move || suspects.read().is_empty()>
                <legend>{title} ": " {t.leave_out_readings()}</legend>
                <For each=rows key=|row| *row children=tick />
            </fieldset>
        </div>
    }
}
